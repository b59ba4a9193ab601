// The one command that uses the network.
import { setTimeout as sleep } from "node:timers/promises";
import { OperationTypeNode } from "graphql";
import {
  ErrorCodes,
  type ExecuteCommandParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
} from "vscode-languageserver/node";
import { spellUrl } from "../../features/run/addresses";
import { type Destination, destinationsOf, schemasFor } from "../../features/run/destinations";
import { fillHeaders } from "../../features/run/headers";
import type { Operation } from "../../features/run/operations";
import { RunFailure } from "../../features/run/runFailure";
import { textToSend } from "../../features/run/textToSend";
import { isTable } from "../../project/toml";
import type { RunArguments, RunResult } from "../protocol";
import { failure, type Request } from "../request";
import { keyOf, runsOf } from "./runs";
import type { Session } from "../session";
import { AnswerView, hasOwnView } from "./answerView";
import { isApproved } from "./consent";
import { ask, follow } from "./exchanges";
import { pinned, requireOperation } from "./lookup";
import { Reporter } from "./reporter";
import { VariablesFile } from "./variables";

/** Some editors take no keys while they wait for a command, so a run that is announced goes on without them. */
const PATIENCE_MS = 1000;
const CANCELLED = "Cancelled. If the service had already received the operation, it may still carry it out.";

export async function runOperation(
  request: Request,
  given: RunArguments,
  params: ExecuteCommandParams,
): Promise<RunResult | null> {
  const options: unknown = params.arguments?.[1];
  const isAnnounced = isTable(options) && options.announce === true;
  const { session } = request;
  if (!session.isTrusted) throw failure("Operations are not run in a workspace that is not trusted. Trust it first.");
  if (given.headers !== undefined && !isTable(given.headers) && JSON.stringify(given.headers) !== "[]") {
    throw new ResponseError(ErrorCodes.InvalidParams, "`headers` must be an object of names and strings.");
  }
  const operation = await requireOperation(request, given);
  const reference = pinned(given, operation);
  const query = textToSend(operation, schemasFor(operation)[0]?.schema);
  const destination = await choose(session, destinationsOf(session.workspace, operation, given.url));
  const { url, schema, timeoutSeconds, certificate } = destination;

  const heading = `${titleOf(operation)} → ${spellUrl(url)}`;
  const file = new VariablesFile(session, reference, operation, schema);
  const variables = isAnnounced && !given.variables ? file.forUser() : file.forProgram(given.variables);
  const [runs, key] = [runsOf(session), keyOf(reference)];
  if (variables === undefined) {
    runs.stop(key);
    new AnswerView(session, reference, heading).askForVariables(file.uri);
    return null;
  }

  const fromSettings = given.headers ? {} : destination.headers;
  const { headers, secrets } = fillHeaders(given.headers ?? fromSettings, process.env);
  if (!(await isApproved(session, { url, isUrlGiven: given.url !== undefined, headers: fromSettings }))) {
    if (isAnnounced) return null;
    throw failure(`Nothing was sent, because sending to ${spellUrl(url)} was not confirmed.`);
  }
  request.resume();

  const controller = new AbortController();
  const { signal } = controller;
  const view = isAnnounced ? new AnswerView(session, reference, heading) : undefined;
  if (view) runs.stop(key);
  const reporter = new Reporter(session, { reference, operation, schema, view });
  const name = reference.operationName === undefined ? "" : `"operationName":"${reference.operationName}",`;
  const payload = `{"query":${JSON.stringify(query)},${name}"variables":${variables}}`;
  const send = operation.node.operation === OperationTypeNode.SUBSCRIPTION ? follow : ask;
  const result = runs.track(key, controller, async () => {
    try {
      return await send({ url, headers, payload, timeoutSeconds, certificate, signal }, secrets, reporter);
    } catch (error) {
      if (!(error instanceof RunFailure)) throw error;
      const summary = signal.aborted ? CANCELLED : secrets.hiddenIn(error.message);
      reporter.show({ state: signal.aborted ? "stopped" : "failed", summary });
      throw signal.aborted
        ? new ResponseError(LSPErrorCodes.RequestCancelled, summary)
        : new RunFailure(summary, error.status);
    } finally {
      await reporter.finished;
    }
  });
  const cancellation = request.onCancellation(() => controller.abort());
  return (view ? withoutWaiting(session, result) : result).finally(() => cancellation.dispose());
}

/** A failure is told once: in the client's view if it has one, else as the command's error, or later as a message. */
async function withoutWaiting(session: Session, result: Promise<RunResult>): Promise<RunResult | null> {
  let hasAnswered = false;
  const told = result.catch((error: unknown) => {
    if (error instanceof ResponseError || (error instanceof RunFailure && hasOwnView(session))) return null;
    if (!hasAnswered) throw error;
    if (error instanceof RunFailure) session.messages.tell(MessageType.Error, error.message);
    else session.messages.logFault("Running an operation", error);
    return null;
  });
  return Promise.race([told, sleep(PATIENCE_MS, null, { ref: false })]).finally(() => (hasAnswered = true));
}

async function choose({ messages }: Session, destinations: Destination[]): Promise<Destination> {
  const question = "Several services could answer this operation. Which is it for?";
  const addresses = destinations.map(({ url }) => spellUrl(url));
  const chosen = destinations[destinations.length > 1 ? await messages.ask(MessageType.Info, question, addresses) : 0];
  if (!chosen) throw failure("No service was chosen, so nothing was sent.");
  return chosen;
}

function titleOf({ node }: Operation): string {
  return node.name ? `${node.operation} ${node.name.value}` : node.operation;
}
