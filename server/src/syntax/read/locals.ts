// Which of the names in an expression are local variables or parameters.
import type { ListenerConstruction } from "../summary";
import { isUse } from "../uses";
import { readName } from "./names";
import { Syntax, type Source } from "./source";
import { readOptionalType } from "./types";

type Local = ListenerConstruction["locals"][number];

/** Nodes whose `pattern` field declares variables for what comes after it. */
const BINDERS = new Set(["variable_declaration", "let_binding", "from_clause", "join_clause"]);

/** `path` is the expression, then its ancestors. */
export function localsNamedIn(source: Source, [expression, ...ancestors]: Syntax[]): Local[] {
  const uses = identifiersIn(expression?.optionalField("arguments")).filter(({ node }) => isUse(node));
  const unresolved = new Set(uses.map((identifier) => readName(source, identifier).text));
  const locals: Local[] = [];
  for (const scope of ancestors) {
    for (const binder of bindersIn(scope, expression?.start ?? 0).reverse()) {
      const isParameter = binder.type === "parameter" || binder.type === "path_parameter";
      const pattern = binder.optionalField(isParameter ? "name" : "pattern");
      for (const identifier of identifiersIn(pattern)) {
        const name = readName(source, identifier).text;
        if (!unresolved.delete(name)) continue;
        const type = pattern?.type === "identifier" ? readOptionalType(source, binder) : undefined;
        locals.push({ name, isParameter, type });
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
    .flatMap((part) => {
      if (BINDERS.has(part.type)) return [part];
      return ["parameters", "resource_path", "let_clause"].includes(part.type) ? part.parts : [];
    });
}

function identifiersIn(syntax: Syntax | undefined): Syntax[] {
  return syntax?.node.descendantsOfType("identifier").map((node) => new Syntax(node)) ?? [];
}
