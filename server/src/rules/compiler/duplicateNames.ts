// Two declarations of one name in a module, whose files share one scope, and two imports under one prefix.
import { evaluate } from "../../project/constants";
import type { Definition, Scope } from "../../project/module";
import { definitionOf, idOfImport, PREDECLARED_TYPES } from "../../project/resolve";
import type { Scoped } from "../../project/types";
import { placeOf } from "../../schema/model";
import type { Walk } from "../../schema/walk";
import type { Declaration, Import, Name, Span } from "../../syntax/summary";
import { referencesIn } from "../kit/fixing/draft";
import { removeCopy } from "../kit/fixing/edits";
import { defineRule, error, type Report } from "../kit/rule";
import { truncated } from "../kit/messages/wording";

export const duplicateNames = defineRule({
  codes: { DUPLICATE_NAME: error("A name that is declared twice in a module") },

  onService({ package: subject, walk }, report) {
    const clashes = subject.modules.flatMap((module) => module.namesakes()).flatMap(clashesIn);
    const repeats = subject.scopes.flatMap(repeatedImportsIn);
    if (clashes.length === 0 && repeats.length === 0) return;
    const { declarations, imports } = namedBy(walk);
    for (const { first, others } of clashes) {
      if (![first, ...others].some(({ declaration }) => declarations.has(declaration))) continue;
      for (const other of others) explain(first, other, report);
    }
    for (const repeat of repeats) if (imports.has(repeat.first)) explainImport(repeat, report);
  },

  onType({ type: { definition } }, report) {
    if (!definition) return;
    const { declaration, scope } = definition;
    for (const { name } of [declaration, ...(declaration.kind === "enum" ? declaration.members : [])]) {
      if (!PREDECLARED_TYPES.includes(name.text)) continue;
      // Only an early compiler is on record as refusing it, so this is no error.
      const message = `The compiler declares \`${name.text}\` in every module, and is likely to refuse this as a "redeclared builtin symbol". Rename it.`;
      report("MAY_NOT_COMPILE", { node: name, scope }, message, { isAdvice: true });
    }
  },
});

interface Clash {
  first: Definition;
  others: Definition[];
}

/** Enums may share a member that has one value, and the compiler may treat constants as it does members. */
function clashesIn([first, ...rest]: Definition[]): Clash[] {
  if (!first) return [];
  const all = [first, ...rest];
  if (!all.every(isConstant) || new Set(all.map(({ declaration }) => declaration)).size < all.length)
    return [{ first, others: rest }];
  const value = valueOf(first);
  const others = value === undefined ? [] : rest.filter((other) => (valueOf(other) ?? value) !== value);
  return others.length > 0 ? [{ first, others }] : [];
}

function isConstant({ declaration, member }: Definition): boolean {
  return !!member || declaration.kind === "constant";
}

/** As it would be written, for the kinds of value that have only one spelling. */
function valueOf({ declaration, member, scope }: Definition): string | undefined {
  const constant = declaration.kind === "constant" ? declaration : undefined;
  const written = member ? member.value : constant?.value;
  if (!written) return member && JSON.stringify(member.name.text);
  const known = evaluate(scope, written, constant?.type);
  if (known.kind === "string") return JSON.stringify(known.value);
  return known.kind === "int" || known.kind === "boolean" ? String(known.value) : undefined;
}

interface RepeatedImport {
  first: Import;
  again: Import;
  scope: Scope;
}

/** The compiler skips this check for a module that it has met in another file, so no file but this may import them. */
function repeatedImportsIn(scope: Scope): RepeatedImport[] {
  const isOnlyHere = (one: Import): boolean =>
    scope.module.scopes.every(
      (other) => other === scope || !other.imports.some((its) => idOfImport(other, its) === idOfImport(scope, one)),
    );
  return scope.imports.flatMap((again) => {
    const first = scope.imports.find(({ prefix }) => prefix === again.prefix);
    if (!first || first === again || again.prefix === "_" || scope.module.options.tested) return [];
    return isOnlyHere(first) && isOnlyHere(again) ? { first, again, scope } : [];
  });
}

/** All that the schema is made from: its types, and the aliases, inclusions, constants and imports that they name. */
function namedBy({ service, visits }: Walk): { declarations: Set<Declaration>; imports: Set<Import | undefined> } {
  const reached = new Set<Definition>();
  const imports = new Set<Import | undefined>();
  const follow = ({ node, scope }: Scoped<Span>): void => {
    for (const reference of referencesIn(node)) {
      if (reference.prefix !== undefined) imports.add(scope.importOf(reference.prefix));
      const definition = definitionOf(scope, reference);
      if (definition) reached.add(definition);
    }
  };
  for (const node of service.declaration.listeners) follow({ node, scope: service.scope });
  for (const { expansion } of visits) {
    if (expansion.type.definition) reached.add(expansion.type.definition);
    for (const resolver of expansion.resolvers) follow(resolver);
  }
  for (const { declaration, scope } of reached)
    if (declaration.kind === "type") follow({ node: declaration.type, scope });
  return { declarations: new Set([...reached].map(({ declaration }) => declaration)), imports };
}

function explainImport({ first, again, scope }: RepeatedImport, report: Report<typeof duplicateNames>): void {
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

function explain(first: Definition, other: Definition, report: Report<typeof duplicateNames>): void {
  const [kept, again] = [nameOf(first), nameOf(other)];
  const isMember = !!(first.member ?? other.member);
  const isElsewhere = first.scope !== other.scope;
  const where = isElsewhere ? " in another file of this module" : "";
  const why =
    isMember && (first.declaration !== other.declaration || !first.member)
      ? ", and an enum's members are names of the whole module"
      : "";
  const value = isConstant(first) && isConstant(other) && first.declaration !== other.declaration && valueOf(first);
  const [valued, remedy] = value
    ? [`, with the value \`${truncated(value, 60)}\``, "give both one value"]
    : ["", "remove it"];
  report(
    "DUPLICATE_NAME",
    again,
    `\`${again.node.text}\` is already ${describe(first)}${where}${valued}${why}. Rename one, or ${remedy}.`,
    {
      related: [{ place: placeOf(kept), message: "The other one" }],
      fixes: () => (isMember || isElsewhere ? [] : removeCopy(other.scope.file, first.declaration, other.declaration)),
    },
  );
}

function nameOf({ declaration, member, scope }: Definition): Scoped<Name> {
  return { node: (member ?? declaration).name, scope };
}

function describe({ declaration: { kind, name }, member }: Definition): string {
  if (member) return `a member of \`${name.text}\``;
  return kind === "enum" ? "an enum" : `a ${kind}`;
}
