// The answer to an introspection query, as the document that it describes. graphql-js's `buildClientSchema` would drop
// each default that does not fit its type, and a Ballerina service reports many such.
import {
  type ConstDirectiveNode,
  type ConstValueNode,
  type DefinitionNode,
  type DirectiveDefinitionNode,
  type DocumentNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  Kind,
  type NamedTypeNode,
  type NameNode,
  OperationTypeNode,
  parseConstValue,
  type SchemaDefinitionNode,
  type StringValueNode,
  type TypeDefinitionNode,
  type TypeNode,
} from "graphql";
import { BUILT_IN_SCALARS } from "../model";
import { repairOfficialValue } from "./officialText";

export const STANDARD_DIRECTIVES = ["include", "skip", "deprecated", "specifiedBy", "oneOf"];

/** Its message ends a sentence that starts with the file's name. */
export class IntrospectionFault extends Error {}

/** `json` is a whole response, or its `data`. */
export function documentOfIntrospection(json: unknown): DocumentNode {
  const response = new Entry(json, "");
  const found = response.at("data").at("__schema").value ?? response.at("__schema").value;
  // An answer with errors may have holes where they arose.
  const error = response.at("errors").at("0").at("message").text;
  if (error !== undefined) throw new IntrospectionFault(`holds a server's error, not a schema: ${error.slice(0, 200)}`);
  if (!found) throw new IntrospectionFault("is JSON with no `__schema`, so it is no answer to an introspection query");

  const schema = new Entry(found, "__schema");
  const types = schema
    .list("types")
    .filter(({ name }) => !BUILT_IN_SCALARS.has(name.value) && !name.value.startsWith("__"));
  const directives = schema.optionalList("directives").filter(({ name }) => !STANDARD_DIRECTIVES.includes(name.value));
  const definitions: DefinitionNode[] = [rootsOf(schema), ...directives.map(directiveOf), ...types.map(definitionOf)];
  return { kind: Kind.DOCUMENT, definitions };
}

/** A part of the JSON, which knows its path so that it can say what is missing. */
class Entry {
  constructor(
    readonly value: unknown,
    private readonly path: string,
  ) {}

  get text(): string | undefined {
    return typeof this.value === "string" ? this.value : undefined;
  }

  get name(): NameNode {
    return this.at("name").asName();
  }

  get heading(): { name: NameNode; description: StringValueNode | undefined; directives: ConstDirectiveNode[] } {
    const url = this.at("specifiedByURL").text;
    const directives = [
      ...(this.at("isDeprecated").value ? [applied("deprecated", "reason", this.at("deprecationReason").text)] : []),
      ...(this.at("isOneOf").value ? [applied("oneOf")] : []),
      ...(url ? [applied("specifiedBy", "url", url)] : []),
    ];
    return { name: this.name, description: stringOf(this.at("description").text), directives };
  }

  at(key: string): Entry {
    const value: unknown = typeof this.value === "object" && this.value ? Reflect.get(this.value, key) : undefined;
    return new Entry(value, `${this.path}.${key}`);
  }

  asName(): NameNode {
    return nameOf(this.text && /^[_A-Za-z]\w*$/.test(this.text) ? this.text : this.refuse("a GraphQL name"));
  }

  list(key: string): Entry[] {
    const list = this.at(key);
    const items: unknown[] = Array.isArray(list.value) ? list.value : list.refuse("a list");
    return items.map((item, index) => new Entry(item, `${list.path}[${index}]`));
  }

  optionalList(key: string): Entry[] {
    return this.at(key).value ? this.list(key) : [];
  }

  refuse(expected: string): never {
    throw new IntrospectionFault(
      `is no complete answer to an introspection query: \`${this.path}\` must be ${expected}`,
    );
  }
}

function rootsOf(schema: Entry): SchemaDefinitionNode {
  const operationTypes = Object.values(OperationTypeNode)
    .map((operation) => ({ operation, root: schema.at(`${operation}Type`) }))
    .filter(({ operation, root }) => operation === OperationTypeNode.QUERY || Boolean(root.value))
    .map(({ operation, root }) => ({
      kind: Kind.OPERATION_TYPE_DEFINITION as const,
      operation,
      type: namedTypeOf(root),
    }));
  return { kind: Kind.SCHEMA_DEFINITION, description: stringOf(schema.at("description").text), operationTypes };
}

