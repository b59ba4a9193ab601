// What requests and subscriptions share: how they connect, their limits, and what is said when they fail.
import { lookup } from "node:dns";
import { readFileSync, statSync } from "node:fs";
import type { LookupFunction } from "node:net";
import { isLoopback, spellUrl } from "../../features/run/addresses";
import { RunFailure } from "../../features/run/runFailure";

export interface Exchange {
  url: URL;
  headers: Record<string, string>;
  /** The JSON of `{query, operationName, variables}`. */
  payload: string;
  timeoutSeconds: number;
  /** The path of the one certificate to trust, in place of the system's. */
  certificate: string | undefined;
  signal: AbortSignal;
}

const MAX_ANSWER_MEGABYTES = 8;
export const MAX_ANSWER_BYTES = MAX_ANSWER_MEGABYTES * 2 ** 20;
const MAX_CERTIFICATE_BYTES = 2 ** 20;

const LOOPBACKS = [
  { address: "127.0.0.1", family: 4 },
  { address: "::1", family: 6 },
];

/** `localhost` is trusted without asking, so no resolver has a say in it. A service may be on either address. */
const lookUp: LookupFunction = (hostname, options, callback) => {
  if (hostname === "localhost") process.nextTick(callback, null, LOOPBACKS);
  else lookup(hostname, options, callback);
};

export function socketOptions({ certificate }: Exchange): {
  lookup: LookupFunction;
  autoSelectFamily: true;
  ca: Buffer | undefined;
} {
  return { lookup: lookUp, autoSelectFamily: true, ca: certificate === undefined ? undefined : read(certificate) };
}

/** Without the file, the system's authorities decide, and the failure says what to do. */
function read(certificate: string): Buffer | undefined {
  try {
    const stats = statSync(certificate);
    return stats.isFile() && stats.size <= MAX_CERTIFICATE_BYTES ? readFileSync(certificate) : undefined;
  } catch {
    return undefined;
  }
}

export function tooSlow({ url, timeoutSeconds }: Exchange): RunFailure {
  return new RunFailure(
    `${spellUrl(url)} did not answer within ${timeoutSeconds} s. The service may still carry the operation out. To wait longer, raise the setting \`run.timeout\`.`,
  );
}

export function tooLarge(status?: number): RunFailure {
  return new RunFailure(
    `The answer is too large to show: it is over ${MAX_ANSWER_MEGABYTES} MiB. Ask for fewer items or fields.`,
    status,
  );
}

export function notFollowed(from: URL, status: number, location: string | undefined): RunFailure {
  const to = location !== undefined && URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  const reason =
    to?.origin === from.origin ? "as it would not carry the operation" : "so that your headers go nowhere else";
  return new RunFailure(
    `${spellUrl(from)} redirects to ${to ? spellUrl(to) : "another address"}. That was not followed, ${reason}. If it is the right address, put it in the setting \`run.url\`.`,
    status,
  );
}

export function failureOf(error: Error, url: URL): RunFailure {
  if (error instanceof RunFailure) return error;
  // When both addresses of a name fail, the first tells most: IPv6 is often missing altogether.
  const cause = (error instanceof AggregateError ? error.errors[0] : error) as NodeJS.ErrnoException;
  return new RunFailure(explain(cause, url));
}

function explain({ code = "", message }: NodeJS.ErrnoException, url: URL): string {
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  if (code === "ECONNREFUSED") {
    return isLoopback(url)
      ? `Nothing answers on port ${port}. Start the service with \`bal run\`.`
      : `Nothing answers on port ${port} of ${url.hostname}. Check the address, and that the service is running.`;
  }
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return `The host ${url.hostname} was not found. Check the address.`;
  if (code === "ECONNRESET" || code === "EPIPE") {
    const hint = url.protocol === "http:" ? " If it uses TLS, give its https address in the setting `run.url`." : "";
    return `${url.host} closed the connection before it had answered. See the service's log.${hint}`;
  }
  if (code === "EPROTO" || code.startsWith("ERR_SSL_")) {
    return `No TLS connection could be made to ${url.host}. If it serves plain HTTP, give its http address in the setting \`run.url\`.`;
  }
  if (/CERT|SIGNATURE/.test(code)) {
    return `The certificate of ${url.host} is not trusted (${message}). To trust your own, start the editor with its path in NODE_EXTRA_CA_CERTS.`;
  }
  if (code.startsWith("HPE_")) return `What answers at ${url.host} does not speak HTTP/1.1. Check the address.`;
  return `${url.host} could not be reached: ${message}.`;
}
