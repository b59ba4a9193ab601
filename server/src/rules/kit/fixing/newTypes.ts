// Declares a named type for one that is written in place.
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import type { Misfit } from "../../../schema/expansion";
import { isEqualButForSpans, spansIn } from "../../../syntax/spans";
import type { Span, TypeNode } from "../../../syntax/summary";
import { Draft } from "./draft";
import { indentAt, reindent } from "./edits";
import { pascalCase } from "./identifiers";
import type { Context, Fix } from "../problem";
import { typesAgreeingWith } from "./signatures";

export function nameRecord(misfit: Misfit, context: Context): Fix[] {
  const { type, role } = misfit;
  const { node, scope } = type;
  const wanted = nameFor(misfit);
  const draft = new Draft(context);
  const name = draft.newTypeName(scope, role === "input" && !wanted.endsWith("Input") ? `${wanted}Input` : wanted);
  const body = reindent(scope.file.textOf(node), indentAt(scope.file, node.start), "");
  draft.declare(type, `${visibilityFor(misfit.type)}type ${name} ${body};`);
  for (const use of copiesOf(misfit, context))
    draft.replace(use, draft.spell(use.scope, scope.module.options.id, name));
  // Types are structural, so a name changes nothing; but a default may name a local variable, which is left behind.
  const hasDefaults = spansIn(node).some((part) => "defaultValue" in part && part.defaultValue !== undefined);
  const isEveryNameKnown = !scope.module.hasLostText && scope.module.options.gap === undefined;
  return draft.finish(`Name this record \`${name}\``, !hasDefaults && isEveryNameKnown);
}

export function nameFor({ hop, role }: Misfit): string {
  return pascalCase(hop?.argument ?? hop?.field ?? "") || pascalCase(role);
}

/** A public type or class should not be built from a private one. */
export function visibilityFor({ node, scope }: Scoped<TypeNode>): string {
  const holder = scope.file.summary.declarations.find((declaration) => covers(declaration, node));
  return holder && "isPublic" in holder && holder.isPublic ? "public " : "";
}

/** The type itself, and the same type as the signatures that must agree have it written. */
export function copiesOf({ type, hop }: Misfit, context: Context): Scoped<Span>[] {
  const others = typesAgreeingWith(hop, context).flatMap(({ node, scope }) =>
    spansIn(node)
      .filter((part) => part !== type.node && isEqualButForSpans(part, type.node))
      .map((part) => ({ node: part, scope })),
  );
  return [type, ...others];
}
