// SDL documents as one schema. Only what leaves no service to write is refused.
import {
  type ASTNode,
  type ConstDirectiveNode,
  type ConstValueNode,
  type DocumentNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type NamedTypeNode,
  type NameNode,
  OperationTypeNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
} from "graphql";
import type { Place, TextFile } from "../../project/textFile";
import { suggest } from "../../rules/kit/messages/wording";
import { placeInSchema } from "../../schema/files/read";
import { MAX_LIST_DEPTH } from "../../schema/mapType";
import { BUILT_IN_SCALARS, KIND_NAMES, ROOTS } from "../../schema/model";
import type { Notes } from "../notes";
import { createType, named, type Part, Refusal, type WantedField, type WantedSchema, type WantedType } from "./model";

interface SchemaDocument {
  file: TextFile;
  document: DocumentNode;
}

export type SchemaDocuments = [SchemaDocument, ...SchemaDocument[]];

type TypeNode = TypeDefinitionNode | TypeExtensionNode;

const KINDS: Record<string, WantedType["kind"]> = {
  Object: "object",
  Interface: "interface",
  Union: "union",
  Enum: "enum",
  InputObject: "input",
  Scalar: "scalar",
};

const INPUT_KINDS: WantedType["kind"][] = ["scalar", "enum", "input"];
const OUTPUT_KINDS: WantedType["kind"][] = ["scalar", "enum", "object", "interface", "union"];
/** Those that frameworks declare on their users' behalf, so that a schema's own files often do not. */
const IMPLIED_SCALARS = ["Upload", "Decimal", "_Any", "_Entity", "_Service"];

export function readWanted(documents: SchemaDocuments, notes: Notes): WantedSchema {
  return new Reader(documents[0].file, notes).read(documents);
}

export function directiveArgument(directive: ConstDirectiveNode, name: string): ConstValueNode | undefined {
  return directive.arguments?.find((argument) => argument.name.value === name)?.value;
}

class Reader {
  private readonly types = new Map<string, WantedType>();
  private readonly faults: Refusal["places"] = [];
  private readonly schema: WantedSchema;

  constructor(
    private file: TextFile,
    private readonly notes: Notes,
  ) {
    const place = { file, span: { start: 0, end: 0 } };
    const lists = { directives: [], declaredDirectives: [], types: [] };
    this.schema = { description: undefined, place, roots: new Map(), isSubgraph: false, ...lists };
    for (const name of BUILT_IN_SCALARS) this.types.set(name, createType("scalar", { name, place }));
  }

  read(documents: SchemaDocument[]): WantedSchema {
    const { schema } = this;
    const nodes = documents.flatMap(({ file, document }) => document.definitions.map((node) => ({ file, node })));
    const each = (visit: (node: ASTNode) => void): void => {
      for (const { file, node } of nodes) {
        this.file = file;
        visit(node);
      }
    };
    each((node) => isDeclaration(node) && this.declare(node));
    each((node) => (isDeclaration(node) ? this.fill(node) : this.readSchemaPart(node)));

    for (const operation of nodes.some(({ node }) => node.kind === Kind.SCHEMA_DEFINITION) ? [] : OPERATIONS) {
      const type = this.types.get(ROOTS[operation]);
      if (type?.kind === "object" && !schema.roots.has(operation)) schema.roots.set(operation, type);
    }
    for (const type of schema.types) this.completeInterfaces(type);
    this.refuseEndlessInputs();
    if (this.faults.length > 0) throw new Refusal("The schema is not valid.", this.faults);
    return schema;
  }

  /** An `extend` with nothing to extend declares its type, as is usual in a subgraph. */
  private declare(node: TypeNode): void {
    const kind = KINDS[node.kind.replace(/Type(Definition|Extension)$/, "")] ?? "scalar";
    const type = this.types.get(node.name.value) ?? this.add(createType(kind, this.partOf(node)));
    if (type.kind !== kind) this.refuse(node.name, `\`${type.name}\` is already ${KIND_NAMES[type.kind]}.`);
  }

