// The ways in which a type cannot hold an answer: where each is shown, what it says, and its fix.
import type { FieldNode, GraphQLOutputType } from "graphql";
import type { Scoped } from "../../../project/types";
import type { Fix } from "../../../rules/kit/problem";
import { quoteType } from "../../../rules/kit/messages/wording";
import { placeOf, type SourcePlace } from "../../../schema/model";
import type { RecordField, RecordType, TypeNode } from "../../../syntax/summary";

export interface Misfit {
  place: SourcePlace;
  message: string;
  /** The selection that brings the value. */
  field?: FieldNode | undefined;
  /** It belongs on that selection, and `place` is the other half. */
  isOnSelection?: boolean;
  fixes?: () => Fix[];
}

/** A type as it is written, and the part of the answer that goes into it. */
export interface Slot {
  type: Scoped<TypeNode>;
  label: string;
  field: FieldNode | undefined;
}

export function isRequired({ isOptional, defaultValue }: RecordField): boolean {
  return !isOptional && !defaultValue;
}

export function notAResponse(target: Scoped<TypeNode>): Misfit {
  const message = `An answer is an object with a \`data\` field, which ${quoteType(target.node)} cannot hold. Use a record, or \`json\`.`;
  return { place: placeOf(target), message };
}

export function noData(target: Scoped<TypeNode>): Misfit {
  const message = `${quoteType(target.node)} has no \`data\` field, where the answer has what was selected. Put the fields in one.`;
  return { place: placeOf(target), message };
}

export function notInResponse(member: Scoped<RecordField>): Misfit {
  return onRequired(
    member,
    "and an answer has only `data`, `errors` and `extensions`. Remove it, or make it optional.",
  );
}

export function notSelected(member: Scoped<RecordField>, when: string): Misfit {
  return onRequired(member, `and the operation does not select it${when}. Select it, or make it optional.`);
}

export function conditional(member: Scoped<RecordField>, field: FieldNode): Misfit {
  return { ...onRequired(member, "and `@skip` or `@include` may leave it out. Make it optional."), field };
}

function onRequired({ node: { name }, scope }: Scoped<RecordField>, rest: string): Misfit {
  const place = placeOf({ node: name, scope });
  return {
    place,
    message: `\`${name.text}\` is required, ${rest}`,
    fixes: () => [rewriting(place, `Make \`${name.text}\` optional`, (text) => `${text}?`)],
  };
}

export function noRoom(record: Scoped<RecordType>, field: FieldNode): Misfit {
  const { value } = field.alias ?? field.name;
  const message = `The closed record that takes this has no field \`${value}\`. Add one, or do not select it.`;
  return { place: placeOf(record), message, field, isOnSelection: true };
}

export function wrongType({ type, label, field }: Slot, wanted: GraphQLOutputType): Misfit {
  const message = `${label} is of type \`${String(wanted)}\`, which ${quoteType(type.node)} cannot hold. Change this type to match.`;
  return { place: placeOf(type), message, field };
}

export function lacksEnumValue({ type, label, field }: Slot, enumName: string, value: string): Misfit {
  const message = `${label} can be \`${enumName}.${value}\`, which ${quoteType(type.node)} cannot hold. Add that value, or use \`string\`.`;
  return { place: placeOf(type), message, field };
}

export function mayBeNull({ type, label, field }: Slot): Misfit {
  const place = placeOf(type);
  const needsBrackets = type.node.kind === "intersection";
  return {
    place,
    message: `${label} can be null, which ${quoteType(type.node)} cannot hold: the whole answer would then fail to bind. Add \`?\` to the type.`,
    field,
    fixes: () => [rewriting(place, "Let the type hold nil", (text) => (needsBrackets ? `(${text})?` : `${text}?`))],
  };
}

/** Never safe: the code that reads the field has one more case to handle. */
function rewriting(place: SourcePlace, title: string, rewrite: (text: string) => string): Fix {
  return { title, edits: [{ ...place, text: rewrite(place.file.textOf(place.span)) }], isSafe: false };
}
