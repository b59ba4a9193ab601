// Service objects and listener constructions, wherever in a declaration they are.
// The text is searched for their keywords, so a body that has neither is never entered.
import type { ListenerConstruction, Service } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readNew } from "./expressions";
import { localsNamedIn } from "./locals";
import { readAnnotations, readMetadata } from "./metadata";
import { readName } from "./names";
import { readObjectBody } from "./objects";
import { textOf, type Source } from "./source";
import { readOptionalType } from "./types";

const CLUE = /\b(?:object|Listener)\b/g;

const HOLDERS: Record<string, Service["form"]> = {
  module_variable_declaration: "module variable",
  variable_declaration: "local variable",
  object_field: "object field",
};

export function readNested(source: Source, declaration: Syntax): (Service | ListenerConstruction)[] {
  if (declaration.type === "type_definition") return [];
  const found: (Service | ListenerConstruction)[] = [];
  const { maimed } = source.damage;
  for (const { 0: clue, index } of textOf(source, declaration).matchAll(CLUE)) {
    source.checkClock();
    const start = declaration.start + index;
    const token = declaration.nodeAround({ start, end: start + clue.length });
    if (maimed.size > 0 && token.ancestors.some((outer) => maimed.has(outer))) continue;
    const nested = clue === "object" ? readServiceObject(source, token) : readListenerConstruction(source, token);
    if (nested) found.push(nested);
  }
  return found;
}

function readServiceObject(source: Source, keyword: Syntax): Service | undefined {
  const object = keyword.parent;
  const holder = object?.parent;
  if (keyword.type !== "object" || object?.type !== "object_constructor" || !holder) return undefined;
  const form = HOLDERS[holder.type];
  const variable = holder.optionalField("name") ?? holder.optionalField("pattern");
  const type = form && readOptionalType(source, holder);
  if (!form || !type || variable?.type !== "identifier") return undefined;
  return {
    kind: "service",
    form,
    ...readMetadata(source, holder),
    annotations: readAnnotations(source, object),
    ...readObjectBody(source, object, "object"),
    variable: readName(source, variable),
    type,
    basePath: undefined,
    listeners: [],
  };
}

function readListenerConstruction(source: Source, name: Syntax): ListenerConstruction | undefined {
  const construction = name.role === "name" ? name.parent?.parent : undefined;
  if (construction?.type !== "new_expression" || readName(source, name).text !== "Listener") return undefined;
  if (!construction.ancestors.some(({ type }) => type === "block" || type === "expression_body")) return undefined;
  return {
    kind: "listener construction",
    start: construction.start,
    end: construction.end,
    expression: readNew(source, construction),
    locals: localsNamedIn(source, construction),
  };
}
