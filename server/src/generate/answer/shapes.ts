// What the answer to an operation looks like. Fields are merged by their keys, so no record includes another.
import {
  type FieldNode,
  getNullableType,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLOutputType,
  type GraphQLSchema,
  isAbstractType,
  isLeafType,
  isListType,
  isNonNullType,
  isUnionType,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
} from "graphql";
import type { Selections } from "../../operations/clients/response/selections";
import { spanOf } from "../../operations/fault";
import { remembered } from "../../project/caches/remembered";

export type SchemaField = GraphQLField<unknown, unknown>;

export type Shape = { isNullable: boolean } & (
  | { kind: "leaf"; type: GraphQLLeafType; field: SchemaField }
  /** Of `__typename`. Absent where it could be any. */
  | { kind: "type name"; name: string | undefined }
  | { kind: "list"; item: Shape }
  | { kind: "composite"; composite: Composite }
  | { kind: "anything" }
);

export interface Composite {
  typeName: string;
  /** Several if the selection differs by type. The last is then for any other, such as one that is added later. */
  variants: Variant[];
}

export interface Variant {
  typeName: string;
  isForOthers: boolean;
  fields: { key: string; shape: Shape; isOptional: boolean }[];
}

/** One of the selection sets that are merged into an object. */
interface Part {
  set: SelectionSetNode;
  /** Whether it counts whenever the object is there. */
  isSure: boolean;
}

interface Merged {
  nodes: [FieldNode, ...FieldNode[]];
  parts: Part[];
  isOptional: boolean;
}

export const TYPE_NAME = "__typename";

/** Fragments multiply, and can nest far deeper than their text. */
const MAX_COMPOSITES = 1000;
const MAX_DEPTH = 100;

export class Shapes {
  /** False if a part of the selection is not known, or there is too much of it. */
  isWhole = true;
  /** For each value whose variants nothing tells apart, the selection sets that would need `__typename`. */
  readonly untagged: SelectionSetNode[][] = [];
  private readonly composites = new Map<string, Composite>();
  private depth = 0;

  /** `tagged` are taken to select `__typename`, beside what is written in them. */
  constructor(
    private readonly schema: GraphQLSchema,
    private readonly selections: Selections,
    private readonly tagged: ReadonlySet<SelectionSetNode>,
  ) {}

  ofRoot(root: GraphQLCompositeType, set: SelectionSetNode): Composite {
    return this.ofComposite(root, [{ set, isSure: true }]);
  }

  private ofComposite(type: GraphQLCompositeType, parts: Part[]): Composite {
    const key = `${type.name} ${parts.map(({ set, isSure }) => `${spanOf(set).start} ${isSure}`).join()}`;
    return remembered(this.composites, key, () => {
      this.isWhole &&= this.composites.size < MAX_COMPOSITES && this.depth < MAX_DEPTH;
      this.depth++;
      const variants = this.isWhole ? this.variantsOf(type, parts) : [];
      this.depth--;
      return { typeName: type.name, variants };
    });
  }

  private variantsOf(type: GraphQLCompositeType, parts: Part[]): Variant[] {
    const common = this.merge(type, parts);
    const special = (isAbstractType(type) ? this.schema.getPossibleTypes(type) : [])
      .map((object) => ({ object, fields: this.merge(object, parts) }))
      .filter(({ fields }) => signatureOf(fields) !== signatureOf(common));
    const isTagged = [...common.values()].some(
      ({ nodes, isOptional }) => !isOptional && nodes[0].name.value === TYPE_NAME,
    );
    if (special.length > 0 && !isTagged) {
      const sure = parts.find(({ isSure }) => isSure);
      this.untagged.push((sure ? [sure] : parts).map(({ set }) => set));
    }
    return [
      ...special.map(({ object, fields }) => this.variantOf(object, fields, parts, true)),
      { ...this.variantOf(type, common, parts, false), isForOthers: special.length > 0 },
    ];
  }

  private variantOf(type: GraphQLCompositeType, merged: Map<string, Merged>, parts: Part[], isNamed: boolean): Variant {
    const typeName: Shape = { kind: "type name", name: isNamed ? type.name : undefined, isNullable: false };
    const added = parts.filter(({ set }) => this.tagged.has(set));
    const isAlwaysAdded = added.length === parts.length || added.some(({ isSure }) => isSure);
    const fields = [...merged].map(([key, { nodes, parts: inner, isOptional }]) => {
      const name = nodes[0].name.value;
      const field = nodes.every((node) => node.name.value === name) ? fieldOf(type, name) : undefined;
      const unknown: Shape = name === TYPE_NAME ? typeName : { kind: "anything", isNullable: true };
      const shape = field ? this.ofValue(field, field.type, inner) : unknown;
      return { key, shape, isOptional: isOptional && !(key === TYPE_NAME && isAlwaysAdded) };
    });
    if (added.length > 0 && !merged.has(TYPE_NAME)) {
      fields.unshift({ key: TYPE_NAME, shape: typeName, isOptional: !isAlwaysAdded });
    }
    return { typeName: type.name, isForOthers: false, fields };
  }

  private ofValue(field: SchemaField, written: GraphQLOutputType, parts: Part[]): Shape {
    const [type, isNullable] = [getNullableType(written), !isNonNullType(written)];
    if (isListType(type)) return { kind: "list", item: this.ofValue(field, type.ofType, parts), isNullable };
    if (isLeafType(type)) return { kind: "leaf", type, field, isNullable };
    return { kind: "composite", composite: this.ofComposite(type, parts), isNullable };
  }

  /** A field is optional unless it is there whichever conditions hold. */
  private merge(type: GraphQLCompositeType, parts: Part[]): Map<string, Merged> {
    const selected = parts.map(({ set, isSure }) => ({ isSure, ...this.selections.of(type, [set]) }));
    this.isWhole &&= selected.every(({ isComplete }) => isComplete);
    const merged = new Map<string, Merged>();
    for (const { fields, isSure } of selected) {
      for (const [key, { nodes, unconditional }] of fields) {
        const isEverywhere = selected.every((other) => other.fields.get(key)?.unconditional.length);
        const known = merged.get(key);
        const field: Merged = known ?? { nodes: [...nodes], parts: [], isOptional: !isEverywhere };
        if (known) known.nodes.push(...nodes);
        if (isSure && unconditional.length > 0) field.isOptional = false;
        for (const node of nodes) {
          const isAlways = (isSure || parts.length === 1) && unconditional.includes(node);
          const same = field.parts.find(({ set }) => set === node.selectionSet);
          if (same) same.isSure ||= isAlways;
          else if (node.selectionSet) field.parts.push({ set: node.selectionSet, isSure: isAlways });
        }
        merged.set(key, field);
      }
    }
    return merged;
  }
}

function signatureOf(fields: Map<string, Merged>): string {
  const parts = [...fields].map(([key, { parts: inner, isOptional }]) => {
    return `${key} ${isOptional} ${inner.map(({ set, isSure }) => `${spanOf(set).start} ${isSure}`).join()}`;
  });
  return parts.sort().join(";");
}

function fieldOf(type: GraphQLCompositeType, name: string): SchemaField | undefined {
  const own = isUnionType(type) ? undefined : type.getFields()[name];
  return own ?? [SchemaMetaFieldDef, TypeMetaFieldDef].find((field) => field.name === name);
}
