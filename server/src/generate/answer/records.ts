// The declarations that hold an answer. The client binds with `cloneWithType`, so the records are closed and exact.
import { isEnumType } from "graphql";
import { identifier, pascalCase } from "../../rules/kit/fixing/identifiers";
import type { Declaration, RecordField } from "../ballerina/declarations";
import { stringLiteral } from "../ballerina/literals";
import type { Composite, SchemaField, Shape, Variant } from "./shapes";

interface Surroundings {
  /** Letters and digits that each name starts with. */
  stem: string;
  /** Gives the name, or a free one like it, and keeps that from being given again. */
  newName: (wanted: string) => string;
  /** The library's record for an answer, as the file spells it. */
  envelope: string;
  /** The members of the union that holds a scalar of this field. */
  scalarOf: (name: string, field: SchemaField) => string[];
}

const PRIVATE = { documentation: {}, annotations: [], isPrivate: true };

/** The first is the type of the whole answer, and each comes before those that it names. */
export function recordsFor(data: Composite, surroundings: Surroundings): [Declaration, ...Declaration[]] {
  const { stem, newName, envelope } = surroundings;
  const name = newName(`${stem}Response`);
  const records = new Records(surroundings);
  const fields = [recordField("data", records.ofComposite(data, "Data"), false)];
  const response: Declaration = { ...PRIVATE, kind: "record", name, isOpen: false, inclusions: [envelope], fields };
  return [response, ...records.declarations.filter((one) => one !== undefined)];
}

class Records {
  /** A place is kept for each before what it names is declared. It stays empty if an equal one is found. */
  readonly declarations: (Declaration | undefined)[] = [];
  private readonly byComposite = new Map<Composite, string>();
  private readonly byContent = new Map<string, string>();

  constructor(private readonly surroundings: Surroundings) {}

  ofComposite(composite: Composite, label = this.labelOf(composite)): string {
    let name = this.byComposite.get(composite);
    if (name !== undefined) return name;
    const [only, second] = composite.variants;
    if (only && !second) name = this.ofVariant(only, label);
    else {
      const index = this.declarations.push(undefined) - 1;
      const members = composite.variants.map((one) =>
        this.ofVariant(one, `${one.isForOthers ? "Other" : ""}${this.labelOf(one)}`),
      );
      name = this.declare(index, label, { kind: "union", members });
    }
    this.byComposite.set(composite, name);
    return name;
  }

  /** `BorrowResult` in the operation `Borrow` does not become `BorrowBorrowResult`. */
  private labelOf({ typeName }: Composite | Variant): string {
    return pascalCase(typeName).replace(new RegExp(`^${this.surroundings.stem}(?=[A-Z])`), "");
  }

  private ofVariant(variant: Variant, label: string): string {
    const index = this.declarations.push(undefined) - 1;
    const fields = variant.fields.map(({ key, shape, isOptional }) =>
      recordField(key, this.spell(shape).join("|"), isOptional),
    );
    return this.declare(index, label, { kind: "record", isOpen: false, fields });
  }

  private declare(
    index: number,
    label: string,
    body: { kind: "union"; members: string[] } | { kind: "record"; isOpen: false; fields: RecordField[] },
  ): string {
    const content = `${label} ${JSON.stringify(body)}`;
    let name = this.byContent.get(content);
    if (name !== undefined) return name;
    name = this.surroundings.newName(this.surroundings.stem + (label || "Value"));
    this.byContent.set(content, name);
    this.declarations[index] = { ...PRIVATE, ...body, name };
    return name;
  }

  /** As the members of a union. */
  private spell(shape: Shape): string[] {
    const members = this.spellPresent(shape);
    const last = members.at(-1) ?? "";
    return shape.isNullable && last !== "anydata" ? members.with(-1, `${last}?`) : members;
  }

  private spellPresent(shape: Shape): string[] {
    switch (shape.kind) {
      case "anything":
        return ["anydata"];
      case "type name":
        return [shape.name === undefined ? "string" : stringLiteral(shape.name)];
      case "leaf":
        // An enum would fail on a value that the server gains later.
        return isEnumType(shape.type) ? ["string"] : this.surroundings.scalarOf(shape.type.name, shape.field);
      case "composite":
        return [this.ofComposite(shape.composite)];
      case "list": {
        const items = this.spell(shape.item);
        return [items.length > 1 ? `(${items.join("|")})[]` : `${items.join("")}[]`];
      }
    }
  }
}

function recordField(key: string, type: string, isOptional: boolean): RecordField {
  return { documentation: {}, annotations: [], type, name: identifier(key), isOptional, defaultValue: undefined };
}
