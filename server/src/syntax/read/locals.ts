// Which of the names in a call's arguments are local variables or parameters.
import type { ListenerConstruction } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readName } from "./names";
import type { Source } from "./source";
import { readOptionalType } from "./types";
import { isUse } from "./uses";

type Local = ListenerConstruction["locals"][number];

/** Nodes whose `pattern` declares variables for what comes after them. */
const BINDERS = new Set(["variable_declaration", "let_binding", "from_clause", "join_clause"]);
const LISTS_OF_BINDERS = new Set(["parameters", "resource_path", "let_clause"]);

export function localsNamedIn(source: Source, call: Syntax): Local[] {
  const uses = identifiersIn(call.optionalField("arguments")).filter(isUse);
  const unresolved = new Set(uses.map((identifier) => readName(source, identifier).text));
  const locals: Local[] = [];
  for (const scope of call.ancestors) {
    if (unresolved.size === 0 || !scope.parent) break;
    for (const binder of bindersIn(scope, call.start).reverse()) {
      const isParameter = binder.type === "parameter" || binder.type === "path_parameter";
      const pattern = binder.optionalField(isParameter ? "name" : "pattern");
      for (const identifier of identifiersIn(pattern).filter(isBound)) {
        const name = readName(source, identifier).text;
        if (!unresolved.delete(name)) continue;
        locals.push({ name, isParameter, type: identifier === pattern ? readOptionalType(source, binder) : undefined });
      }
    }
  }
  return locals;
}

/** Those that a scope has before the offset, in source order. */
function bindersIn(scope: Syntax, offset: number): Syntax[] {
  if (scope.type === "foreach_statement" || scope.type === "on_fail_clause") {
    return scope.field("body").start <= offset ? [scope] : [];
  }
  return scope.parts
    .filter(({ end }) => end <= offset)
    .flatMap((part) => (BINDERS.has(part.type) ? [part] : LISTS_OF_BINDERS.has(part.type) ? part.parts : []));
}

function identifiersIn(syntax: Syntax | undefined): Syntax[] {
  return syntax?.descendantsOfType("identifier") ?? [];
}

/** In `{port: p}`, `port` only picks the field. */
function isBound({ role, parent }: Syntax): boolean {
  const isKey = role === "name" && (parent?.type === "field_binding" || parent?.type === "named_binding");
  return !isKey || parent.children.length === 1;
}
