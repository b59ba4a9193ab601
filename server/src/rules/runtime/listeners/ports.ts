// Two listeners on one port.
import type { Scoped } from "../../../project/types";
import { argumentOf, textOf } from "../../../project/values";
import { placeOf } from "../../../schema/model";
import { type Listener, serverOf } from "../../../schema/mounts";
import { startedIn } from "../../../schema/services";
import type { Span } from "../../../syntax/summary";
import { optionOf } from "../../kit/reading/listenerOptions";
import { clashesIn, type ConflictReport, grouped, type Program } from "./program";

const EVERY_HOST = "0.0.0.0";

/** It stands on the port's argument. */
interface Binding extends Scoped<Span> {
  port: number;
  listener: Listener;
}

export function checkPorts(program: Program, report: ConflictReport): void {
  const declared = program.all.filter(({ attachment }) => !attachment);
  const ofGraphql = new Set(
    declared.filter((one) => program.graphqlServiceOf(one)).map((one) => serverOf(one.listener)),
  );
  const started = new Set([...listenerVariablesOf(program), ...declared.map(({ listener }) => listener)].map(serverOf));
  const bindings = [...started].flatMap((listener) => bindingOf(program, listener) ?? []);
  const clash = (a: Binding, b: Binding): boolean =>
    (ofGraphql.has(a.listener) || ofGraphql.has(b.listener)) &&
    program.startTogether(a.scope.module, b.scope.module) &&
    haveOneHost(program, a.listener, b.listener);

  for (const ofOnePort of grouped(bindings, ({ port }) => port)) {
    const [first, ...others] = clashesIn(ofOnePort, clash);
    if (!first) continue;
    const [earlier, later] = first;
    const remedy =
      earlier.listener.kind === "graphql" && later.listener.kind === "graphql"
        ? "declare one `graphql:Listener` and put the services on it"
        : "share one `http:Listener`, as in `new graphql:Listener(httpListener)`";
    const message = `Another listener has port ${later.port}, so the program stops as it starts, with "Address already in use". Use another port, or ${remedy}.`;
    report("LISTENER_CONFLICT", later, message, {
      related: [
        { place: placeOf(earlier), message: "The other listener" },
        ...others.map(([, other]) => ({ place: placeOf(other), message: "This one has the port too" })),
      ],
    });
  }
}

/** These are started whether or not they have a service. */
function listenerVariablesOf({ values, mounts }: Program): Listener[] {
  return values.scopes
    .flatMap((scope) => startedIn(scope).listeners)
    .map(({ declaration, scope }) => {
      const { start, end, text: name } = declaration.name;
      return mounts.listenerAt({ node: { kind: "reference", prefix: undefined, name, start, end }, scope });
    });
}

function bindingOf({ values }: Program, listener: Listener): Binding | undefined {
  const { kind, port, construction } = listener;
  // For port 0 the system picks a free one.
  if (!kind || !port?.isFixed || port.value === 0 || !construction) return undefined;
  const { node, scope } = construction;
  if (!values.subject.modules.includes(scope.module)) return undefined;
  return { node: argumentOf(node.arguments, 0, "listenTo", "port") ?? node, scope, port: port.value, listener };
}

function haveOneHost({ values }: Program, ...listeners: Listener[]): boolean {
  const [first, second] = listeners.map((listener) => {
    const host = optionOf(values, listener, "host");
    if (typeof host === "string") return host === "absent" ? EVERY_HOST : undefined;
    const { node, scope, isDefault } = values.follow(host);
    return node.kind === "text" && !isDefault ? textOf({ node, scope }) : undefined;
  });
  return first !== undefined && first === second;
}
