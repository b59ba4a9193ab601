// Sends a query or a mutation over HTTP.
import { once } from "node:events";
import { type IncomingMessage, request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { spellUrl } from "../../features/run/addresses";
import { RunFailure } from "../../features/run/runFailure";
import {
  type Exchange,
  failureOf,
  MAX_ANSWER_BYTES,
  notFollowed,
  socketOptions,
  tooLarge,
  tooSlow,
} from "./connection";

export interface Reply {
  status: number;
  text: string;
}

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
/** The others turn a POST into a GET. */
const REPEATING_REDIRECTS = [307, 308];

/** Fails with a `RunFailure` or, once the signal has been given, with anything. */
export async function post(exchange: Exchange): Promise<Reply> {
  const timeout = AbortSignal.timeout(Math.ceil(exchange.timeoutSeconds * 1000));
  const signal = AbortSignal.any([exchange.signal, timeout]);
  try {
    for (let { url } = exchange, redirects = 0; ; redirects++) {
      const response = await send({ ...exchange, url, signal });
      const { statusCode: status = 0, headers } = response;
      if (!REDIRECTS.includes(status)) return { status, text: await textOf(response) };
      response.destroy();
      const next =
        headers.location && URL.canParse(headers.location, url.href) ? new URL(headers.location, url) : undefined;
      const isFollowed = next?.origin === url.origin && REPEATING_REDIRECTS.includes(status);
      if (!isFollowed) throw notFollowed(url, status, headers.location);
      if (redirects === MAX_REDIRECTS) {
        throw new RunFailure(
          `${spellUrl(exchange.url)} redirects over ${MAX_REDIRECTS} times. Check the address.`,
          status,
        );
      }
      url = next;
    }
  } catch (error) {
    throw timeout.aborted ? tooSlow(exchange) : failureOf(error as Error, exchange.url);
  }
}

async function send(exchange: Exchange): Promise<IncomingMessage> {
  const { url, payload, signal } = exchange;
  const request = (url.protocol === "https:" ? httpsRequest : httpRequest)(url, {
    ...socketOptions(exchange),
    method: "POST",
    // Ballerina refuses a content type that has a charset.
    headers: {
      accept: "application/json",
      "accept-encoding": "identity",
      ...exchange.headers,
      "content-type": "application/json",
    },
    agent: false,
    signal,
  });
  // A later error also ends the reading of the response, and is reported there.
  request.on("error", () => undefined).end(payload);
  return ((await once(request, "response", { signal })) as [IncomingMessage])[0];
}

async function textOf(response: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) throw tooLarge(response.statusCode);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}
