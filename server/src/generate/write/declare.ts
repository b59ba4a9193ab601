// The declarations and members that the parts of a schema need.
import { OperationTypeNode, print } from "graphql";
import type { Scope } from "../../project/module";
import { SUBGRAPH } from "../../project/resolve";
import { hasQualifier } from "../../project/types";
import type { Draft } from "../../rules/kit/fixing/draft";
import { identifier } from "../../rules/kit/fixing/identifiers";
import { isArgument } from "../../schema/fields";
import type { Parameter } from "../../syntax/summary";
import type { Adaptation } from "../adapt/adaptation";
import type { Declaration, EnumMember, Method, ObjectDeclaration, RecordField } from "../ballerina/declarations";
import type { Documentation } from "../ballerina/documentation";
import { stringLiteral } from "../ballerina/literals";
import { canFail, isIsolated, returnedType } from "../existing/signatures";
import {
  directInterfaces,
  named,
  operationOf,
  type Part,
  typeInSdl,
  type WantedField,
  type WantedType,
} from "../wanted/model";
import { Families } from "./parameters";
import type { Spelling } from "./spelling";

export class Declarer {
  private readonly families: Families;

  constructor(
    private readonly adaptation: Adaptation,
    private readonly spelling: Spelling,
    private readonly draft: Draft,
  ) {
    this.families = new Families(adaptation);
  }

  type(type: WantedType, scope: Scope): Declaration {
    const name = identifier(type.name);
    const common = { name, documentation: documentationOfType(type), annotations: this.entity(type, scope) };
    if (type.record) {
      const fields = type.fields.map((field) => this.recordField(type, field, scope));
      return { ...common, kind: "record", isOpen: type.record === "open", fields };
    }
    if (type.kind === "enum") return { ...common, kind: "enum", members: type.values.map(enumMember) };
    if (type.kind !== "union") return { ...common, ...this.object(type, scope) };
    return { ...common, kind: "union", members: type.members.map((member) => this.spelling.name(member, scope)) };
  }

  entity(type: WantedType, scope: Scope): string[] {
    if (!type.entity) return [];
    const subgraph = (name: string): string => this.draft.spell(scope, SUBGRAPH, name);
    const keys = type.entity.keys.map(stringLiteral).join(", ");
    const resolver = [
      `\tresolveReference: isolated function(${subgraph("Representation")} representation) returns ${this.spelling.name(type, scope)}|error? {`,
      `\t\t${notImplemented(`The reference resolver of ${type.name}`)}`,
      "\t}",
    ];
    return [
      `@${subgraph("Entity")} {`,
      `\tkey: ${type.entity.keys.length === 1 ? keys : `[${keys}]`},`,
      ...(type.entity.isResolvable ? resolver : ["\tresolveReference: ()"]),
      "}",
    ];
  }

  /** `path` is what comes before the field's name in a resource path. */
  method(owner: WantedType, field: WantedField, scope: Scope, path: string[] = []): Method {
    const { schema, code } = this.adaptation;
    const operation = operationOf(schema, owner);
    const isStream = operation === OperationTypeNode.SUBSCRIPTION;
    const name = [...path, field.name].map(identifier).join("/");
    const kind =
      operation === OperationTypeNode.MUTATION
        ? "remote function"
        : `resource function ${isStream ? "subscribe" : "get"}`;
    const value = isStream
      ? `stream<${this.spelling.type(field, scope)}, error?>`
      : this.valueType(owner, field, scope);
    const canReturnError = this.canReturnError(owner, field);
    const type = `${value}${canReturnError ? "|error" : ""}${field.nullability[0] ? "?" : ""}`;
    const body = canReturnError ? notImplemented(`${owner.name}.${field.name}`) : `return self.${storedName(field)};`;
    return {
      documentation: documentationOfMethod(field),
      annotations: [],
      isIsolated: owner.interfaces.flatMap((one) => code.resolverFor(one, field.name) ?? []).some(isIsolated),
      head: `${kind} ${name}`,
      parameters: [...this.parameters(owner, field, scope).values()],
      returnType: [...this.spelling.annotations(field, scope), type].join(" "),
      body: owner.kind === "interface" ? undefined : body,
    };
  }

  /** By their names, in order. Those that are `written` already have no text. */
  parameters(owner: WantedType, field: WantedField, scope: Scope, written: Parameter[] = []): Map<string, string> {
    const { code, notes } = this.adaptation;
    const { order, model } = this.families.of(owner, field);
    const isRequired = (name: string): boolean => {
      const parameter = written.find((one) => one.name.text === name);
      return parameter ? parameter.kind === "required" : !named(field.arguments, name)?.defaultValue;
    };
    const lastRequired = order.findLastIndex(isRequired);
    const spell = (name: string, index: number): string => {
      if (written.some((one) => one.name.text === name)) return "";
      const argument = named(field.arguments, name);
      const precedent = model?.node.parameters.find((one) => one.name.text === name);
      const copied = precedent && model && this.draft.copy({ node: precedent.type, scope: model.scope }, scope);
      if (!argument || (precedent && model && !isArgument(model.scope, precedent)))
        return `${copied ?? ""} ${identifier(name)}`;

      const coordinate = `${owner.name}.${field.name}(${name}:)`;
      const declared = [
        ...this.spelling.annotations(argument, scope),
        copied ?? this.spelling.type(argument, scope),
        identifier(name),
      ];
      if (argument.defaultValue && index < lastRequired) {
        notes.lose(
          "DEFAULT",
          argument.place,
          coordinate,
          "must come before a parameter with none, as in its interface",
        );
        argument.defaultValue = undefined;
      }
      if (!argument.defaultValue) return declared.join(" ");
      if (owner.kind !== "interface" && !hasZeroDefault(argument) && code.mayHave("ignoresArgumentDefaults"))
        notes.lose("IGNORED_DEFAULT", argument.place, coordinate);
      return `${declared.join(" ")} = ${this.spelling.value(argument.defaultValue, argument.type, scope, order)}`;
    };
    return new Map(order.map((name, index) => [name, spell(name, index)]));
  }

