// Inputs that the schema offers, and that the library cannot hand to a resolver.
import { Kind } from "graphql";
import type { Library } from "../../project/library/version";
import { type Scoped, withoutReadonly } from "../../project/types";
import { coordinateOf } from "../../schema/expansion";
import { type Field, innermostName, placeOf } from "../../schema/model";
import type { Walk } from "../../schema/walk";
import type { RecordField, TypeNode } from "../../syntax/summary";
import { withNil } from "../kit/fixing/nilable";
import type { Context, Fix } from "../kit/problem";
import { defineRule, type Report, warning } from "../kit/rule";
import { type Instance, together } from "../kit/messages/manyPlaces";
import { inVersion } from "../kit/messages/versions";

export const brokenInputs = defineRule({
  codes: { BROKEN_INPUT: warning("An input that does not reach its resolver") },

  onService(context, report) {
    const { library } = context.walk.service.scope.module;
    if (!library.isNewerThanModelled) checkUploads(context, report);
    if (library.has("leavesInputIdsUnconverted")) checkIds(context, library, report);
    if (library.has("failsOnOmittedEnumField")) checkOptionalFields(context, library, report);
  },
});

function checkUploads(context: Context, report: Report<typeof brokenInputs>): void {
  const nilable = context.walk.uploads.flatMap(({ step: { hop, via, place, dimensions } }) => {
    const type = hop?.method?.kind === "remote" && dimensions < 2 && via.length === 0 && hop.parameter?.type;
    return type && hasNil(type) ? { place: { file: place.file, span: type }, coordinate: coordinateOf(hop) } : [];
  });
  const all = together(nilable, context);
  if (!all) return;
  const message = `\`${all.first.coordinate}\` never gets the file that a client sends: the library passes files only to a plain \`graphql:Upload\` or \`graphql:Upload[]\`.${all.others} Take one of those, and add another mutation for requests with no file.`;
  report("BROKEN_INPUT", all.first.place, message, { related: all.related });
}

function hasNil(type: TypeNode): boolean {
  return type.kind === "array" ? hasNil(type.inner) : type.kind === "optional" || type.kind === "union";
}

function checkIds(context: Context, library: Library, report: Report<typeof brokenInputs>): void {
  const ids = inputFieldsOf(context.walk, ({ type }) => type !== undefined && innermostName(type) === "ID");
  const all = together(ids, context);
  if (!all) return;
  const fault = "an `ID` in an input record is not converted to the field's type";
  const remedy = "Upgrade the library, or remove `@graphql:ID`.";
  const message = `A request will fail if it writes \`${all.first.coordinate}\` as a number where the field is a string, or the other way round: ${inVersion(library, "leavesInputIdsUnconverted", fault, remedy)}${all.others}`;
  report("BROKEN_INPUT", all.first.place, message, { related: all.related });
}

/** The library converts every field of the record, sent or not, and these two conversions do not expect nil. */
function checkOptionalFields(context: Context, library: Library, report: Report<typeof brokenInputs>): void {
  const { types } = context.walk.schema;
  const optional = inputFieldsOf(context.walk, ({ type }, { isOptional, type: written }) => {
    if (!isOptional || !type) return false;
    const named = type.kind === Kind.NAMED_TYPE ? types.get(type.name.value) : undefined;
    if (written.kind === "reference") return named?.kind === "enum";
    const mutable = withoutReadonly(written);
    return mutable?.kind === "array" || (mutable?.kind === "reference" && named?.kind === "input");
  });
  const all = together(optional, context);
  if (!all) return;
  const fault = "the library cannot convert an absent enum or readonly value";
  const message = `A request will fail if it sends the record as a variable and leaves out \`${all.first.coordinate}\`: ${inVersion(library, "failsOnOmittedEnumField", fault, "Make the field's type nilable too.")}${all.others}`;
  const fixes = ({ files }: Context): Fix[] => {
    const own = new Map(optional.filter(({ place }) => files.has(place.file)).map(({ type }) => [type.node, type]));
    const title = own.size > 1 ? `Add \`?\` to these ${own.size} types` : "Add `?` to the type";
    return [{ title, edits: [...own.values()].map(withNil), isSafe: false }];
  };
  report("BROKEN_INPUT", all.first.place, message, { related: all.related, fixes });
}

function inputFieldsOf(
  { visits }: Walk,
  isWanted: (field: Field, source: RecordField) => boolean,
): (Instance & { type: Scoped<TypeNode> })[] {
  return visits.flatMap(({ expansion: { type: owner, record } }) => {
    if (owner.kind !== "input" || !record) return [];
    return record.fields.flatMap(({ node, scope }, index) => {
      const field = owner.fields[index];
      if (!field || !isWanted(field, node)) return [];
      const coordinate = `${owner.name}.${field.name}`;
      return { place: placeOf({ node: node.name, scope }), coordinate, type: { node: node.type, scope } };
    });
  });
}