function directiveOf(directive: Entry): DirectiveDefinitionNode {
  return {
    ...directive.heading,
    kind: Kind.DIRECTIVE_DEFINITION,
    arguments: directive.optionalList("args").map(inputValueOf),
    repeatable: directive.at("isRepeatable").value === true,
    locations: directive.optionalList("locations").map((location) => location.asName()),
  };
}

function definitionOf(type: Entry): TypeDefinitionNode {
  const { heading } = type;
  const kind = type.at("kind");
  switch (kind.text) {
    case "SCALAR":
      return { ...heading, kind: Kind.SCALAR_TYPE_DEFINITION };
    case "OBJECT":
    case "INTERFACE":
      return {
        ...heading,
        kind: kind.text === "OBJECT" ? Kind.OBJECT_TYPE_DEFINITION : Kind.INTERFACE_TYPE_DEFINITION,
        interfaces: type.optionalList("interfaces").map(namedTypeOf),
        fields: type.list("fields").map(fieldOf),
      };
    case "UNION":
      return { ...heading, kind: Kind.UNION_TYPE_DEFINITION, types: type.list("possibleTypes").map(namedTypeOf) };
    case "ENUM":
      return {
        ...heading,
        kind: Kind.ENUM_TYPE_DEFINITION,
        values: type.list("enumValues").map((value) => ({ ...value.heading, kind: Kind.ENUM_VALUE_DEFINITION })),
      };
    case "INPUT_OBJECT":
      return {
        ...heading,
        kind: Kind.INPUT_OBJECT_TYPE_DEFINITION,
        fields: type.list("inputFields").map(inputValueOf),
      };
    default:
      return kind.refuse("the kind of a named type");
  }
}

function fieldOf(field: Entry): FieldDefinitionNode {
  return {
    ...field.heading,
    kind: Kind.FIELD_DEFINITION,
    arguments: field.list("args").map(inputValueOf),
    type: typeOf(field.at("type")),
  };
}

function inputValueOf(input: Entry): InputValueDefinitionNode {
  return {
    ...input.heading,
    kind: Kind.INPUT_VALUE_DEFINITION,
    type: typeOf(input.at("type")),
    defaultValue: defaultOf(input.at("defaultValue")),
  };
}

function defaultOf(entry: Entry): ConstValueNode | undefined {
  if (entry.value === undefined || entry.value === null) return undefined;
  try {
    // An empty text says only that there is a default, as `""` does in the files of `bal graphql`.
    return parseConstValue(repairOfficialValue(entry.text === "" ? '""' : (entry.text ?? "")), { noLocation: true });
  } catch {
    return entry.refuse("a GraphQL value in a string");
  }
}

function typeOf(reference: Entry): TypeNode {
  const kind = reference.at("kind").text;
  if (kind !== "LIST" && kind !== "NON_NULL") return namedTypeOf(reference);
  const type = typeOf(reference.at("ofType"));
  if (kind === "LIST") return { kind: Kind.LIST_TYPE, type };
  return type.kind === Kind.NON_NULL_TYPE
    ? reference.at("ofType").refuse("nullable")
    : { kind: Kind.NON_NULL_TYPE, type };
}

function namedTypeOf({ name }: Entry): NamedTypeNode {
  return { kind: Kind.NAMED_TYPE, name };
}

function applied(directive: string, argument = "", text?: string): ConstDirectiveNode {
  const value = stringOf(text);
  return {
    kind: Kind.DIRECTIVE,
    name: nameOf(directive),
    arguments: value ? [{ kind: Kind.ARGUMENT, name: nameOf(argument), value }] : [],
  };
}

function nameOf(value: string): NameNode {
  return { kind: Kind.NAME, value };
}

function stringOf(value: string | undefined): StringValueNode | undefined {
  return value ? { kind: Kind.STRING, value } : undefined;
}