  /** A field that may be null need not be given, in GraphQL or in the code that makes the record. */
  recordField(owner: WantedType, field: WantedField, scope: Scope): RecordField {
    const { code } = this.adaptation;
    const { defaultValue, description, deprecation } = field;
    const mayBeLeftOut = !defaultValue && field.nullability[0] === true;
    // The compiler warns of any default in an input that is readonly, or outside the service's module.
    const takesDefaults = scope.module === code.home && code.typeFor(owner)?.expansion?.record?.isPlain !== false;
    return {
      documentation: { description: owner.kind === "input" ? description : undefined, deprecation },
      annotations: this.spelling.annotations(field, scope),
      type: this.spelling.type(field, scope),
      name: identifier(field.name),
      isOptional: mayBeLeftOut && !takesDefaults,
      defaultValue: defaultValue
        ? this.spelling.value(defaultValue, field.type, scope)
        : mayBeLeftOut
          ? "()"
          : undefined,
    };
  }

  private object(type: WantedType, scope: Scope): ObjectDeclaration {
    const { code } = this.adaptation;
    const own = type.fields.filter((field) => !isInherited(type, field));
    const stored = type.kind === "object" ? own.filter((field) => !this.canReturnError(type, field)) : [];
    return {
      kind: type.kind === "object" ? "class" : "object type",
      isIsolated: type.interfaces
        .flatMap((one) => code.bodyOf(one) ?? [])
        .some(({ node }) => hasQualifier(node, "isolated")),
      inclusions: directInterfaces(type).map((one) => this.spelling.name(one, scope)),
      fields: stored.map((field) => ({
        type: this.valueType(type, field, scope) + (field.nullability[0] ? "?" : ""),
        name: storedName(field),
      })),
      methods: own.map((field) => this.method(type, field, scope)),
    };
  }

  /** An ID is a string, unless a method that this one must match has chosen another type for it. */
  private valueType(owner: WantedType, field: WantedField, scope: Scope): string {
    const model = field.type.name === "ID" ? this.families.of(owner, field).model : undefined;
    const node = model && returnedType(model);
    return this.spelling.nonNullType(field, scope, node && this.draft.copy({ node, scope: model.scope }, scope));
  }

  /** An interface of the code may not allow it. A new class is then given the value, as a panic would end the server. */
  private canReturnError({ interfaces }: WantedType, { name }: WantedField): boolean {
    return interfaces.flatMap((one) => this.adaptation.code.resolverFor(one, name) ?? []).every(canFail);
  }
}

/** Whether an interface has the field from one that it includes, just as it is. */
export function isInherited(type: WantedType, field: WantedField): boolean {
  const outlineOf = (one: WantedField): unknown[] => [
    [one.name, typeInSdl(one), one.description, one.deprecation, one.defaultValue && print(one.defaultValue)],
    one.arguments.map(outlineOf),
  ];
  const included =
    type.kind === "interface" ? directInterfaces(type).flatMap((one) => named(one.fields, field.name) ?? []) : [];
  return included.some((other) => JSON.stringify(outlineOf(other)) === JSON.stringify(outlineOf(field)));
}

export function enumMember({ name, description, deprecation }: Part): EnumMember {
  return { name: identifier(name), documentation: { description, deprecation }, annotations: [] };
}

/** An output record's fields are described on the record, where the compiler finds them only with no quote. */
export function documentationOfType({ description, record, kind, fields }: WantedType): Documentation {
  const described = record && kind === "object" ? fields : [];
  return { description, entries: described.map((field) => [field.name, field.description]) };
}

/** The compiler finds an argument's description only under the name as the parameter spells it. */
export function documentationOfMethod(field: WantedField): Documentation {
  const { description, deprecation } = field;
  return { description, deprecation, entries: field.arguments.map((one) => [identifier(one.name), one.description]) };
}

/** Whether the default is the value that its type has when none is given. */
function hasZeroDefault({ nullability, defaultValue }: WantedField): boolean {
  return (
    !nullability[0] && defaultValue !== undefined && /^(0(\.0+)?|false|""|\[\]|\{\s*\})$/.test(print(defaultValue))
  );
}

function notImplemented(subject: string): string {
  return `return error(${stringLiteral(`${subject} is not implemented`)});`;
}

function storedName({ name }: WantedField): string {
  return name === "self" || name === "init" ? `${name}Value` : identifier(name);
}