  private add(type: WantedType): WantedType {
    this.types.set(type.name, type);
    this.schema.types.push(type);
    return type;
  }

  private fill(node: TypeNode): void {
    const type = this.types.get(node.name.value);
    if (!type) return;
    const { description, directives, place } = this.partOf(node);
    if (isTypeDefinitionNode(node)) type.place = place;
    type.description ??= description;
    type.directives = [...type.directives, ...directives];
    const coordinate = (name: string): string => `${type.name}.${name}`;
    if ("fields" in node) {
      const fields = (node.fields ?? []).map((field) => this.fieldOf(field, type.name));
      type.fields = this.withoutRepeats([...type.fields, ...fields], coordinate);
    }
    if ("values" in node) {
      const values = (node.values ?? []).map((value) => this.partOf(value));
      type.values = this.withoutRepeats([...type.values, ...values], coordinate);
    }
    if ("types" in node) {
      const members = (node.types ?? []).map((one) => this.lookUp(one, ["object"], "a member of a union"));
      type.members = [...new Set([...type.members, ...members])];
    }
    if ("interfaces" in node) {
      const interfaces = (node.interfaces ?? []).map((one) => this.lookUp(one, ["interface"], "implemented"));
      type.interfaces = [...new Set([...type.interfaces, ...interfaces])];
    }
  }

  private readSchemaPart(node: ASTNode): void {
    const { schema } = this;
    if (node.kind === Kind.DIRECTIVE_DEFINITION) schema.declaredDirectives.push(this.partOf(node));
    if (node.kind !== Kind.SCHEMA_DEFINITION && node.kind !== Kind.SCHEMA_EXTENSION) return;
    const name = (node.operationTypes?.[0]?.type ?? node.directives?.[0])?.name;
    if (name) schema.place = this.placeOf(name);
    if (node.kind === Kind.SCHEMA_DEFINITION) schema.description = textOf(node.description);
    schema.directives = [...schema.directives, ...(node.directives ?? [])];
    for (const { operation, type } of node.operationTypes ?? []) {
      schema.roots.set(operation, this.lookUp(type, ["object"], "a root type"));
    }
  }

  private fieldOf(node: FieldDefinitionNode | InputValueDefinitionNode, owner: string): WantedField {
    const nullability: boolean[] = [];
    let inner = node.type;
    for (;;) {
      nullability.push(inner.kind !== Kind.NON_NULL_TYPE);
      if (inner.kind === Kind.NON_NULL_TYPE) inner = inner.type;
      if (inner.kind === Kind.NAMED_TYPE) break;
      inner = inner.type;
    }
    if (nullability.length > MAX_LIST_DEPTH) this.refuse(node.name, `Lists may be nested ${MAX_LIST_DEPTH} deep.`);
    const { name, description, place, directives, deprecation } = this.partOf(node);
    const isOutput = node.kind === Kind.FIELD_DEFINITION;
    const type = isOutput ? this.lookUp(inner, OUTPUT_KINDS, "an output") : this.lookUp(inner, INPUT_KINDS, "an input");
    const given = (isOutput ? (node.arguments ?? []) : []).map((argument) => this.fieldOf(argument, owner));
    const unique = this.withoutRepeats(given, (argument) => `${owner}.${name}(${argument}:)`);
    const defaultValue = isOutput ? undefined : node.defaultValue;
    return { name, description, place, directives, deprecation, type, nullability, arguments: unique, defaultValue };
  }

  private partOf(node: Pick<EnumValueDefinitionNode, "name" | "description" | "directives">): Part {
    const name = node.name.value;
    if (name.startsWith("__")) this.refuse(node.name, "GraphQL reserves the names that start with `__`.");
    const directives = node.directives ?? [];
    const deprecated = directives.find((directive) => directive.name.value === "deprecated");
    const deprecation = deprecated && { reason: textOf(directiveArgument(deprecated, "reason")) };
    return { name, description: textOf(node.description), place: this.placeOf(node.name), directives, deprecation };
  }

