// What lenses and code actions offer on resolvers and on operations: Try, Run, and what follows from a run.
import type { Command } from "vscode-languageserver/node";
import { servicesIn } from "../../features/kit/serviceLabels";
import type { Runnable } from "../../features/run/operations";
import { rootResolversOf } from "../../features/run/resolvers";
import { mayHaveClientCalls } from "../../operations/clients/clue";
import type { Span } from "../../syntax/summary";
import { hasCommand } from "../clientSupport";
import {
  CLIENT_COMMANDS,
  type CommandName,
  type OperationReference,
  type RunOptions,
  type TryArguments,
} from "../protocol";
import type { AnyFile, Source } from "../request";
import { keyOf, runsOf } from "./runs";
import { infoOf } from "../serviceLookup";

interface Offer {
  /** The resolver, from its keyword on, or the operation. */
  span: Span;
  /** Titled for a code action. */
  command: Command;
  /** Absent where there is only a code action. */
  lensTitle?: string;
}

/** The spans hold until the next `await`. */
export async function runOffersIn(about: AnyFile | Source): Promise<Offer[]> {
  const { session, file } = about;
  const isSource = "subject" in about;
  const operations =
    !isSource || mayHaveClientCalls(about.subject) ? await import("../../features/run/operations") : undefined;
  const runnables = operations?.runnablesIn(session.workspace, file) ?? [];
  return [...(isSource ? onResolvers(about) : []), ...runnables.flatMap((one) => onOperation(about, one))];
}

function onResolvers({ session, subject, file }: Source): Offer[] {
  return [...servicesIn(subject, file.path).values()].flatMap((target) => {
    const { id } = infoOf(session, target);
    return rootResolversOf(target).map(({ kind, path, method }) => ({
      span: { start: method.keyword.start, end: method.end },
      lensTitle: "Try",
      command: {
        title: `Try the ${kind} ${path.join("/")}`,
        command: "balgql.tryResolver" satisfies CommandName,
        arguments: [{ service: id, kind, path } satisfies TryArguments],
      },
    }));
  });
}

function onOperation({ session, file }: AnyFile, { name, span, hasVariables }: Runnable): Offer[] {
  const reference: OperationReference = {
    uri: session.uris.of(file.path),
    operationName: name,
    position: file.lines.positionAt(span.start),
  };
  const offer = (lensTitle: string, title: string, verb: "runOperation" | "stopOperation" | "editVariables"): Offer => {
    const isClients = hasCommand(session.client, CLIENT_COMMANDS[verb]);
    const command = isClients ? CLIENT_COMMANDS[verb] : (`balgql.${verb}` satisfies CommandName);
    const options: RunOptions[] = verb === "runOperation" && !isClients ? [{ announce: true }] : [];
    return { span, lensTitle, command: { title, command, arguments: [reference, ...options] } };
  };
  const [runs, key, label] = [runsOf(session), keyOf(reference), name ?? "this operation"];
  const toResolvers = (runs.failures.get(key) ?? []).map(({ path, coordinate }) => ({
    title: `Go to ${coordinate}, which failed at ${path}`,
    command: "balgql.showResolver" satisfies CommandName,
    arguments: [{ ...reference, coordinate, announce: true }],
  }));
  return [
    offer("Run", `Run ${label}`, "runOperation"),
    ...(hasVariables ? [offer("Variables", `Edit the variables of ${label}`, "editVariables")] : []),
    ...(runs.isRunning(key) ? [offer("Stop", `Stop ${label}`, "stopOperation")] : []),
    ...toResolvers.map((command) => ({ span, command })),
  ];
}
