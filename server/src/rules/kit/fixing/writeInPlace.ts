// The fix for a name that the schema cannot see through.
import { type Definition, isKind } from "../../../project/module";
import { definitionOf } from "../../../project/resolve";
import { type Scoped, underlying } from "../../../project/types";
import type { Misfit } from "../../../schema/expansion";
import { splitUnion } from "../../../schema/members";
import { tokenAfter } from "../../../syntax/recovery/tokens";
import type { Reference, TypeDefinition, TypeNode } from "../../../syntax/summary";
import { Draft, referencesIn } from "./draft";
import { findToken } from "./edits";
import type { Context, Fix } from "../problem";
import { typesAgreeingWith } from "./signatures";
import { quoteType } from "../messages/wording";

/** Writes what a name stands for, wherever the service's schema has that name. Ballerina sees no difference. */
export function writeInPlace(misfit: Misfit, context: Context): Fix[] {
  const definition = definitionAtFault(misfit);
  if (!definition || !context.files.has(misfit.place.file)) return [];
  const misfits = context.walk.visits.flatMap(({ expansion }) => expansion.misfits);
  const uses = new Map<Reference, Scoped<Reference>>();
  for (const { type, hop } of misfits.filter(
    (other) => context.files.has(other.place.file) && definitionAtFault(other) === definition,
  )) {
    for (const { node, scope } of [type, ...typesAgreeingWith(hop, context)]) {
      const found = referencesIn(node).filter((one) => definitionOf(scope, one) === definition);
      for (const reference of found) uses.set(reference, { node: reference, scope });
    }
  }

  const chain = aliasesFrom(definition);
  const last = chain.at(-1) ?? definition;
  const meaning = { node: last.declaration.type, scope: last.scope };
  if (referencesIn(meaning.node).some((one) => chain.some((alias) => alias === definitionOf(last.scope, one))))
    return [];
  const draft = new Draft(context);
  for (const use of uses.values()) draft.replace(use, bracketed(draft.copy(meaning, use.scope), meaning.node, use));
  // An annotation, such as a constraint, or a `distinct` would stop applying. An alias of a record has a second remedy.
  const isMoreThanAName = chain.some(
    ({ declaration: { annotations, name, type }, scope }) =>
      annotations.length > 0 || findToken(scope.file, { start: name.end, end: type.start }, "distinct"),
  );
  const isOneOfTwo = underlying(meaning)?.node.kind === "record" && meaning.node.kind === "reference";
  const title = `Write ${quoteType(meaning.node)} in place of \`${definition.declaration.name.text}\``;
  return draft.finish(title, !isMoreThanAName && !isOneOfTwo);
}

/** In brackets where a `[]` or a `?` after the name would bind to a part of the new text. */
export function bracketed(text: string, meaning: TypeNode, { node, scope }: Scoped<Reference>): string {
  const next = tokenAfter(scope.file.text, node.end);
  const isSplit = "members" in meaning && ["[", "?", "&"].includes(next?.text ?? "");
  // In `int[2][3]`, the first length is the outer one.
  const hasLength = /\[\s*[^\s\]]/.test(text) || (next && tokenAfter(scope.file.text, next.end)?.text !== "]");
  return isSplit || (meaning.kind === "array" && next?.text === "[" && hasLength) ? `(${text})` : text;
}

function definitionAtFault({ type, reason }: Misfit): Definition<TypeDefinition> | undefined {
  const isStream = reason.kind === "not a stream";
  if (!isStream && reason.kind !== "alias" && reason.kind !== "unmapped") return undefined;
  const [node, ...others] = isStream ? splitUnion(type).data : [type.node];
  const definition = node?.kind === "reference" && others.length === 0 ? definitionOf(type.scope, node) : undefined;
  if (!definition || !isKind(definition, "type")) return undefined;
  return !isStream || aliasesFrom(definition).at(-1)?.declaration.type.kind === "stream" ? definition : undefined;
}

/** The definition, and each that it leads to whose name is of no more use to a schema. */
function aliasesFrom(start: Definition<TypeDefinition>): Definition<TypeDefinition>[] {
  const chain = new Set([start]);
  for (const { declaration, scope } of chain) {
    const next = declaration.type.kind === "reference" ? definitionOf(scope, declaration.type) : undefined;
    if (!next || !isKind(next, "type")) break;
    if (["reference", "builtin", "array", "stream"].includes(next.declaration.type.kind)) chain.add(next);
  }
  return [...chain];
}
