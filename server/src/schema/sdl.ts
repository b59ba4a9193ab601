// The model as a graphql-js document, which graphql-js prints and validates.
import {
  type ConstDirectiveNode,
  type ConstValueNode,
  type DefinitionNode,
  type DocumentNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  Kind,
  type NameNode,
  print,
  type StringValueNode,
  type TypeDefinitionNode,
} from "graphql";
import { literalOf } from "./defaults";
import { type Element, type Field, named, nameNode, ROOTS, rootsOf, type Schema, type SchemaType } from "./model";

const FEDERATION = "https://specs.apollo.dev/federation/v2.0";

/** A field or an argument whose type is at fault is left out. */
export function printSchema(schema: Schema): string {
  return `${print(new SdlBuilder(schema).document())}\n`;
}

export function printType(schema: Schema, type: SchemaType): string {
  return print(new SdlBuilder(schema).type(type));
}

/** Nothing if its type is at fault. An argument prints like an input field. */
export function printField(schema: Schema, field: Field, role: "input" | "output"): string | undefined {
  const builder = new SdlBuilder(schema);
  const [node] = role === "input" ? builder.inputValue(field) : builder.field(field);
  return node && print(node);
}

export class SdlBuilder {
  /** What each named node was made from. */
  readonly origins = new Map<object, Element>();

  constructor(private readonly schema: Schema) {}

  document(): DocumentNode {
    const types = [...this.schema.types.values()].map((type) => this.type(type));
    return { kind: Kind.DOCUMENT, definitions: [...this.schemaDefinitions(), ...types] };
  }

  type(type: SchemaType): TypeDefinitionNode {
    const common = this.element(type);
    switch (type.kind) {
      case "scalar":
        return this.from(type, { kind: Kind.SCALAR_TYPE_DEFINITION, ...common });
      case "union":
        return this.from(type, { kind: Kind.UNION_TYPE_DEFINITION, ...common, types: type.members.map(named) });
      case "enum": {
        const values = type.values.map((value) =>
          this.from(value, { kind: Kind.ENUM_VALUE_DEFINITION, ...this.element(value) } as const),
        );
        return this.from(type, { kind: Kind.ENUM_TYPE_DEFINITION, ...common, values });
      }
      case "input": {
        const fields = type.fields.flatMap((field) => this.inputValue(field));
        return this.from(type, { kind: Kind.INPUT_OBJECT_TYPE_DEFINITION, ...common, fields });
      }
      default:
        return this.from(type, {
          kind: type.kind === "object" ? Kind.OBJECT_TYPE_DEFINITION : Kind.INTERFACE_TYPE_DEFINITION,
          ...common,
          directives: this.keys(type),
          interfaces: (this.schema.interfaces.get(type.name) ?? []).map((name) => this.from(type, named(name))),
          fields: type.fields.flatMap((field) => this.field(field)),
        });
    }
  }

  field(field: Field): FieldDefinitionNode[] {
    if (!field.type) return [];
    const type = this.from(field, { ...field.type });
    const values = field.arguments.flatMap((argument) => this.inputValue(argument));
    return [this.from(field, { kind: Kind.FIELD_DEFINITION, ...this.element(field), arguments: values, type })];
  }

  inputValue(field: Field): InputValueDefinitionNode[] {
    if (!field.type) return [];
    const type = this.from(field, { ...field.type });
    const defaultValue = field.defaultValue && literalOf(field.defaultValue, type, this.schema);
    return [this.from(field, { kind: Kind.INPUT_VALUE_DEFINITION, ...this.element(field), type, defaultValue })];
  }

  /** A schema block is needed to describe the schema, or to say that a type named like a root is not one. */
  private schemaDefinitions(): DefinitionNode[] {
    const { description, types, entities } = this.schema;
    const definitions: DefinitionNode[] = [];
    const roots = rootsOf(this.schema);
    if (description || Object.values(ROOTS).filter((name) => types.has(name)).length > roots.length) {
      definitions.push({
        kind: Kind.SCHEMA_DEFINITION,
        description: descriptionNode(description),
        operationTypes: roots.map(([operation, { name }]) => ({
          kind: Kind.OPERATION_TYPE_DEFINITION,
          operation,
          type: named(name),
        })),
      });
    }
    if (entities) {
      const link = directive("link", { url: text(FEDERATION), import: { kind: Kind.LIST, values: [text("@key")] } });
      definitions.unshift({ kind: Kind.SCHEMA_EXTENSION, directives: [link] });
    }
    return definitions;
  }

  private keys({ name }: SchemaType): ConstDirectiveNode[] {
    const { keys = [], isResolvable = true } = this.schema.entities?.get(name) ?? {};
    const unresolvable = { resolvable: { kind: Kind.BOOLEAN, value: false } } as const;
    return keys.map((key) => directive("key", { fields: text(key), ...(isResolvable ? {} : unresolvable) }));
  }

  private element({ name, description, deprecation }: Element): CommonParts {
    const reason = deprecation?.reason;
    return {
      name: nameNode(name),
      description: descriptionNode(description),
      directives: deprecation ? [directive("deprecated", reason === undefined ? {} : { reason: text(reason) })] : [],
    };
  }

  private from<Node extends object>(origin: Element, node: Node): Node {
    this.origins.set(node, origin);
    return node;
  }
}

interface CommonParts {
  name: NameNode;
  description: StringValueNode | undefined;
  directives: ConstDirectiveNode[];
}

function text(value: string): StringValueNode {
  return { kind: Kind.STRING, value };
}

/** Descriptions are trimmed, so a block string keeps any of them whole that has no control character. */
function descriptionNode(description: string | undefined): StringValueNode | undefined {
  if (!description) return undefined;
  return { ...text(description), block: description.includes("\n") && !/[^\P{Cc}\t\n]/u.test(description) };
}

function directive(name: string, values: Record<string, ConstValueNode>): ConstDirectiveNode {
  return {
    kind: Kind.DIRECTIVE,
    name: nameNode(name),
    arguments: Object.entries(values).map(([key, value]) => ({ kind: Kind.ARGUMENT, name: nameNode(key), value })),
  };
}
