// Service objects and listener constructions, wherever in a declaration they are.
// The text is searched for their keywords, so a body that has neither is never walked.
import type { ListenerConstruction, Service } from "../summary";
import { readNew } from "./expressions";
import { localsNamedIn } from "./locals";
import { readAnnotations, readMetadata } from "./metadata";
import { readName } from "./names";
import { readObjectBody } from "./objects";
import { Syntax, textOf, type Source } from "./source";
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
  for (const { 0: clue, index } of textOf(source, declaration).matchAll(CLUE)) {
    const start = declaration.start + index;
    const path = pathTo(declaration, start, start + clue.length);
    if (path[0]?.start !== start || path.some((syntax) => source.damage.maimed.has(syntax.start))) continue;
    const nested = clue === "object" ? readServiceObject(source, path) : readListenerConstruction(source, path);
    if (nested) found.push(nested);
  }
  return found;
}

/** The token at a place, then its ancestors up to the declaration. */
function pathTo(declaration: Syntax, start: number, end: number): Syntax[] {
  const token = declaration.node.descendantForIndex(start, end);
  const path = [declaration];
  for (let node = token && declaration.node.childWithDescendant(token); token && node;) {
    path.push(new Syntax(node));
    node = node.id === token.id ? null : node.childWithDescendant(token);
  }
  return path.reverse();
}

function readServiceObject(source: Source, [keyword, object, holder]: Syntax[]): Service | undefined {
  if (keyword?.type !== "object" || object?.type !== "object_constructor" || !holder) return undefined;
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

function readListenerConstruction(source: Source, path: Syntax[]): ListenerConstruction | undefined {
  const [name, type, construction] = path;
  if (!name || type?.type !== "qualified_identifier" || construction?.type !== "new_expression") return undefined;
  const isInBody = path.some((syntax) => syntax.type === "block" || syntax.type === "expression_body");
  if (!isInBody || name.end !== type.end || readName(source, name).text !== "Listener") return undefined;
  const expression = readNew(source, construction);
  const locals = localsNamedIn(source, path.slice(2));
  return { kind: "listener construction", start: construction.start, end: construction.end, expression, locals };
}
