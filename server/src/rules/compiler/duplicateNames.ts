// Two declarations of one name in a module, whose files share one scope.
import type { Definition } from "../../project/module";
import { definitionOf } from "../../project/resolve";
import type { Scoped } from "../../project/types";
import { placeOf } from "../../schema/model";
import type { Walk } from "../../schema/walk";
import type { Declaration, Name, Span } from "../../syntax/summary";
import { referencesIn } from "../kit/draft";
import { removeCopy } from "../kit/edits";
import { defineRule, error, type Report } from "../kit/rule";

export const duplicateNames = defineRule({
  codes: { DUPLICATE_NAME: error("A name that is declared twice in a module") },

  onService({ package: subject, walk }, report) {
    const clashes = subject.modules.flatMap((module) => module.namesakes()).filter(isClash);
    if (clashes.length === 0) return;
    const reached = declarationsBehind(walk);
    for (const namesakes of clashes.filter((all) => all.some(({ declaration }) => reached.has(declaration)))) {
      const [first, ...others] = namesakes;
      if (first) for (const other of others) explain(first, other, report);
    }
  },
});

/** Enums may share a member, and the compiler may treat constants as it does members. */
function isClash(namesakes: Definition[]): boolean {
  const isConstant = ({ declaration, member }: Definition): boolean => !!member || declaration.kind === "constant";
  return (
    !namesakes.every(isConstant) || new Set(namesakes.map(({ declaration }) => declaration)).size < namesakes.length
  );
}

/** All that the schema is made from: its types, and the aliases, inclusions and constants that they name. */
function declarationsBehind({ visits }: Walk): Set<Declaration> {
  const reached = new Set<Definition>();
  const follow = ({ node, scope }: Scoped<Span>): void => {
    for (const reference of referencesIn(node)) {
      const definition = definitionOf(scope, reference);
      if (definition) reached.add(definition);
    }
  };
  for (const { expansion } of visits) {
    if (expansion.type.definition) reached.add(expansion.type.definition);
    for (const resolver of expansion.resolvers) follow(resolver);
  }
  for (const { declaration, scope } of reached)
    if (declaration.kind === "type") follow({ node: declaration.type, scope });
  return new Set([...reached].map(({ declaration }) => declaration));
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
  report(
    "DUPLICATE_NAME",
    again,
    `\`${again.node.text}\` is already ${describe(first)}${where}${why}. Rename one, or remove it.`,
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
