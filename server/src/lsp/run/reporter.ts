// Adds to a run's progress the resolvers that its errors come from, and passes it on in order.
import type { GraphQLSchema } from "graphql";
import { type FailedField, failedFieldsIn } from "../../features/run/errorPaths";
import type { Operation } from "../../features/run/operations";
import type { OperationReference } from "../protocol";
import { Request } from "../request";
import { keyOf, runsOf } from "./runs";
import type { Session } from "../session";
import type { AnswerView, Progress } from "./answerView";
import { locateResolvers } from "./lookup";

interface Subject {
  reference: OperationReference;
  operation: Operation;
  schema: GraphQLSchema | undefined;
  /** Absent for a caller that shows the answer itself. */
  view: AnswerView | undefined;
}

const MAX_FAILURES = 20;

export class Reporter {
  /** Settles when all that has been reported is shown. */
  finished = Promise.resolve();
  private readonly failures: FailedField[] = [];
  private json = "";

  constructor(
    private readonly session: Session,
    private readonly subject: Subject,
  ) {
    runsOf(session).failures.set(keyOf(subject.reference), this.failures);
  }

  noteErrorsOf(body: unknown): void {
    const { operation, schema } = this.subject;
    for (const field of schema ? failedFieldsIn(body, operation, schema) : []) {
      const isKnown = this.failures.some(({ coordinate }) => coordinate === field.coordinate);
      if (!isKnown && this.failures.length < MAX_FAILURES) this.failures.push(field);
    }
  }

  /** With no JSON of its own, it keeps the last. */
  show(progress: Progress): void {
    const { session, subject } = this;
    const { reference, view } = subject;
    const json = (this.json = progress.json ?? this.json);
    if (!view || runsOf(session).isOver) return;
    const fields = [...this.failures];
    this.finished = this.finished
      .then(async () => {
        const coordinates = fields.map(({ coordinate }) => coordinate);
        const locations = await locateResolvers(new Request(session), reference, coordinates);
        const failures = fields.flatMap((field, index) => {
          const location = locations[index];
          return location ? [{ ...field, location }] : [];
        });
        await view.update({ ...progress, json, failures });
      })
      .catch((error: unknown) => {
        // The end of the session takes the answer's folder away.
        if (!runsOf(session).isOver) session.messages.logFault("Showing an answer", error);
      });
  }
}
