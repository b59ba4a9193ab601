// The elements of a schema by their coordinates: `Book`, `Book.title`, `Query.book(id:)`, `Genre.POETRY`.
import { type EnumValue, type Field, rootsOf, type Schema, type SchemaType } from "./model";

export type Entry = { owner: SchemaType } & (
  | { kind: "type"; element: SchemaType }
  | { kind: "field"; element: Field }
  | { kind: "argument"; element: Field; field: Field }
  | { kind: "value"; element: EnumValue }
);

export function* entriesOf(types: Iterable<SchemaType>): Generator<Entry> {
  for (const owner of types) {
    yield { kind: "type", owner, element: owner };
    for (const element of owner.values) yield { kind: "value", owner, element };
    for (const field of owner.fields) {
      yield { kind: "field", owner, element: field };
      for (const element of field.arguments) yield { kind: "argument", owner, element, field };
    }
  }
}

export function coordinateOfEntry(entry: Entry): string {
  const { owner, element } = entry;
  if (entry.kind === "type") return owner.name;
  if (entry.kind === "argument") return `${owner.name}.${entry.field.name}(${element.name}:)`;
  return `${owner.name}.${element.name}`;
}

export function entryAt(schema: Schema, coordinate: string): Entry | undefined {
  const owner = schema.types.get(coordinate.replace(/\..*/s, ""));
  return owner && [...entriesOf([owner])].find((entry) => coordinateOfEntry(entry) === coordinate);
}

/** As in `Query.book`. */
export function rootCoordinatesOf(schema: Schema): Set<string> {
  return new Set(rootsOf(schema).flatMap(([, root]) => root.fields.map(({ name }) => `${root.name}.${name}`)));
}