  private lookUp(node: NamedTypeNode, kinds: WantedType["kind"][], role: string): WantedType {
    const name = node.name.value;
    const type = this.types.get(name) ?? createType("scalar", { name, place: this.placeOf(node.name) });
    if (!this.types.has(name) && IMPLIED_SCALARS.includes(name)) this.add(type);
    if (!this.types.has(name)) {
      const hint = suggest(name, this.faults.length < 20 ? [...this.types.keys()] : []);
      this.refuse(node.name, `There is no type \`${name}\`.${hint || " If another file declares it, name that too."}`);
    } else if (!kinds.includes(type.kind)) {
      this.refuse(node.name, `\`${name}\` is ${KIND_NAMES[type.kind]}, so it cannot be ${role}.`);
    }
    return type;
  }

  private withoutRepeats<Item extends Part>(parts: Item[], coordinate: (name: string) => string): Item[] {
    if (parts.length < 2 || new Set(parts.map(({ name }) => name)).size === parts.length) return parts;
    return parts.filter((part) => {
      const isFirst = named(parts, part.name) === part;
      if (!isFirst) this.notes.lose("REPEATED", part.place, coordinate(part.name));
      return isFirst;
    });
  }

  private completeInterfaces(type: WantedType): void {
    const all = new Set(type.interfaces);
    for (const one of all) for (const next of one.interfaces) all.add(next);
    if (all.has(type)) this.faults.push({ place: type.place, message: `\`${type.name}\` implements itself.` });
    type.interfaces = [...all];
  }

  /** No value could be written for an input that requires another of its own type, at any remove. */
  private refuseEndlessInputs(): void {
    const requiredBy = ({ fields }: WantedType): WantedField[] =>
      fields.filter(({ type, nullability }) => type.kind === "input" && nullability.length === 1 && !nullability[0]);
    const finished = new Set<WantedType>();
    for (const start of this.schema.types.filter(({ kind }) => kind === "input")) {
      const path = [{ type: start, waiting: requiredBy(start) }];
      const entered = new Set([start]);
      for (let step = path.at(-1); step && !finished.has(start); step = path.at(-1)) {
        const field = step.waiting.pop();
        if (!field) {
          finished.add(step.type);
          path.pop();
        } else if (!entered.has(field.type) && !finished.has(field.type)) {
          entered.add(field.type);
          path.push({ type: field.type, waiting: requiredBy(field.type) });
        } else if (!finished.has(field.type)) {
          const message = `\`${field.type.name}\` is required within itself, so no value can be given. Make this field nullable.`;
          this.faults.push({ place: field.place, message });
        }
      }
    }
  }

  private refuse(node: NameNode, message: string): void {
    const place = this.placeOf(node);
    const last = this.faults.at(-1);
    if (last?.message !== message || last.place.span.start !== place.span.start) this.faults.push({ place, message });
  }

  private placeOf(node: NameNode): Place {
    return placeInSchema(this.file, node) ?? { file: this.file, span: { start: 0, end: 0 } };
  }
}

const OPERATIONS = Object.values(OperationTypeNode);
const INTROSPECTION = /^__(Schema|Type|TypeKind|Field|InputValue|EnumValue|Directive|DirectiveLocation)$/;

/** Some tools print the built-in scalars and the types of introspection with every schema. */
function isDeclaration(node: ASTNode): node is TypeNode {
  if (!isTypeDefinitionNode(node) && !isTypeExtensionNode(node)) return false;
  const isScalar = node.kind === Kind.SCALAR_TYPE_DEFINITION || node.kind === Kind.SCALAR_TYPE_EXTENSION;
  return isScalar ? !BUILT_IN_SCALARS.has(node.name.value) : !INTROSPECTION.test(node.name.value);
}

function textOf(node: ConstValueNode | undefined): string | undefined {
  return (node?.kind === Kind.STRING && node.value.trim()) || undefined;
}
