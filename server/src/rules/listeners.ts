// How listeners are made, and what is attached to them.
import type { Definition, Scope } from "../project/module";
import { definitionOf, GRAPHQL, names } from "../project/resolve";
import { isBuiltin, writtenMembers } from "../project/types";
import { placeOf } from "../schema/model";
import { basePathOf, typeOf } from "../schema/services";
import type { Declaration, Expression, ListenerConstruction, NewExpression, Service } from "../syntax/summary";
import { gather } from "./kit/gather";
import type { Problem } from "./kit/problem";
import { qualified } from "./kit/wording";

export function checkListenerArguments({ declaration, scope }: Definition<Declaration>): Problem[] {
  const locals = declaration.kind === "listener construction" ? declaration.locals : [];
  const isDeclared = declaration.kind === "variable" && declaration.qualifiers.includes("listener");
  return gather(initialisersIn(declaration), (initialiser) => {
    const expression = initialiser?.kind === "check" ? initialiser.operand : initialiser;
    if (expression?.kind !== "new") return [];
    const type = expression.type ?? (isDeclared ? declaration.type : undefined);
    return names(scope, type, GRAPHQL, "Listener") ? checkArguments(scope, expression, locals) : [];
  });
}

function initialisersIn(declaration: Declaration): (Expression | undefined)[] {
  if (declaration.kind === "variable") return [declaration.value];
  if (declaration.kind === "listener construction") return [declaration.expression];
  if (declaration.kind === "class") return declaration.fields.map((field) => field.value);
  return declaration.kind === "service" ? declaration.listeners : [];
}

function checkArguments(
  scope: Scope,
  { arguments: given }: NewExpression,
  locals: ListenerConstruction["locals"],
): Problem[] {
  const target = given.find(({ name }, index) => (index === 0 && name === undefined) || name === "listenTo");
  if (given.length < 2 || target?.value.kind !== "reference") return [];
  const { value } = target;
  const local = locals.find(({ name }) => value.prefix === undefined && name === value.name);
  const variable = local ? undefined : definitionOf(scope, value)?.declaration;
  // The compiler looks at variables only, and takes any whose type is not plain `int` for a listener.
  const declared =
    local?.isParameter === false ? local.type : variable?.kind === "variable" ? variable.type : undefined;
  const type = declared ?? (variable?.kind === "variable" ? typeOf({ node: value, scope })?.node : undefined);
  if (!type) return [];
  // A test may have narrowed a local variable to `int`, and a `check` may have taken the error out of a `var`.
  const possible = local || !declared ? writtenMembers(type) : [type];
  if (possible.some((member) => isBuiltin(member, "int") || member.kind === "intersection")) return [];
  const message =
    `Listener options go with a port of type \`int\`, and \`${qualified(value)}\` is not one. An \`http:Listener\` has ` +
    "its own configuration: give the options to it.";
  return [{ code: "GRAPHQL_109", message, place: placeOf({ node: target, scope }) }];
}

export function checkListenerCount({ declaration, scope }: Definition<Service>): Problem[] {
  const [, second] = declaration.listeners;
  if (!second) return [];
  return [
    {
      code: "GRAPHQL_107",
      message: "A GraphQL service can be on one listener only. Remove the others, or declare a service for each.",
      place: placeOf({ node: second, scope }),
      related: [{ place: placeOf({ node: declaration.keyword, scope }), message: "In this service", isOnTheWay: true }],
    },
  ];
}

/** The listener variable that the service is declared on. */
export function listenerOf({ declaration, scope }: Definition<Service>): Definition | undefined {
  const [listener] = declaration.listeners;
  return listener?.kind === "reference" ? definitionOf(scope, listener) : undefined;
}

export function checkSharedPaths(services: Definition<Service>[]): Problem[] {
  const taken = new Map<Definition, Map<string, Definition<Service>>>();
  const placeOfPath = ({ declaration, scope }: Definition<Service>): Problem["place"] =>
    placeOf({ node: declaration.basePath ?? declaration.keyword, scope });
  return services.flatMap((service): Problem[] => {
    const listener = listenerOf(service);
    if (!listener) return [];
    const paths = taken.get(listener) ?? new Map<string, Definition<Service>>();
    const path = basePathOf(service);
    const first = paths.get(path);
    taken.set(listener, paths.set(path, first ?? service));
    if (!first) return [];
    const message = `\`${listener.declaration.name.text}\` already has a service at \`${path || "/"}\`, so it fails to start. Give this one another base path.`;
    return [
      {
        code: "STARTUP_FAILURE",
        message,
        place: placeOfPath(service),
        related: [{ place: placeOfPath(first), message: "The other service" }],
      },
    ];
  });
}
