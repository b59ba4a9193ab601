// Two declarations of one name in a module, whose files share one scope, and two imports under one prefix.
import { evaluate } from "../../../project/constants";
import type { Definition } from "../../../project/module";
import type { Scoped } from "../../../project/types";
import { placeOf } from "../../../schema/model";
import type { Name } from "../../../syntax/summary";
import { removeCopy } from "../../kit/fixing/edits";
import { defineRule, error, type Report } from "../../kit/rule";
import { truncated } from "../../kit/messages/wording";
import { explainImport, repeatedImportsIn } from "./imports";
import { namedBy } from "./named";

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
  // Another member's string is only a guess where it cannot be worked out.
  if (known.kind === "string" && !known.member) return JSON.stringify(known.value);
  return known.kind === "int" || known.kind === "boolean" ? String(known.value) : undefined;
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
