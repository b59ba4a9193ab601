// Where each name stands in printed SDL, and which element of the schema it means.
import {
  type ConstValueNode,
  type DocumentNode,
  GraphQLError,
  type InputValueDefinitionNode,
  isTypeDefinitionNode,
  Kind,
  type Location,
  parse,
  visit,
} from "graphql";
import { innermostName } from "../../schema/model";
import type { Span } from "../../syntax/summary";

export interface SdlName extends Span {
  coordinate: string;
  isDefinition: boolean;
}

/** Nothing if the text does not parse, as when it has a name that GraphQL does not allow, or is nested too deeply. */
export function parsedSdl(text: string): DocumentNode | undefined {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof GraphQLError || error instanceof RangeError) return undefined;
    throw error;
  }
}

export function namesInSdl(text: string): SdlName[] {
  const document = parsedSdl(text);
  return document ? namesIn(document) : [];
}

function namesIn(document: DocumentNode): SdlName[] {
  const names: SdlName[] = [];
  const add = ({ loc }: { loc?: Location }, coordinate: string, isDefinition: boolean): void => {
    if (loc) names.push({ start: loc.start, end: loc.end, coordinate, isDefinition });
  };
  const inputs = new Map<string, InputValueDefinitionNode>();
  const define = (input: InputValueDefinitionNode, coordinate: string): void => {
    add(input.name, coordinate, true);
    inputs.set(coordinate, input);
  };
  const addDefault = (value: ConstValueNode | undefined, type: string): void => {
    if (value?.kind === Kind.ENUM) add(value, `${type}.${value.value}`, false);
    if (value?.kind === Kind.LIST) for (const item of value.values) addDefault(item, type);
    for (const field of value?.kind === Kind.OBJECT ? value.fields : []) {
      const coordinate = `${type}.${field.name.value}`;
      const input = inputs.get(coordinate);
      add(field.name, coordinate, false);
      if (input) addDefault(field.value, innermostName(input.type));
    }
  };

  for (const type of document.definitions.filter(isTypeDefinitionNode)) {
    add(type.name, type.name.value, true);
    const members = type.kind === Kind.ENUM_TYPE_DEFINITION ? type.values : "fields" in type ? type.fields : [];
    for (const member of members ?? []) {
      const coordinate = `${type.name.value}.${member.name.value}`;
      if (member.kind === Kind.INPUT_VALUE_DEFINITION) define(member, coordinate);
      else add(member.name, coordinate, true);
      for (const argument of member.kind === Kind.FIELD_DEFINITION ? (member.arguments ?? []) : []) {
        define(argument, `${coordinate}(${argument.name.value}:)`);
      }
    }
  }
  for (const { defaultValue, type } of inputs.values()) addDefault(defaultValue, innermostName(type));
  visit(document, { NamedType: ({ name }) => add(name, name.value, false) });
  return names;
}
