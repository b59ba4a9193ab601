// Which service is on which listener, at which port and path. It reads bodies, so ask anew after every edit.
import type { Definition, Scope } from "../project/module";
import { remembered } from "../project/caches/remembered";
import { definitionOf, GRAPHQL, names } from "../project/resolve";
import { isBuiltin, type Scoped, writtenMembers } from "../project/types";
import { argumentOf, type Followed, ownFieldOf, type Values } from "../project/values";
import type { Construction, MethodCall, Term } from "../syntax/bodies/model";
import type { Service, Span } from "../syntax/summary";
import { basePathOf, startedIn } from "./services";

export const HTTP = "ballerina/http";
const LIBRARIES = { graphql: GRAPHQL, http: HTTP, websocket: "ballerina/websocket" };
const KINDS = ["graphql", "http", "websocket"] as const;
const DEFAULT_LISTENER_PORT = 9090;
const ATTACH = ".attach";

/** One `Mounts` has one object for a listener, by whatever names it is reached. */
export interface Listener {
  kind: (typeof KINDS)[number] | undefined;
  /** Absent where a function makes it, or its value is not known. */
  construction: Scoped<Construction> | undefined;
  /** The `http:Listener` that it is given in place of a port. */
  wrapped: Listener | undefined;
  /** Whether it is known to be given a port, of whatever value. */
  hasOwnPort: boolean;
  port: Chosen<number> | undefined;
}

interface Chosen<Value> {
  value: Value;
  /** False if it is computed, or only the default of a configurable variable. */
  isFixed: boolean;
}

export interface Mount {
  /** Of any protocol. Absent where code attaches something else than a variable that holds a service object. */
  service: Definition<Service> | undefined;
  listener: Listener;
  /** As `plainPath` gives it. */
  path: Chosen<string> | undefined;
  scope: Scope;
  /** Where the listener and the path are named. With no path, the second is the word `service` or `attach`. */
  spans: { listener: Span; path: Span };
  /** Set if code attaches it. */
  attachment: { call: MethodCall; attached: Term } | undefined;
}

export class Mounts {
  private readonly listeners = new Map<string, Listener>();
  private knownAttached: Mount[] | undefined;

  constructor(readonly values: Values) {}

  /** Declared services, then attached ones, each in source order. */
  all(): Mount[] {
    return [...this.services().flatMap((service) => this.declared(service)), ...this.attached()];
  }

  of(service: Definition<Service>): Mount[] {
    if (service.declaration.form === "declaration") return this.declared(service);
    return this.attached().filter((mount) => mount.service === service);
  }

  /** Each call of a method named `attach`. Its listener has no kind unless it is known to be one. */
  attached(): Mount[] {
    return (this.knownAttached ??= this.values.scopes
      .filter(({ file }) => file.bodies.mentions(ATTACH))
      .flatMap((scope) =>
        scope.file.bodies
          .codeWith(ATTACH)
          .flatMap(({ calls }) => calls)
          .flatMap((call) => (call.kind === "method call" ? (this.attachedBy(call, scope) ?? []) : [])),
      ));
  }

  listenerAt(term: Scoped<Term>, impliedKind?: Listener["kind"]): Listener {
    const followed = this.values.follow(term);
    const { node, scope } = followed;
    const isDefault =
      node.kind === "call" && node.callee.kind === "reference" && names(scope, node.callee, HTTP, "getDefaultListener");
    const key = isDefault ? "default" : `${node.start} ${scope.file.path}`;
    return remembered(this.listeners, key, (): Listener => {
      const kind = kindOf(followed) ?? impliedKind;
      const unknown = { kind, construction: undefined, wrapped: undefined, hasOwnPort: false, port: undefined };
      if (isDefault) return { ...unknown, kind: "http", port: { value: DEFAULT_LISTENER_PORT, isFixed: false } };
      if (node.kind !== "new") return unknown;

      const made = { ...unknown, construction: { node, scope } };
      const target = argumentOf(node.arguments, 0, "listenTo", "port");
      if (!target) return made;
      const port = this.settingOf({ node: target, scope });
      if (typeof port?.value === "number") return { ...made, hasOwnPort: true, port: { ...port, value: port.value } };
      const { types } = this.values.follow({ node: target, scope });
      if (types.some((type) => isBuiltin(type.node, "int"))) return { ...made, hasOwnPort: true };
      // A wrapped listener wraps no other, which also ends a cycle of names.
      return impliedKind ? made : { ...made, wrapped: this.listenerAt({ node: target, scope }, "http") };
    });
  }

