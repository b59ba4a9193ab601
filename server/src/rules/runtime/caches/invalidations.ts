// `context.invalidate(path)` with a path that no cached answer can have.
import type { Scope } from "../../../project/module";
import { GRAPHQL, names } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import { argumentOf, textOf, Values } from "../../../project/values";
import { type Field, innermostName, placeOf, rootsOf, type Schema, type SchemaType } from "../../../schema/model";
import type { Walk } from "../../../schema/walk";
import type { Term } from "../../../syntax/bodies/model";
import { takeSuggestions } from "../../kit/fixing/edits";
import type { PackageContext, PlainDetails, Reporter } from "../../kit/rule";
import { didYouMean, similarNames } from "../../kit/messages/wording";

const INVALIDATE = ".invalidate";

/** The first segment of a path that is no field, with the fields that could stand there. */
interface Miss {
  position: number;
  owner: string;
  fields: string[];
}

export function checkInvalidations(
  { package: subject, walks }: PackageContext,
  report: Reporter<"INEFFECTIVE_CACHE", PlainDetails>,
): void {
  const values = new Values(subject);
  for (const scope of walks.length > 0 ? values.scopes : []) {
    for (const argument of invalidatedIn(scope)) {
      const { node, scope: home, isDefault } = values.follow({ node: argument, scope });
      if (node.kind !== "text" || isDefault) continue;
      const segments = textOf({ node, scope: home }).split(".");
      // Outside a service's braces, the context may be that of any service.
      const around = walks.filter(
        ({ service }) => service.scope === scope && covers(service.declaration.braces, argument),
      );
      const misses = (around.length > 0 ? around : walks).map((walk) => missIn(walk, segments));
      if (!misses.every((miss) => miss !== undefined)) continue;
      const { position, owner, fields } = misses.reduce((best, miss) => (miss.position > best.position ? miss : best));

      const segment = segments[position] ?? "";
      const meant = similarNames(segment, fields).map((name) => segments.with(position, name).join("."));
      const fault = segment === "" ? "This path has an empty part" : `\`${owner}\` has no field \`${segment}\``;
      const remedy = didYouMean(meant) || " Write the names of fields from a query down, joined by dots.";
      const place = placeOf({ node: argument, scope });
      report(
        "INEFFECTIVE_CACHE",
        place,
        `${fault}, so this removes nothing, and old answers are served until they expire.${remedy}`,
        {
          fixes: () => (node === argument ? takeSuggestions(place, meant, (path) => JSON.stringify(path)) : []),
        },
      );
    }
  }
}

/** Whether any code may remove what is stored under a root field. */
export function mayInvalidate(values: Values, field: string): boolean {
  return values.scopes.some(
    (scope) =>
      scope.file.bodies.mentions(`${INVALIDATE}All`) ||
      invalidatedIn(scope).some((node) => {
        const path = values.follow({ node, scope });
        if (path.node.kind !== "text" || path.isDefault) return true;
        return textOf({ node: path.node, scope: path.scope }).split(".")[0] === field;
      }),
  );
}

function invalidatedIn(scope: Scope): Term[] {
  if (!scope.file.bodies.mentions(INVALIDATE)) return [];
  return scope.file.bodies
    .codeWith(INVALIDATE)
    .flatMap((code) => (code.isBroken ? [] : code.calls))
    .flatMap((call) => {
      if (call.kind !== "method call" || call.method.text !== "invalidate") return [];
      const { receiver } = call;
      const isOfContext = receiver.kind === "variable" && names(scope, receiver.variable.type, GRAPHQL, "Context");
      return (isOfContext ? argumentOf(call.arguments, 0, "path") : undefined) ?? [];
    });
}

/** Nothing if the path leads to a field, or may. */
function missIn({ schema, visits }: Walk, segments: string[]): Miss | undefined {
  if (visits.some(({ expansion }) => expansion.isIncomplete)) return undefined;
  let owners = rootsOf(schema).map(([, type]) => type);
  for (const [position, segment] of segments.entries()) {
    // The library adds fields such as `_entities`, and the index of a list's item is part of a path.
    if (segment.startsWith("_")) return undefined;
    if (position > 0 && /^\d+$/.test(segment)) continue;
    const matches = owners.flatMap(({ fields }) => fields.filter(({ name }) => name === segment));
    if (matches.some(({ type }) => !type)) return undefined;
    if (matches.length === 0) {
      const offered = position === 0 ? owners.slice(0, 1) : owners;
      const fields = offered.flatMap((type) => type.fields.map(({ name }) => name));
      return { position, owner: owners[0]?.name ?? segments.slice(0, position).join("."), fields };
    }
    owners = [...new Set(matches.flatMap((field) => typesBehind(schema, field)))];
  }
  return undefined;
}

/** The field's type, then the members or implementations of that. */
function typesBehind(schema: Schema, { type }: Field): SchemaType[] {
  const name = type ? innermostName(type) : "";
  const implementations = [...schema.interfaces].filter(([, all]) => all.includes(name)).map(([one]) => one);
  return [name, ...(schema.types.get(name)?.members ?? []), ...implementations].flatMap(
    (one) => schema.types.get(one) ?? [],
  );
}
