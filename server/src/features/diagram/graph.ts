// A schema as the cards and links of a picture.
import { print } from "graphql";
import { type Element, type Field, innermostName, rootsOf, type Schema, type SchemaType } from "../../schema/model";

export type CardKind = Exclude<SchemaType["kind"], "scalar"> | "root";
export type LinkKind = "returns" | "takes" | "implementedBy" | "member";

export interface Card {
  name: string;
  kind: CardKind;
  description: string | undefined;
  rows: Row[];
  /** Of an interface. */
  implementations: string[];
}

/** A field, an argument under its field, an enum value or a union member. */
export interface Row {
  /** The schema coordinate of what it stands for, such as `Query.book(id:)`. */
  coordinate: string;
  label: string;
  /** As SDL spells it. Empty for values and members. */
  type: string;
  description: string | undefined;
  isArgument: boolean;
  isDeprecated: boolean;
  link: { kind: LinkKind; to: string } | undefined;
}

export interface Link {
  kind: LinkKind;
  from: string;
  /** Its index in the card. Absent where the link leaves from the heading. */
  row: number | undefined;
  to: string;
}

/** By name, roots first. Scalars get no card: they would draw lines across the picture and say nothing. */
export function cardsOf(schema: Schema): Map<string, Card> {
  const roots = rootsOf(schema).map(([, type]) => type);
  const cards = new Map<string, Card>();
  for (const type of new Set([...roots, ...schema.types.values()])) {
    if (type.kind === "scalar") continue;
    const { name, description } = type;
    const kind = roots.includes(type) ? "root" : type.kind;
    cards.set(name, { name, kind, description, rows: rowsOf(type, schema), implementations: [] });
  }
  for (const [name, interfaces] of schema.interfaces) {
    if (cards.has(name)) for (const parent of interfaces) cards.get(parent)?.implementations.push(name);
  }
  return cards;
}

export function linksOf({ name: from, rows, implementations }: Card): Link[] {
  return [
    ...implementations.map((to): Link => ({ kind: "implementedBy", from, row: undefined, to })),
    ...rows.flatMap(({ link }, row) => (link ? [{ ...link, from, row }] : [])),
  ];
}

/** The rows of each field: its own, and then those of its arguments. */
export function fieldsOf({ rows }: Card): Row[][] {
  const fields: Row[][] = [];
  for (const row of rows) {
    if (row.isArgument) fields.at(-1)?.push(row);
    else fields.push([row]);
  }
  return fields;
}

function rowsOf(owner: SchemaType, schema: Schema): Row[] {
  const linkTo = (to: string, kind: LinkKind): Row["link"] =>
    (schema.types.get(to)?.kind ?? "scalar") === "scalar" ? undefined : { kind, to };
  const typedRow = (field: Field, coordinate: string, kind: LinkKind): Row => ({
    ...plainRow(field, coordinate),
    type: field.type ? print(field.type) : "?",
    link: field.type && linkTo(innermostName(field.type), kind),
  });
  return [
    ...owner.fields.flatMap((field) => {
      const coordinate = `${owner.name}.${field.name}`;
      return [
        typedRow(field, coordinate, owner.kind === "input" ? "takes" : "returns"),
        ...field.arguments.map((one) => ({
          ...typedRow(one, `${coordinate}(${one.name}:)`, "takes"),
          isArgument: true,
        })),
      ];
    }),
    ...owner.values.map((value) => plainRow(value, `${owner.name}.${value.name}`)),
    ...owner.members.map((name) => ({ ...plainRow({ name }, name), link: linkTo(name, "member") })),
  ];
}

function plainRow({ name, description, deprecation }: Element, coordinate: string): Row {
  const isDeprecated = deprecation !== undefined;
  return { coordinate, label: name, type: "", description, isArgument: false, isDeprecated, link: undefined };
}
