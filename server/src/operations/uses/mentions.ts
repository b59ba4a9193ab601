// Where a document names an element of its schema: a type, a field, an argument, an input field or an enum value.
import {
  type ASTNode,
  type ExecutableDefinitionNode,
  getNamedType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  Kind,
  type NameNode,
  TypeInfo,
  typeFromAST,
  visit,
  visitWithTypeInfo,
} from "graphql";
import type { Place } from "../../project/textFile";
import { type GraphqlDocument, ownDefinitionsOf } from "../document";
import { spanOf } from "../fault";
import type { Input } from "../inputs";
import { isLocalField } from "../rules/clientOnly";
import type { Served } from "../schemas/served";
import { likeliest } from "../validationCache";

/** It is known by where it is declared, so it is the same in each service and each record that has it. */
export interface SoughtElement {
  name: string;
  declaration: Place | undefined;
  /** Stands in where a schema has no places, as one from introspection. */
  node?: { name: NameNode };
}

type Declared = { astNode?: { name: NameNode } | null | undefined } | null | undefined;
type Test = (element: Declared) => boolean;

/** A fragment from another file has its mentions in that file's document. */
export function mentionsIn(document: GraphqlDocument, sought: SoughtElement): Place[] {
  const { text, variables } = document;
  if (!text.text.includes(sought.name) && !variables) return [];
  const { schemas } = document.candidates;
  const parse = schemas.length > 0 ? document.parse : undefined;
  if (parse?.kind !== "parsed") return [];
  return ownDefinitionsOf(document).flatMap((definition) =>
    likeliest(parse, schemas, definition).flatMap((served) => {
      const isSought = testFor(served, sought);
      const written = namesIn(definition, served.schema, sought.name, isSought).map((one) => text.placeOf(spanOf(one)));
      return [...written, ...inVariables(definition, served.schema, variables, isSought)];
    }),
  );
}

/** The name counts too, as the `key` of a map field has that field's place. */
function testFor(served: Served, { name, declaration, node }: SoughtElement): Test {
  return (element) => {
    if (element?.astNode?.name.value !== name) return false;
    if (!declaration) return element.astNode === node;
    const place = served.placeOf(element.astNode);
    return place?.file.path === declaration.file.path && place.span.start === declaration.span.start;
  };
}

function namesIn(definition: ExecutableDefinitionNode, schema: GraphQLSchema, name: string, isSought: Test): ASTNode[] {
  const found: ASTNode[] = [];
  const types = new TypeInfo(schema);
  /** For each open selection set, the types that its value has: more than one inside inline fragments. */
  const conditions: GraphQLNamedType[][] = [];
  /** For each open field, the fields that it may stand for. */
  const fields: GraphQLField<unknown, unknown>[][] = [];
  const visitor = visitWithTypeInfo(types, {
    SelectionSet: {
      enter(_node, _key, parent) {
        const isInline = parent !== undefined && "kind" in parent && parent.kind === Kind.INLINE_FRAGMENT;
        const type = types.getParentType();
        conditions.push([...(type ? [type] : []), ...((isInline && conditions.at(-1)) || [])]);
      },
      leave: () => void conditions.pop(),
    },
    Field: {
      enter(node) {
        if (isLocalField(node)) return false;
        const mayMatter = [node, ...(node.arguments ?? [])].some((one) => one.name.value === name);
        const meant = mayMatter ? fieldsMeant(schema, conditions.at(-1) ?? [], node.name.value) : [];
        if (meant.some(isSought)) found.push(node.name);
        fields.push(meant);
        return undefined;
      },
      leave: () => void fields.pop(),
    },
    Argument(node) {
      const declared = types.getDirective()?.args ?? (fields.at(-1) ?? []).flatMap(({ args }) => args);
      if (node.name.value === name && declared.some(isSought)) found.push(node.name);
    },
    ObjectField(node) {
      const owner = getNamedType(types.getParentInputType());
      if (isInputObjectType(owner) && isSought(owner.getFields()[node.name.value])) found.push(node.name);
    },
    EnumValue(node) {
      if (isSought(types.getEnumValue())) found.push(node);
    },
    NamedType(node) {
      if (isSought(schema.getType(node.name.value))) found.push(node.name);
    },
  });
  visit(definition, visitor);
  return found;
}

/** The field as it is selected, those that may answer for it, and those of the interfaces that it fulfils. */
function fieldsMeant(
  schema: GraphQLSchema,
  conditions: GraphQLNamedType[],
  name: string,
): GraphQLField<unknown, unknown>[] {
  const [parent] = conditions;
  if (!isObjectType(parent) && !isInterfaceType(parent)) return [];
  const answering = (isAbstractType(parent) ? schema.getPossibleTypes(parent) : []).filter((object) =>
    conditions.every((one) => one === object || (isAbstractType(one) && schema.isSubType(one, object))),
  );
  return [parent, ...answering, ...parent.getInterfaces()].flatMap((type) => type.getFields()[name] ?? []);
}

/** The keys and the enum values of a client's map of variables. */
function inVariables(
  definition: ExecutableDefinitionNode,
  schema: GraphQLSchema,
  variables: Input<Place> | undefined,
  isSought: Test,
): Place[] {
  const inValue = (input: Input<Place>, written: GraphQLType | undefined): Place[] => {
    const type = getNamedType(written);
    if (input.kind === "list") return input.items.flatMap((item) => inValue(item, type));
    if (input.kind === "json string") return isEnumType(type) && isSought(type.getValue(input.text)) ? [input.at] : [];
    if (input.kind !== "object" || !isInputObjectType(type)) return [];
    return input.fields.flatMap(({ name, at, value }) => {
      const field = type.getFields()[name];
      return [...(isSought(field) ? [at] : []), ...inValue(value, field?.type)];
    });
  };
  if (variables?.kind !== "object" || definition.kind !== Kind.OPERATION_DEFINITION) return [];
  return (definition.variableDefinitions ?? []).flatMap(({ variable, type }) => {
    const given = variables.fields.find(({ name }) => name === variable.name.value);
    return given ? inValue(given.value, typeFromAST(schema, type)) : [];
  });
}
