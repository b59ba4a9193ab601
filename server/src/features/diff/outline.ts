// The earlier side of a comparison: an SDL document, indexed by name.
import {
  type ConstDirectiveNode,
  type DocumentNode,
  type EnumValueDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  OperationTypeNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
} from "graphql";
import { BUILT_IN_SCALARS, type Element, ROOTS, type Schema, type SchemaType } from "../../schema/model";
import { SdlBuilder } from "../../schema/sdl";
import { STANDARD_DIRECTIVES } from "../../schema/files/introspection";
import { readSchema, type SchemaFault } from "../../schema/files/read";

export type MemberNode = FieldDefinitionNode | InputValueDefinitionNode | EnumValueDefinitionNode;

export interface Outline {
  description: string | undefined;
  roots: Map<OperationTypeNode, string>;
  types: Map<string, TypeOutline>;
  /** The names of the directives that it declares, less those of GraphQL and federation. */
  directives: string[];
  isSubgraph: boolean;
  /** Introspection does not show the keys of a subgraph's entities. */
  hidesKeys?: boolean;
  /** What each node was made from. Absent for a file, which `bal graphql` may have written. */
  origins?: ReadonlyMap<object, Element>;
}

export interface TypeOutline {
  kind: SchemaType["kind"];
  node: TypeDefinitionNode | TypeExtensionNode;
  description: string | undefined;
  members: Map<string, MemberNode>;
  /** A union's members, or the interfaces that any other type implements. */
  links: string[];
  directives: ConstDirectiveNode[];
}

const KINDS = {
  [Kind.OBJECT_TYPE_DEFINITION]: "object",
  [Kind.OBJECT_TYPE_EXTENSION]: "object",
  [Kind.INTERFACE_TYPE_DEFINITION]: "interface",
  [Kind.INTERFACE_TYPE_EXTENSION]: "interface",
  [Kind.UNION_TYPE_DEFINITION]: "union",
  [Kind.UNION_TYPE_EXTENSION]: "union",
  [Kind.ENUM_TYPE_DEFINITION]: "enum",
  [Kind.ENUM_TYPE_EXTENSION]: "enum",
  [Kind.INPUT_OBJECT_TYPE_DEFINITION]: "input",
  [Kind.INPUT_OBJECT_TYPE_EXTENSION]: "input",
  [Kind.SCALAR_TYPE_DEFINITION]: "scalar",
  [Kind.SCALAR_TYPE_EXTENSION]: "scalar",
} as const;

// A schema that was taken from a running service spells out what every service has.
const FEDERATION_DIRECTIVES = ["key", "link"];
const FEDERATION_TYPES = ["_Any", "_Entity", "_Service", "FieldSet", "link__Import", "link__Purpose"];
const FEDERATION_FIELDS = ["_entities", "_service"];

export function outlineOfSchema(schema: Schema): Outline {
  const builder = new SdlBuilder(schema);
  return { ...outlineOf(builder.document()), origins: builder.origins };
}

export function outlineOfFile(file: Parameters<typeof readSchema>[0]): Outline | SchemaFault {
  const read = readSchema(file);
  if ("fault" in read) return read;
  return { ...outlineOf(read.document), hidesKeys: read.format === "introspection" };
}

function outlineOf({ definitions }: DocumentNode): Outline {
  const outline: Outline = {
    description: undefined,
    roots: new Map(),
    types: new Map(),
    directives: [],
    isSubgraph: false,
  };
  for (const node of definitions) {
    if (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) addType(outline.types, node);
    else if (node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION) {
      if (node.kind === Kind.SCHEMA_DEFINITION) outline.description = node.description?.value;
      for (const { operation, type } of node.operationTypes ?? []) outline.roots.set(operation, type.name.value);
      outline.isSubgraph ||= node.directives?.some(({ name }) => name.value === "link") ?? false;
    } else if (node.kind === Kind.DIRECTIVE_DEFINITION) {
      const name = node.name.value;
      if (!STANDARD_DIRECTIVES.includes(name) && !FEDERATION_DIRECTIVES.includes(name)) outline.directives.push(name);
    }
  }
  for (const operation of definitions.some(isSchemaDefinition) ? [] : Object.values(OperationTypeNode)) {
    if (outline.types.get(ROOTS[operation])?.kind === "object") outline.roots.set(operation, ROOTS[operation]);
  }
  outline.isSubgraph ||=
    outline.types.has("_Service") && outline.types.get(ROOTS.query)?.members.has("_service") === true;
  if (outline.isSubgraph) {
    for (const name of FEDERATION_TYPES) outline.types.delete(name);
    for (const name of FEDERATION_FIELDS) outline.types.get(ROOTS.query)?.members.delete(name);
  }
  return outline;
}

function isSchemaDefinition({ kind }: { kind: Kind }): boolean {
  return kind === Kind.SCHEMA_DEFINITION;
}

function addType(types: Map<string, TypeOutline>, node: TypeDefinitionNode | TypeExtensionNode): void {
  const name = node.name.value;
  if (BUILT_IN_SCALARS.has(name) || name.startsWith("__")) return;
  const type: TypeOutline = types.get(name) ?? {
    kind: KINDS[node.kind],
    node,
    description: undefined,
    members: new Map(),
    links: [],
    directives: [],
  };
  types.set(name, type);
  if ("description" in node) type.description = node.description?.value;
  const members = "fields" in node ? node.fields : "values" in node ? node.values : [];
  for (const member of members ?? []) type.members.set(member.name.value, member);
  const links = "types" in node ? node.types : "interfaces" in node ? node.interfaces : [];
  for (const link of links ?? []) type.links.push(link.name.value);
  type.directives.push(...(node.directives ?? []));
}
