// Asks for an operation's variables in a file, which is also what remembers them.
import { join } from "node:path";
import type { GraphQLSchema } from "graphql";
import { schemasFor } from "../../features/run/destinations";
import type { Operation } from "../../features/run/operations";
import { RunFailure } from "../../features/run/runFailure";
import { objectOf, valuesIn, type Variable, variablesOf, withSkeleton } from "../../features/run/variables";
import { readStateFile, stateFolderFor, writeStateFile } from "../../host/stateFolder";
import type { OperationReference } from "../protocol";
import { failure, type Request } from "../request";
import { perSession, type Session } from "../session";
import { showFile } from "../showFile";
import { pathOf } from "../uris";
import { hasOwnView } from "./answerView";
import { pinned, requireOperation } from "./lookup";

/** What a program has given for each file. It is not the user's text, so it is not written over that. */
const lastGivenIn = perSession(() => new Map<string, string>());

export class VariablesFile {
  readonly uri: string;
  private readonly path: string;
  private readonly title: string;
  private readonly variables: Variable[];

  constructor(
    private readonly session: Session,
    { uri, operationName }: OperationReference,
    { node }: Operation,
    schema: GraphQLSchema | undefined,
  ) {
    this.variables = variablesOf(node, schema);
    // Operations with no name are told apart by their first field.
    const [first] = node.selectionSet.selections;
    this.title = operationName ?? (first && "name" in first ? first.name.value : node.operation);
    const folder = stateFolderFor("variables", `${pathOf(uri)}#${this.title}`);
    this.path = join(folder, `${this.title.slice(0, 100)}.variables.jsonc`);
    this.uri = session.uris.of(this.path);
  }

  /** For a caller that is never asked: the JSON of those that it gives, or gave last, or else of the file. */
  forProgram(given: object | undefined): string {
    const lastGiven = lastGivenIn(this.session);
    // Lua cannot tell an empty table from an empty list.
    if (given) lastGiven.set(this.path, JSON.stringify({ ...given }));
    return lastGiven.get(this.path) ?? objectOf(this.read());
  }

  /** The JSON of the file's, or nothing if it lacks a required one, which has then been added for the user to fill in. */
  forUser(): string | undefined {
    const required = this.variables.filter(({ isRequired }) => isRequired);
    const upload = required.find(({ isUpload }) => isUpload);
    if (upload) throw new RunFailure(`\`$${upload.name}\` is a file upload, which cannot be sent from the editor.`);
    const values = this.read();
    if (required.every(({ name }) => values.has(name))) return objectOf(values);
    this.complete();
    return undefined;
  }

  /** Adds the variables that it lacks. */
  complete(): void {
    const old = readStateFile(this.path);
    const text = withSkeleton(old, this.title, this.variables);
    if (text !== old) writeStateFile(this.path, text);
  }

  private read(): Map<string, string> {
    const values = valuesIn((this.variables.length > 0 && readStateFile(this.path)) || "");
    if (typeof values === "string") {
      throw new RunFailure(`The variables cannot be read, so nothing was sent. ${values} They are in ${this.path}`);
    }
    return new Map([...values].filter(([name]) => this.variables.some((one) => one.name === name)));
  }
}

export async function editVariables(
  request: Request,
  reference: OperationReference,
): Promise<{ uri: string; operation: OperationReference }> {
  const { session } = request;
  const found = await requireOperation(request, reference);
  if (!found.node.variableDefinitions?.length) throw failure("This operation has no variables.");
  const operation = pinned(reference, found);
  const file = new VariablesFile(session, operation, found, schemasFor(found)[0]?.schema);
  file.complete();
  if (!hasOwnView(session)) showFile(session, "The list of variables", { uri: file.uri, takeFocus: true });
  return { uri: file.uri, operation };
}
