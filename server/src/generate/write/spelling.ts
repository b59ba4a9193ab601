// GraphQL types and values as Ballerina text, for one file.
import { type ConstObjectValueNode, type ConstValueNode, Kind } from "graphql";
import type { Scope } from "../../project/module";
import { GRAPHQL } from "../../project/resolve";
import { flatMembers, isBuiltin } from "../../project/types";
import type { Draft } from "../../rules/kit/fixing/draft";
import type { Adaptation } from "../adapt/adaptation";
import type { Declaration } from "../ballerina/declarations";
import { stringLiteral } from "../ballerina/literals";
import { identifier, unusedName } from "../../rules/kit/fixing/identifiers";
import type { Modules } from "../existing/modules";
import { named, type WantedField, type WantedType } from "../wanted/model";

export class Spelling {
  /** Those that the values so far have needed, by the names that they should have. */
  readonly constants = new Map<string, Declaration>();

  constructor(
    private readonly adaptation: Adaptation,
    private readonly modules: Modules,
    private readonly draft: Draft,
  ) {}

  name(type: WantedType, scope: Scope): string {
    if (type.name === "Upload" && type.kind === "scalar") return this.draft.spell(scope, GRAPHQL, "Upload");
    if (type.kind === "scalar") return type.name === "ID" ? "string" : type.name.toLowerCase();
    const existing = this.adaptation.code.typeFor(type);
    if (!existing || existing.definition) return this.inModuleOf(type, type.name, scope);
    return `(${type.members.map((member) => this.name(member, scope)).join("|")})`;
  }

  /** Without the outermost `?`, which a return type has after `error`. */
  nonNullType({ type, nullability }: WantedField, scope: Scope, name = this.name(type, scope)): string {
    return nullability.slice(1).reduceRight((inner, isNullable) => `${inner}${isNullable ? "?" : ""}[]`, name);
  }

  type(field: WantedField, scope: Scope, name?: string): string {
    return this.nonNullType(field, scope, name) + (field.nullability[0] ? "?" : "");
  }

  annotations({ type }: WantedField, scope: Scope): string[] {
    return type.name === "ID" ? [`@${this.draft.spell(scope, GRAPHQL, "ID")}`] : [];
  }

  /** `hidden` has the names of the parameters around it, which would be taken for enum members of those names. */
  value(value: ConstValueNode, type: WantedType, scope: Scope, hidden: string[] = []): string {
    switch (value.kind) {
      case Kind.NULL:
        return "()";
      case Kind.BOOLEAN:
        return String(value.value);
      case Kind.STRING:
        return stringLiteral(value.value);
      case Kind.ENUM:
        return hidden.includes(value.value) ? stringLiteral(value.value) : this.inModuleOf(type, value.value, scope);
      case Kind.LIST:
        return `[${value.values.map((item) => this.value(item, type, scope, hidden)).join(", ")}]`;
      case Kind.OBJECT:
        return this.mapping(value, type, scope, hidden);
      default:
        return this.number(value.value, type, scope);
    }
  }

  private mapping({ fields }: ConstObjectValueNode, type: WantedType, scope: Scope, hidden: string[]): string {
    const given = fields.map(({ name, value }) => {
      const inner = named(type.fields, name.value)?.type ?? type;
      return `${identifier(name.value)}: ${this.value(value, inner, scope, hidden)}`;
    });
    // A record of the code may require a field that GraphQL lets one leave out.
    const required = (this.adaptation.code.typeFor(type)?.expansion?.record?.fields ?? [])
      .filter(({ node }) => !node.isOptional && !node.defaultValue)
      .filter(({ node, scope }) => flatMembers({ node: node.type, scope }).some((one) => isBuiltin(one.node, "nil")))
      .filter(({ node }) => !fields.some(({ name }) => name.value === node.name.text));
    return `{${[...given, ...required.map(({ node }) => `${identifier(node.name.text)}: ()`)].join(", ")}}`;
  }

  /** The compiler cannot read a sign in a default, and the service would report `""`. It can read a constant. */
  private number(digits: string, type: WantedType, scope: Scope): string {
    const { code, schema } = this.adaptation;
    const primitive = type.name.toLowerCase();
    // Digits alone are an int first, and must fit one.
    const literal = primitive !== "int" && /^-?\d{19,}$/.test(digits) ? `${digits}.0` : digits;
    if (!digits.startsWith("-") || scope.module !== code.home) return literal;
    const suffix = primitive === "int" ? "" : `_${primitive}`;
    const wanted = `MINUS_${digits.slice(1).replace("-", "_MINUS_").replace(/\W/g, "_")}${suffix}`.toUpperCase();
    const isOurs = (name: string): boolean => {
      const { declaration } = code.home.lookUp(name) ?? {};
      return (
        declaration?.kind === "constant" && code.home.lookUp(name)?.scope.file.textOf(declaration.value) === literal
      );
    };
    const isInSchema = (name: string): boolean =>
      schema.types.some((one) => one.name === name || named(one.values, name));
    const name = unusedName(wanted, (one) => !isOurs(one) && (code.declarationsOf(one).length > 0 || isInSchema(one)));
    const constant = { kind: "constant", name, type: primitive, value: literal } as const;
    if (!isOurs(name)) this.constants.set(wanted, { ...constant, documentation: {}, annotations: [] });
    return name;
  }

  private inModuleOf(type: WantedType, name: string, scope: Scope): string {
    return this.draft.spell(scope, this.modules.moduleOf(type).options.id, identifier(name));
  }
}
