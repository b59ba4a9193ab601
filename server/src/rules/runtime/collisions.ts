// Two things of one name in a schema. The compiler says nothing, and keeps one.
import type { Expansion } from "../../schema/expansion";
import { BUILT_IN_SCALARS, type Field, isSameReference, ROOTS, type SchemaType } from "../../schema/model";
import type { Collision } from "../../schema/walk";
import { separateInput } from "../compiler/reuse/separateInput";
import { keyOfMethod } from "../kit/fixing/methods";
import type { Related } from "../kit/problem";
import { defineRule, type Report, warning } from "../kit/rule";

const ROOT_NAMES = new Set<string>(Object.values(ROOTS));

export const collisions = defineRule({
  codes: { NAME_COLLISION: warning("Two things of one name in a schema") },

  onType({ type }, report) {
    // `Query` is always there first, so a type of that name collides with it instead.
    if (!type.definition || type.name === ROOTS.query || !ROOT_NAMES.has(type.name)) return;
    const effect =
      type.kind === "object" ? "the service offers its fields as operations" : "tools take it for the root type";
    const message = `\`${type.name}\` is also the name of a GraphQL root type, so ${effect}. Rename it.`;
    report("NAME_COLLISION", undefined, message, { related: declarationOf(type) });
  },

  onService({ walk }, report) {
    for (const collision of walk.collisions) explain(collision, report);
  },
});

function explain(collision: Collision, report: Report<typeof collisions>): void {
  const { visit } = collision;
  if (collision.kind === "field") {
    const { owner, kept, lost } = collision;
    if (isSameSignature(kept, lost) || isDeclaredTwice(kept, lost, visit.expansion)) return;
    const message = `\`${owner}\` gets two different fields named \`${kept.name}\`, and keeps only this one. Paths share a type wherever they have a segment of the same name: rename one.`;
    const related = [{ place: lost.place, message: "This one is lost" }];
    return report("NAME_COLLISION", kept.place, message, { visit, related });
  }
  const { kind, kept, lost } = collision;
  // A union that is left with one member, the others being errors of their own, has that member's name.
  if ([kept, lost].some((type) => type.kind === "union" && !type.definition && type.members.length < 2)) return;
  const { name } = kept;
  const related = [
    ...declarationOf(kept, "The schema keeps this one"),
    ...(kind === "type" ? declarationOf(lost) : []),
  ];
  const place = kind === "type" ? undefined : lost.place;
  const { definition } = kept;
  if (kind === "type" && definition && definition === lost.definition) {
    const message = `\`${name}\` is both an input and an output. The compiler does not notice it here, and the service has no valid schema. Declare a second record for the input.`;
    return report("INVALID_SCHEMA", place, message, {
      visit,
      related: declarationOf(lost),
      fixes: (context, onlySafe) => (onlySafe ? [] : separateInput(definition, context)),
    });
  }
  const cannotMerge = kind === "merge" && kept.kind !== "object" && kept.kind !== "interface";
  if (cannotMerge || BUILT_IN_SCALARS.has(name)) {
    const message = `\`${name}\` names both ${describe(kept)} and ${describe(lost)}, so the service has no valid schema. Rename one.`;
    return report("INVALID_SCHEMA", place, message, { visit, related });
  }
  const effect =
    kind === "merge" ? "their fields end up in one type" : "the schema has only the first, wherever either is used";
  const message = `\`${name}\` names both ${describe(kept)} and ${describe(lost)}, and ${effect}. Rename one.`;
  report("NAME_COLLISION", place, message, { visit, related });
}

function describe({ kind, name, definition }: SchemaType): string {
  if (definition) return `a type of \`${definition.scope.module.options.id.replace(/^.*\//, "")}\``;
  if (kind !== "object") return kind === "scalar" ? "a scalar" : "an unnamed union";
  return ROOT_NAMES.has(name) ? "a root type" : "the type of a path segment";
}

function declarationOf({ place }: SchemaType, message = "Declared here"): Related[] {
  return place ? [{ place, message }] : [];
}

function isSameSignature(a: Field, b: Field): boolean {
  return (
    a.name === b.name &&
    isSameReference(a.type, b.type) &&
    a.arguments.length === b.arguments.length &&
    a.arguments.every((argument) => b.arguments.some((other) => isSameSignature(argument, other)))
  );
}

/** That is an error, which speaks for it. */
function isDeclaredTwice(a: Field, b: Field, { resolvers }: Expansion): boolean {
  const [first, second] = resolvers.filter(({ field }) => field === a || field === b);
  return !!first && !!second && keyOfMethod(first.node) === keyOfMethod(second.node);
}
