// Two imports of one file under one prefix.
import type { Scope } from "../../../project/module";
import { idOfImport } from "../../../project/resolve";
import { placeOf } from "../../../schema/model";
import type { Import } from "../../../syntax/summary";
import { removeCopy } from "../../kit/fixing/edits";
import type { Reporter } from "../../kit/rule";

interface RepeatedImport {
  first: Import;
  again: Import;
  scope: Scope;
}

/** The compiler skips this check for a module that it has met in another file, so no file but this may import them. */
export function repeatedImportsIn(scope: Scope): RepeatedImport[] {
  const isOnlyHere = (one: Import): boolean =>
    scope.module.scopes.every(
      (other) => other === scope || !other.imports.some((its) => idOfImport(other, its) === idOfImport(scope, one)),
    );
  return scope.imports.flatMap((again) => {
    const first = scope.importOf(again.prefix);
    if (!first || first === again || again.prefix === "_" || scope.module.options.tested) return [];
    return isOnlyHere(first) && isOnlyHere(again) ? { first, again, scope } : [];
  });
}

export function explainImport({ first, again, scope }: RepeatedImport, report: Reporter<"DUPLICATE_NAME">): void {
  const id = idOfImport(scope, first);
  const remedy = id === idOfImport(scope, again) ? "Remove one import." : "Give one another prefix, with `as`.";
  report(
    "DUPLICATE_NAME",
    { node: again, scope },
    `\`${again.prefix}\` is already the prefix of \`${id}\`. ${remedy}`,
    {
      related: [{ place: placeOf({ node: first, scope }), message: "The other one" }],
      fixes: () => removeCopy(scope.file, first, again),
    },
  );
}
