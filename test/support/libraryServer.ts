// Servers on loopback, each on a port that the system picks: a real one for the example's schema, and plain ones.
import { EventEmitter, on, once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { join } from "node:path";
import { buildSchema } from "graphql";
import { createHandler } from "graphql-http/lib/use/http";
import { useServer } from "graphql-ws/use/ws";
import { WebSocketServer } from "ws";
import { openWorkspace } from "../../server/src/host/openWorkspace";
import { exportTargetsOf, generate } from "../../server/src/workspace/exportTargets";
import { EXAMPLE } from "../e2e/support/workspace";

export const DUNE = { __typename: "Book", id: "1", title: "Dune", authors: ["Frank Herbert"], genre: "FICTION" };
export const ALIEN = { __typename: "Film", id: "2", title: "Alien", minutes: 117, genre: "FICTION" };

const open = new Set<() => Promise<unknown>>();
let schema;

export async function closeServers() {
  await Promise.all([...open].map((close) => close()));
}

export async function startServer(handle, { host = "127.0.0.1", tls = undefined } = {}) {
  const server = tls ? createSecureServer(tls) : createServer();
  const requests = [];
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket));
  server.on("request", (request, response) => {
    requests.push(request);
    handle(request, response);
  });
  await once(server.listen(0, host), "listening");
  const { port } = server.address();
  const close = () => {
    open.delete(close);
    for (const socket of sockets) socket.destroy();
    return once(server.close(), "close");
  };
  open.add(close);
  return { server, port, url: `http://127.0.0.1:${port}/library`, requests, close };
}

/** `events` takes "arrival" and "end" for the subscribers, and gives "subscribed" and "unsubscribed". */
export async function startLibrary(options = {}) {
  schema ??= await exportedSchema();
  const events = new EventEmitter();
  const rootValue = {
    items: ({ first }) => [DUNE, ALIEN].slice(0, first),
    item: ({ id }) => [DUNE, ALIEN].find((item) => item.id === id),
    loans: () => [{ item: DUNE }, { item: () => Promise.reject(new Error("The item was withdrawn.")) }],
    borrow: ({ request }) => ({ __typename: "Refusal", reason: `Item ${request.itemId} is on loan.` }),
  };
  const subscription = {
    arrivals() {
      const arrivals = on(events, "arrival", { close: ["end"] });
      events.emit("subscribed");
      const next = () => arrivals.next().then(({ done, value }) => ({ done, value: { arrivals: value?.[0] } }));
      return { [Symbol.asyncIterator]: () => ({ next, return: () => arrivals.return() }) };
    },
  };
  const handler = createHandler({ schema, rootValue });
  const started = await startServer(
    (request, response) => (request.url === "/library" ? handler(request, response) : response.writeHead(404).end()),
    options,
  );
  const sockets = new WebSocketServer({ server: started.server, path: "/library" });
  sockets.on("connection", (_, request) => started.requests.push(request));
  useServer({ schema, roots: { subscription }, onComplete: () => void events.emit("unsubscribed") }, sockets);
  return { ...started, events };
}

/** The example's service, with another listener. */
export function serviceOn(listenerArguments) {
  return readFileSync(join(EXAMPLE, "service.bal"), "utf8").replace("Listener(9090)", `Listener(${listenerArguments})`);
}

async function exportedSchema() {
  const { project } = await openWorkspace();
  return buildSchema(generate(exportTargetsOf(project.packageOf(join(EXAMPLE, "service.bal")))[0]).sdl);
}
