// Where an operation is sent.
import { resolve } from "node:path";
import type { Located } from "../../operations/schemas/services";
import type { FileSystem } from "../../project/disk/fileSystem";
import type { Scoped } from "../../project/types";
import { argumentOf, Values } from "../../project/values";
import { type Listener, Mounts, serverOf } from "../../schema/mounts";
import type { Term } from "../../syntax/bodies/model";
import { configuredValueOf } from "./configToml";
import { RunFailure } from "./runFailure";

/** What the code says of where a service listens. */
export interface Home {
  /** Absent if the port is known only at run time. */
  origin: string | undefined;
  path: string | undefined;
  /** The path of the listener's certificate, which in development is seldom signed by anyone else. */
  certificate: string | undefined;
}

const EVERY_INTERFACE = ["0.0.0.0", "::", "[::]"];

export function homeOf(fileSystem: FileSystem, { owner, service }: Located): Home {
  const values = new Values(owner);
  const mounts = new Mounts(values).of(service);
  const mount = mounts.find(({ listener }) => serverOf(listener).port) ?? mounts[0];
  if (!mount) return { origin: undefined, path: undefined, certificate: undefined };
  // What is taken for a wrapped listener, and has neither construction nor port, may be a port from the configuration.
  const inner = serverOf(mount.listener);
  const server = inner.construction || inner.port ? inner : mount.listener;
  const textOf = (term: Scoped<Term> | undefined): string | undefined => {
    const value = term && (configuredValueOf(fileSystem, owner, term) ?? values.settingOf(term));
    return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
  };
  const textAt = (...keys: string[]): string | undefined => textOf(settingAt(values, server, keys));
  const port = textOf(argumentTo(server, 0, "listenTo", "port")) ?? server.port?.value;
  const secureSocket = settingAt(values, server, ["secureSocket"]);
  const scheme = secureSocket && values.follow(secureSocket).node.kind !== "nil" ? "https" : "http";
  const host = textAt("host") ?? "localhost";
  const hostname = EVERY_INTERFACE.includes(host) ? "localhost" : /^[\da-f]*:/i.test(host) ? `[${host}]` : host;
  const certificate = textAt("secureSocket", "key", "certFile");
  return {
    origin: port === undefined ? undefined : `${scheme}://${hostname}:${port}`,
    path: mount.path?.value.split("/").map(encodeURIComponent).join("/"),
    certificate: certificate && resolve(owner.root, certificate),
  };
}

/** A listener takes its configuration as named arguments, or as one record. */
function settingAt(values: Values, listener: Listener, [first = "", ...rest]: string[]): Scoped<Term> | undefined {
  const fieldOf = (term: Scoped<Term> | undefined, key: string): Scoped<Term> | undefined => {
    const { node, scope } = (term && values.follow(term)) ?? {};
    const field = node?.kind === "mapping" ? node.fields.find(({ name }) => name.text === key) : undefined;
    return field && scope && { node: field.value, scope };
  };
  return rest.reduce(
    fieldOf,
    argumentTo(listener, -1, first) ?? fieldOf(argumentTo(listener, 1, "configuration", "config"), first),
  );
}

function argumentTo({ construction }: Listener, position: number, ...names: string[]): Scoped<Term> | undefined {
  const node = argumentOf(construction?.node.arguments, position, ...names);
  return node && construction && { node, scope: construction.scope };
}

/** No message quotes the text, as it may hold a password or a key. */
export function urlOf(text: string): URL {
  const whole = text.includes("://") ? text.replace(/^ws(s?):/i, "http$1:") : `http://${text}`;
  const url = URL.canParse(whole) ? new URL(whole) : undefined;
  if (!url || !["http:", "https:"].includes(url.protocol)) {
    throw new RunFailure("The address is not an HTTP URL. Write it as in `http://localhost:9090/graphql`.");
  }
  if (url.username || url.password) {
    throw new RunFailure(
      "The address has a user's name or a password in it. Send those in a header, from the environment.",
    );
  }
  url.hash = "";
  return url;
}

/** The URL parser has already brought `127.1` and the long forms of `::1` to these spellings. */
export function isLoopback({ hostname }: URL): boolean {
  return /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/.test(hostname);
}

/** Without its query, where a key may be. */
export function spellUrl({ origin, pathname }: URL): string {
  return origin + pathname;
}
