// How listeners are made, and how many a service has.
import type { Definition, Scope } from "../../project/module";
import { definitionOf, GRAPHQL, names } from "../../project/resolve";
import { isBuiltin, writtenMembers } from "../../project/types";
import { placeOf } from "../../schema/model";
import { typeOf } from "../../schema/services";
import type { Declaration, Expression, ListenerConstruction, NewExpression } from "../../syntax/summary";
import { defineRule, error, type PlainDetails, type Report } from "../kit/rule";
import { qualified } from "../kit/messages/wording";

export const listeners = defineRule({
  codes: {
    GRAPHQL_107: error("A service on several listeners"),
    GRAPHQL_109: error("Listener options with an http:Listener"),
  },

  onService({ walk }, report) {
    const { declaration, scope } = walk.service;
    const [, second] = declaration.listeners;
    if (!second) return;
    const message = "A GraphQL service can be on one listener only. Remove the others, or declare a service for each.";
    const service = {
      place: placeOf({ node: declaration.keyword, scope }),
      message: "In this service",
      isOnTheWay: true,
    };
    report("GRAPHQL_107", { node: second, scope }, message, { related: [service] });
  },

  onDeclaration(definition, report) {
    for (const { expression, locals } of listenerConstructionsIn(definition)) {
      checkArguments(definition.scope, expression, locals, report);
    }
  },
});

/** Each `new` of a `graphql:Listener` that the compiler looks at. */
export function listenerConstructionsIn({
  declaration,
  scope,
}: Definition<Declaration>): Pick<ListenerConstruction, "expression" | "locals">[] {
  const locals = declaration.kind === "listener construction" ? declaration.locals : [];
  const isDeclared = declaration.kind === "variable" && declaration.qualifiers.includes("listener");
  return initialisersIn(declaration).flatMap((initialiser) => {
    const expression = initialiser?.kind === "check" ? initialiser.operand : initialiser;
    if (expression?.kind !== "new") return [];
    const type = expression.type ?? (isDeclared ? declaration.type : undefined);
    return names(scope, type, GRAPHQL, "Listener") ? [{ expression, locals }] : [];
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
  report: Report<typeof listeners, PlainDetails>,
): void {
  const target = given.find(({ name }, index) => (index === 0 && name === undefined) || name === "listenTo");
  if (given.length < 2 || target?.value.kind !== "reference") return;
  const { value } = target;
  const local = locals.find(({ name }) => value.prefix === undefined && name === value.name);
  const variable = local ? undefined : definitionOf(scope, value)?.declaration;
  // The compiler looks at variables only, and takes any whose type is not plain `int` for a listener.
  const declared =
    local?.isParameter === false ? local.type : variable?.kind === "variable" ? variable.type : undefined;
  const type = declared ?? (variable?.kind === "variable" ? typeOf({ node: value, scope })?.node : undefined);
  if (!type) return;
  // A test may have narrowed a local variable to `int`, and a `check` may have taken the error out of a `var`.
  const possible = local || !declared ? writtenMembers(type) : [type];
  if (possible.some((member) => isBuiltin(member, "int") || member.kind === "intersection")) return;
  const message =
    `Listener options go with a port of type \`int\`, and \`${qualified(value)}\` is not one. An \`http:Listener\` has ` +
    "its own configuration: give the options to it.";
  report("GRAPHQL_109", { node: target, scope }, message);
}
