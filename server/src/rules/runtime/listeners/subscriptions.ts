// Subscriptions need a WebSocket, which takes HTTP/1.1 and is served by one listener on each port.
import { names } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import { textOf, type Values } from "../../../project/values";
import { placeOf } from "../../../schema/model";
import { HTTP, type Listener, type Mount, serverOf } from "../../../schema/mounts";
import type { Span } from "../../../syntax/summary";
import { insert, replace } from "../../kit/fixing/edits";
import { capitalised } from "../../kit/fixing/identifiers";
import { addImports, prefixFor } from "../../kit/fixing/imports";
import { optionOf } from "../../kit/reading/listenerOptions";
import { subscriptionsOf } from "../../kit/reading/outputs";
import type { Fix, Related } from "../../kit/problem";
import { inVersion } from "../../kit/messages/versions";
import { clashesIn, type ConflictReport, grouped, type Program } from "./program";

const USE_HTTP_1 = "`httpVersion = http:HTTP_1_1`";

export function checkSubscriptions(program: Program, report: ConflictReport): void {
  const { library } = program.values.subject;
  if (library.isNewerThanModelled) return;
  for (const mounts of grouped(program.all, ({ listener }) => serverOf(listener))) {
    const subscribed = mounts.filter((mount) => hasSubscription(program, mount));
    const [first, ...others] = subscribed;
    if (!first) continue;
    const server = serverOf(first.listener);
    if (!asksForHttp2(program.values, server)) {
      checkWrappers(program, mounts, report);
      continue;
    }
    const related = others.map((other) => relatedTo(other, "This service has a subscription too"));
    const fixes = (): Fix[] => useHttp1(program.values, server);
    if (server.kind === "http" && library.likelyHas("refusesSubscriptionsOnHttp2")) {
      const message = `Subscriptions need HTTP/1.1, and this \`http:Listener\` uses HTTP/2, so the service fails to start. Give that listener ${USE_HTTP_1}.`;
      const made = server.construction ? [{ place: placeOf(server.construction), message: "The listener" }] : [];
      report("LISTENER_CONFLICT", listenerIn(first), message, { related: [...made, ...related], fixes });
    } else if (server.kind === "graphql" && server.hasOwnPort && library.has("makesHttp2Listeners")) {
      const plain = plainServiceBefore(program, subscribed, mounts);
      if (!plain) continue;
      const fault =
        "a listener whose first service has no subscription uses HTTP/2, so this one, which has, fails to start";
      const remedy = `Put this service first, or give the listener ${USE_HTTP_1}.`;
      report(
        "LISTENER_CONFLICT",
        listenerIn(first),
        capitalised(inVersion(library, "makesHttp2Listeners", fault, remedy)),
        {
          related: [relatedTo(plain, "This service comes first"), ...related],
          fixes,
        },
      );
    }
  }
}

function hasSubscription(program: Program, mount: Mount): boolean {
  const service = program.graphqlServiceOf(mount);
  return service !== undefined && subscriptionsOf(service).length > 0;
}

function listenerIn({ spans, scope }: Mount): Scoped<Span> {
  return { node: spans.listener, scope };
}

function relatedTo(mount: Mount, message: string): Related {
  return { place: placeOf(listenerIn(mount)), message };
}

/** That is the default. */
function asksForHttp2(values: Values, listener: Listener): boolean {
  const option = optionOf(values, listener, "httpVersion");
  if (typeof option === "string") return option === "absent";
  const { node, scope, isDefault } = values.follow(option);
  if (isDefault) return false;
  return node.kind === "text"
    ? textOf({ node, scope }) === "2.0"
    : node.kind === "reference" && names(scope, node, HTTP, "HTTP_2_0");
}

/** The order of files is not promised, so each service with a subscription must follow a plain one in its own file. */
function plainServiceBefore(program: Program, subscribed: Mount[], mounts: Mount[]): Mount | undefined {
  const isPlain = (mount: Mount): boolean =>
    program.graphqlServiceOf(mount)?.declaration.broken === false && !subscribed.includes(mount);
  const firsts = mounts
    .filter((mount) => !isPlain(mount))
    .map((mount) => mounts.find(({ scope }) => scope === mount.scope));
  const [plain] = firsts;
  if (!plain || plain.scope.module.hasLostText || !firsts.every((first) => first && isPlain(first))) return undefined;
  return mounts.every((mount) => program.areTogether(plain, mount)) ? plain : undefined;
}

/** Each wrapper has its own WebSocket handler, and the port keeps the one that starts last. */
function checkWrappers(program: Program, mounts: Mount[], report: ConflictReport): void {
  const sockets = mounts.filter((mount) => mount.listener.kind === "websocket" || hasSubscription(program, mount));
  const wrappers = grouped(sockets, ({ listener }) => listener).flatMap((ofOne) => ofOne.slice(0, 1));
  const clash = (a: Mount, b: Mount): boolean =>
    [a, b].some(({ listener }) => listener.kind === "graphql") && program.areTogether(a, b);
  for (const [earlier, later] of clashesIn(wrappers, clash)) {
    const remedy =
      earlier.listener.kind === later.listener.kind
        ? "Declare one `graphql:Listener`, and put both services on it."
        : "Give one of them a port of its own.";
    const message = `Two listeners take WebSocket connections for one \`http:Listener\`, and only the one that starts last gets them, so clients of the other cannot connect. ${remedy}`;
    report("LISTENER_CONFLICT", listenerIn(later), message, { related: [relatedTo(earlier, "The other listener")] });
  }
}

function useHttp1(values: Values, listener: Listener): Fix[] {
  const { construction, kind } = listener;
  if (!construction?.node.arguments || !values.subject.modules.includes(construction.scope.module)) return [];
  const { node, scope } = construction;
  const [port, ...options] = node.arguments ?? [];
  // Some releases take options only beside a port that is written in place.
  if (!port || (kind === "graphql" && port.value.kind !== "number")) return [];
  const { prefix, isImported } = prefixFor(scope, HTTP, new Map());
  const version = `${prefix}:HTTP_1_1`;
  const imports = isImported ? [] : addImports(scope, [[{ organisation: "ballerina", module: "http" }, prefix]]);
  const fix = (edit: Fix["edits"][number]): Fix[] => [
    { title: "Use HTTP/1.1", edits: [...imports, edit], isSafe: false },
  ];

  const option = optionOf(values, listener, "httpVersion");
  if (typeof option !== "string") {
    const isInPlace = option.scope === scope && covers(node, option.node);
    return isInPlace ? fix(replace(scope.file, option.node, version)) : [];
  }
  const record = options.find(({ name }) => name === undefined || name === "config" || name === "configuration")?.value;
  if (!record) return fix(insert(scope.file, node.end - 1, `, httpVersion = ${version}`));
  if (record.kind !== "mapping") return [];
  return fix(insert(scope.file, record.start + 1, `httpVersion: ${version}${record.fields.length > 0 ? ", " : ""}`));
}
