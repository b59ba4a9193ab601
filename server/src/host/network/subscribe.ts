// Follows a subscription over WebSocket, in the `graphql-transport-ws` subprotocol, which is the only one Ballerina has.
import { createClient, type SubscribePayload } from "graphql-ws";
import WebSocket from "ws";
import { spellUrl } from "../../features/run/addresses";
import { RunFailure } from "../../features/run/runFailure";
import { isTable } from "../../project/toml";
import {
  type Exchange,
  failureOf,
  MAX_ANSWER_BYTES,
  notFollowed,
  socketOptions,
  tooLarge,
  tooSlow,
} from "./connection";

interface Subscriber {
  onConnected(): void;
  /** A result, which may be only errors. Nothing more is read from the service until this has settled. */
  onEvent(body: unknown): Promise<void>;
}

const CLOSING_MS = 1000;

/** Settles when the service ends the stream, or the signal is given. Fails with a `RunFailure`. */
export function subscribe(exchange: Exchange, subscriber: Subscriber): Promise<void> {
  const { url, headers, signal } = exchange;
  return new Promise((resolve, reject) => {
    let socket: WebSocket | undefined;
    let isOver = false;
    const end = (failure?: RunFailure): void => {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      unsubscribe();
      // The service is told first. A socket that is still connecting, or whose peer is silent, is then cut.
      setTimeout(() => socket?.terminate(), socket?.readyState === WebSocket.OPEN ? CLOSING_MS : 0).unref();
      void delivered.then(() => (failure ? reject(failure) : resolve()));
    };
    let delivered = Promise.resolve();
    const deliver = (body: unknown): void => {
      if (isOver) return;
      socket?.pause();
      const own: Promise<void> = delivered
        .then(() => subscriber.onEvent(body))
        .catch((error: unknown) => end(failureOf(error as Error, url)))
        .then(() => (delivered === own ? socket?.resume() : undefined));
      delivered = own;
    };
    const timer = setTimeout(() => end(tooSlow(exchange)), exchange.timeoutSeconds * 1000);

    /** Ballerina gives `contextInit` the upgrade request, so the headers go there. */
    class Socket extends WebSocket {
      constructor(address: string, protocol: string) {
        const limits = { maxPayload: MAX_ANSWER_BYTES, followRedirects: false, allowSynchronousEvents: false };
        super(address, protocol, { ...socketOptions(exchange), ...limits, headers });
        socket = this.on("error", (error) => end(failureOfSocket(error, url))).on(
          "unexpected-response",
          (_, { statusCode = 0, headers: { location } }) =>
            end(location ? notFollowed(url, statusCode, location) : refused(url, statusCode)),
        );
      }
    }
    const client = createClient({
      url: url.href.replace(/^http/, "ws"),
      webSocketImpl: Socket,
      retryAttempts: 0,
      jsonMessageReviver: withListOfErrors,
      on: {
        connected() {
          clearTimeout(timer);
          if (!isOver) subscriber.onConnected();
        },
      },
    });
    const unsubscribe = client.subscribe(JSON.parse(exchange.payload) as SubscribePayload, {
      next: deliver,
      complete: () => end(),
      error(cause) {
        if (Array.isArray(cause)) deliver({ errors: cause });
        end(Array.isArray(cause) ? undefined : interrupted(url, cause));
      },
    });
    signal.addEventListener("abort", () => end());
    if (signal.aborted) end();
  });
}

/** Ballerina refuses an invalid subscription with `{errors: […]}`, where the protocol has only the list. */
function withListOfErrors(key: string, value: unknown): unknown {
  const isRefusal = key === "" && isTable(value) && value.type === "error";
  return isRefusal && isTable(value.payload) ? { ...value, payload: value.payload.errors } : value;
}

function failureOfSocket(error: NodeJS.ErrnoException, url: URL): RunFailure {
  if (error.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH") return tooLarge();
  if (!error.message.includes("subprotocol")) return failureOf(error, url);
  return new RunFailure(`${spellUrl(url)} does not speak \`graphql-transport-ws\`, the protocol of subscriptions.`);
}

function refused(url: URL, status: number): RunFailure {
  return new RunFailure(
    `${spellUrl(url)} refused the subscription with status ${status}. Check the address and the headers, and that the running service has subscriptions.`,
    status,
  );
}

function interrupted(url: URL, cause: unknown): RunFailure {
  if (cause instanceof Error) {
    return new RunFailure(`${spellUrl(url)} sent something that is not a message of \`graphql-transport-ws\`.`);
  }
  const { code, reason } = cause as { code?: number; reason?: string };
  const detail = [code, reason].filter(Boolean).join(": ");
  return new RunFailure(
    `${spellUrl(url)} closed the connection${detail && ` (${detail})`}. Run it again to reconnect.`,
  );
}