  private services(): Definition<Service>[] {
    return this.values.scopes.flatMap((scope) => startedIn(scope).services);
  }

  private declared(service: Definition<Service>): Mount[] {
    const { declaration, scope } = service;
    return declaration.listeners.flatMap((written): Mount[] => {
      const node = scope.file.bodies.termAt(written);
      if (!node) return [];
      const path = { value: plainPath(basePathOf(service)), isFixed: true };
      const spans = { listener: written, path: declaration.basePath ?? declaration.keyword };
      return [{ service, listener: this.listenerAt({ node, scope }), path, scope, spans, attachment: undefined }];
    });
  }

  private attachedBy(call: MethodCall, scope: Scope): Mount | undefined {
    const attached = argumentOf(call.arguments, 0, "s", "httpService");
    if (call.method.text !== "attach" || !attached) return undefined;
    const path = argumentOf(call.arguments, 1, "name");
    return {
      service: serviceNamedBy({ node: attached, scope }),
      listener: this.listenerAt({ node: call.receiver, scope }),
      path: path ? this.pathOf({ node: path, scope }) : { value: "", isFixed: true },
      scope,
      spans: { listener: call.receiver, path: path ?? call.method },
      attachment: { call, attached },
    };
  }

  private pathOf(path: Scoped<Term>): Chosen<string> | undefined {
    const { node, scope, isDefault } = this.values.follow(path);
    const items = node.kind === "nil" ? [] : node.kind === "list" ? node.items : [node];
    const segments = items.map((item) => this.settingOf({ node: item, scope }));
    if (segments.includes(undefined)) return undefined;
    const value = plainPath(segments.map((segment) => segment?.value).join("/"));
    return { value, isFixed: !isDefault && segments.every((segment) => segment?.isFixed) };
  }

  private settingOf(term: Scoped<Term>): Chosen<string | number> | undefined {
    const value = this.values.settingOf(term);
    const { node, isDefault } = this.values.follow(term);
    const isFixed = !isDefault && (node.kind === "number" || node.kind === "text");
    return value === undefined ? undefined : { value, isFixed };
  }
}

/** The listener that holds the port and the table of paths. */
export function serverOf(listener: Listener): Listener {
  return listener.wrapped ?? listener;
}

/** With no slash at either end. */
export function plainPath(path: string): string {
  const trimmed = path.split("/").filter(Boolean).join("/");
  try {
    return decodeURIComponent(trimmed);
  } catch {
    return trimmed;
  }
}

function kindOf({ node, scope, types }: Followed): Listener["kind"] {
  const written = node.kind === "new" && node.type ? [{ node: node.type, scope }] : types;
  return KINDS.find((kind) =>
    written.some((type) =>
      writtenMembers(type.node).some((one) => names(type.scope, one, LIBRARIES[kind], "Listener")),
    ),
  );
}

function serviceNamedBy({ node, scope }: Scoped<Term>): Definition<Service> | undefined {
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  const local = node.kind === "variable" ? node.variable : ownFieldOf({ node, scope })?.field;
  const name = (definition?.declaration ?? local)?.name;
  if (!name) return undefined;
  const { services } = startedIn(definition?.scope ?? scope);
  return services.find(({ declaration }) => declaration.variable?.start === name.start);
}
