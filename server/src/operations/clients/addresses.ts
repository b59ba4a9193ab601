// Where a client sends its requests, and where a service listens.
import type { Definition } from "../../project/module";
import { definitionOf, names } from "../../project/resolve";
import type { Scoped } from "../../project/types";
import { basePathOf } from "../../schema/services";
import type { Term } from "../../syntax/bodies/model";
import type { Service } from "../../syntax/summary";
import { argumentOf, ownFieldOf, type Values } from "../../project/values";

export interface Address {
  /** Empty for this machine, however it is spelled. */
  host: string;
  port: number;
  /** With no slash at either end. */
  path: string;
}

const LOCAL_HOST = /^(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const DEFAULT_LISTENER_PORT = 9090;

export function addressOf(url: string): Address | undefined {
  const whole = url.includes("://") ? url : `http://${url}`;
  if (!URL.canParse(whole)) return undefined;
  const { protocol, hostname, port, pathname } = new URL(whole);
  return {
    host: LOCAL_HOST.test(hostname) ? "" : hostname,
    port: Number(port || (protocol === "https:" ? 443 : 80)),
    path: plainPath(pathname),
  };
}

export function isSameAddress(a: Address, b: Address | undefined): boolean {
  return a.host === b?.host && a.port === b.port && a.path === b.path;
}

function plainPath(path: string): string {
  const trimmed = path.split("/").filter(Boolean).join("/");
  try {
    return decodeURIComponent(trimmed);
  } catch {
    return trimmed;
  }
}

/** `perhaps` where the port or the path is known only at run time, and what is known agrees. */
export function listensAt(values: Values, service: Definition<Service>, address: Address): "yes" | "perhaps" | "no" {
  const { declaration, scope } = service;
  if (declaration.form === "declaration" && plainPath(basePathOf(service)) !== address.path) return "no";
  const mounts =
    declaration.form === "declaration"
      ? declaration.listeners.map((listener) => {
          const node = scope.file.bodies.termAt(listener);
          return { port: node && portOf(values, { node, scope }), path: address.path };
        })
      : attachmentsOf(values, service);
  const agreeing = mounts.filter(
    ({ port = address.port, path = address.path }) => port === address.port && path === address.path,
  );
  if (agreeing.some(({ port, path }) => port !== undefined && path !== undefined)) return "yes";
  return agreeing.length > 0 ? "perhaps" : "no";
}

function attachmentsOf(values: Values, service: Definition<Service>): Partial<Pick<Address, "port" | "path">>[] {
  return values.scopes.flatMap((scope) =>
    scope.file.bodies
      .codeWith("attach")
      .flatMap(({ calls }) => calls)
      .flatMap((call) => {
        if (call.kind !== "method call" || call.method.text !== "attach") return [];
        const [attached, path] = [argumentOf(call.arguments, 0, "s"), argumentOf(call.arguments, 1, "name")];
        if (!attached || !isNameOf(service, { node: attached, scope })) return [];
        const port = portOf(values, { node: call.receiver, scope });
        return [{ port, path: path ? pathOf(values, { node: path, scope }) : "" }];
      }),
  );
}

function isNameOf(service: Definition<Service>, { node, scope }: Scoped<Term>): boolean {
  const isTheVariable = (name: { start: number }, where = scope): boolean =>
    where === service.scope && name.start === service.declaration.variable?.start;
  if (node.kind === "variable") return isTheVariable(node.variable.name);
  const own = ownFieldOf({ node, scope });
  if (own) return isTheVariable(own.field.name);
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  return definition !== undefined && isTheVariable(definition.declaration.name, definition.scope);
}

function pathOf(values: Values, path: Scoped<Term>): string | undefined {
  const { node, scope } = values.follow(path);
  if (node.kind === "nil") return "";
  const segments = (node.kind === "list" ? node.items : [node]).map((item) => values.settingOf({ node: item, scope }));
  return segments.includes(undefined) ? undefined : plainPath(segments.join("/"));
}

/** A `graphql:Listener` is given a port or an `http:Listener`, which is given a port. */
function portOf(values: Values, listener: Scoped<Term>, depth = 0): number | undefined {
  const { node, scope } = values.follow(listener);
  if (node.kind === "call" && node.callee.kind === "reference") {
    return names(scope, node.callee, "ballerina/http", "getDefaultListener") ? DEFAULT_LISTENER_PORT : undefined;
  }
  if (node.kind === "new") {
    const inner = argumentOf(node.arguments, 0, "listenTo", "port");
    return inner && depth < 2 ? portOf(values, { node: inner, scope }, depth + 1) : undefined;
  }
  const port = values.settingOf({ node, scope });
  return typeof port === "number" ? port : undefined;
}
