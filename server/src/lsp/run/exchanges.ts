// Sends an operation, and reads what comes back. The code for each kind of connection is loaded only here.
import { STATUS_CODES } from "node:http";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Secrets } from "../../features/run/headers";
import { layOut } from "../../features/run/json";
import { RunFailure } from "../../features/run/runFailure";
import { Events, spellTime } from "../../features/run/transcript";
import type { Exchange } from "../../host/network/connection";
import type { RunResult } from "../protocol";
import type { Reporter } from "./reporter";

const MAX_EXCERPT = 200;
const SWITCHING_PROTOCOLS = 101;
/** A fast stream is shown this often, so that it leaves the editor time for the user. */
const REFRESH_MS = 250;

export async function ask(exchange: Exchange, secrets: Secrets, reporter: Reporter): Promise<RunResult> {
  const { post } = await import("../../host/network/post");
  reporter.show({ state: "waiting", summary: "Waiting for the answer…" });
  const start = performance.now();
  const { status, text } = await post(exchange);
  const outcome = `${status} ${STATUS_CODES[status] ?? ""}`.trim();
  const summary = `${outcome} in ${spellTime(performance.now() - start)}`;
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    const excerpt = secrets
      .hiddenIn(text)
      .slice(0, MAX_EXCERPT)
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim();
    const content = excerpt ? `It begins: ${excerpt}` : "It is empty.";
    throw new RunFailure(`The answer (${outcome}) is not JSON. ${adviceOn(status)} ${content}`, status);
  }
  const json = await inSlices(layOut(text, secrets));
  if (!secrets.isEmpty) body = JSON.parse(json);
  reporter.noteErrorsOf(body);
  reporter.show({ state: "answered", summary, json });
  return { status, body };
}

function adviceOn(status: number): string {
  if (status === 401 || status === 403)
    return "Check the credentials in the headers, which the setting `run.headers` gives.";
  return status >= 500
    ? "See the log of the service, or of what stands before it."
    : "Check that this address is a GraphQL service.";
}

export async function follow(exchange: Exchange, secrets: Secrets, reporter: Reporter): Promise<RunResult> {
  const { subscribe } = await import("../../host/network/subscribe");
  const events = new Events();
  const start = performance.now();
  let timer: NodeJS.Timeout | undefined;
  const showStream = (): void => {
    timer = undefined;
    reporter.show({ state: "streaming", summary: `Listening: ${events.summary}`, json: events.text });
  };
  reporter.show({ state: "waiting", summary: "Connecting…" });
  try {
    await subscribe(exchange, {
      onConnected: showStream,
      async onEvent(body) {
        const json = await inSlices(layOut(JSON.stringify(body), secrets));
        events.add(json, performance.now() - start);
        reporter.noteErrorsOf(body);
        timer ??= setTimeout(showStream, REFRESH_MS);
      },
    });
  } catch (error) {
    // What has arrived stays in sight, below the failure.
    clearTimeout(timer);
    if (events.count > 0) showStream();
    throw error;
  }
  clearTimeout(timer);
  const [state, ending] = exchange.signal.aborted
    ? (["stopped", "Stopped"] as const)
    : (["answered", "Ended by the service"] as const);
  const summary = `${ending} after ${spellTime(performance.now() - start)}: ${events.summary}`;
  reporter.show({ state, summary, json: events.text });
  return { status: SWITCHING_PROTOCOLS, body: events.bodies };
}

async function inSlices<Result>(work: Generator<void, Result>): Promise<Result> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    await nextTurn();
  }
}
