// Resolvers and record fields as GraphQL fields.
import { Kind } from "graphql";
import { findAnnotation } from "../project/annotations";
import { evaluate, type Value } from "../project/constants";
import { type Docs, docsOf, isDeprecated } from "../project/documentation";
import type { Scope } from "../project/module";
import { GRAPHQL } from "../project/resolve";
import { standingOn } from "../project/spans";
import { flatMembers, type Scoped, underlying } from "../project/types";
import type {
  Annotation,
  Expression,
  Metadata,
  Method,
  Name,
  Parameter,
  RecordField,
  TypeNode,
} from "../syntax/summary";
import { descriptionIn } from "./descriptions";
import { createExpansion, type Expansion, type Hop, type Site, siteOf } from "./expansion";
import { mapId, specialParameterOf, TypeMapper } from "./mapType";
import { splitUnion } from "./members";
import {
  createType,
  type Element,
  type Field,
  named,
  nonNullIf,
  type NullableReference,
  type SchemaType,
  type TypeReference,
} from "./model";
import { isNullable, nilIn, nilInField } from "./nil";

const GENERATED_TYPE = "auto-generated type from hierarchical resource path";
const MAP_KEY_DESCRIPTION = "[auto-generated]: The key of the value required from a map";
const NO_ARGUMENTS: readonly Field[] = [];

/** Builds the fields of one declaration. */
export class FieldMapper {
  readonly types: TypeMapper;

  constructor(private readonly expansion: Expansion) {
    this.types = new TypeMapper(expansion);
  }

  /** Gives the field that the method adds to `owner`, which for `get a/b` is `a`. */
  addResolver(resolver: Scoped<Method>, owner: SchemaType, isSubscription: boolean): Field | undefined {
    const { node: method, scope } = resolver;

    const path = method.kind === "remote" ? [method.name] : method.path.filter((segment) => segment.kind === "name");
    // A path with no name is an error, and its types are checked all the same.
    const field = createField(path.at(-1) ?? method.name, scope);
    const chain =
      path.length > 1 ? [...path.slice(0, -1).map((segment) => segmentField(segment, scope)), field] : [field];
    let holder = owner;
    for (let index = 0; index < chain.length - 1; index++) {
      const { name, place } = chain[index] ?? field;
      holder = createType("object", { name, description: GENERATED_TYPE, place });
      this.expansion.steps.push({ kind: "shared field", owner: holder, field: chain[index + 1] ?? field });
    }

    const docs = docsOf(method);
    const hop = hopTo(holder.name, field, method);
    field.description = docs.description;
    field.deprecation = deprecationOf(method);
    field.type = this.returnTypeOf(resolver, siteOf("output", hop), isSubscription);
    if (method.parameters.length > 0) {
      field.arguments = method.parameters
        .filter((parameter) => isArgument(scope, parameter))
        .map((parameter) => this.argumentOf({ node: parameter, scope }, hop, docs));
    }
    this.expansion.resolvers.push({ node: method, scope, owner: holder.name, field });
    return path.length > 0 ? chain[0] : undefined;
  }

  outputFieldOf(source: Scoped<RecordField>, recordDocs: Docs): Field {
    const { node, scope } = source;
    const field = createField(node.name, scope);
    const site = siteOf("output", hopTo(this.expansion.type.name, field));
    field.description = descriptionIn(recordDocs, node.name, "field", this.types.library);
    field.deprecation = deprecationOf(node);
    if (node.type.kind === "map") {
      if (node.isReadonly) this.types.misfit({ node: node.type, scope }, site, { kind: "readonly map" });
      field.type = nonNullIf(!node.isOptional, this.types.mapNullable({ node: node.type.inner, scope }, site));
      const type = nonNullIf(true, named("String"));
      field.arguments = [{ ...createField(node.name, scope), name: "key", description: MAP_KEY_DESCRIPTION, type }];
    } else field.type = this.fieldTypeOf(source, site);
    return field;
  }

  inputFieldOf(source: Scoped<RecordField>): Field {
    const { node, scope } = source;
    const field = createField(node.name, scope);
    field.description = docsOf(node).description;
    field.type = this.fieldTypeOf(source, siteOf("input", hopTo(this.expansion.type.name, field)));
    field.defaultValue = defaultOf(scope, node.defaultValue, node.type);
    return field;
  }

  private fieldTypeOf(source: Scoped<RecordField>, site: Site): TypeReference | undefined {
    const { node: field, scope } = source;
    const type = { node: field.type, scope };
    if (hasIdAnnotation(scope, field.annotations)) {
      const id = this.idOf(type, site, field);
      // The generator overlooks the `?` of an optional ID field.
      if (field.isOptional && id?.kind === Kind.NON_NULL_TYPE) this.types.surprise(type, site, "optional id");
      return id;
    }
    return this.types.map(type, site, field.isOptional ? "found" : nilInField(source, this.types.library));
  }

  private returnTypeOf(
    { node: method, scope }: Scoped<Method>,
    site: Site,
    isSubscription: boolean,
  ): TypeReference | undefined {
    const node =
      method.returnType ?? standingOn(method.path.at(-1) ?? method.name, { kind: "builtin", name: "nil" } as const);
    const type = { node, scope };
    if (isSubscription) return nonNullIf(!isNullable(nilIn(type, this.types.library)), this.eventTypeOf(type, site));
    return hasIdAnnotation(scope, method.returnAnnotations) ? this.idOf(type, site) : this.types.map(type, site);
  }

  /** Nil among a stream's values does not make the field nullable; only a nilable stream does. */
  private eventTypeOf(type: Scoped<TypeNode>, site: Site): NullableReference | undefined {
    const { data, errors, missing } = splitUnion(type);
    for (const one of missing) this.types.missing(one, type, site);
    const [stream] = data;
    if (stream?.kind === "stream" && data.length === 1) {
      this.types.dropErrors(errors, type.scope, site, true);
      return this.types.mapNullable({ node: stream.inner, scope: type.scope }, site);
    }
    return !stream && missing.length > 0 ? undefined : this.types.misfit(type, site, { kind: "not a stream" });
  }

  private argumentOf({ node: parameter, scope }: Scoped<Parameter>, resolver: Hop, docs: Docs): Field {
    const argument = createField(parameter.name, scope);
    const type = { node: parameter.type, scope };
    const { owner, field, method } = resolver;
    const site = siteOf("input", { owner, field, argument: argument.name, place: argument.place, method, parameter });
    // On a parameter, the generator takes any module's annotation of that name.
    const isId = parameter.annotations.some((annotation) => annotation.name.name === "ID");
    argument.description = descriptionIn(docs, parameter.name, "argument", this.types.library);
    argument.type = isId ? this.idOf(type, site, parameter) : this.types.map(type, site);
    argument.defaultValue = defaultOf(scope, parameter.defaultValue, parameter.type);
    return argument;
  }

  /** The type under an ID is checked as usual, except on a parameter, and none of it joins the schema. */
  private idOf(type: Scoped<TypeNode>, site: Site, holder?: RecordField | Parameter): TypeReference | undefined {
    const { type: owner, role, home, misfits } = this.expansion;
    const aside = createExpansion(owner, role, home);
    new TypeMapper(aside).mapNullable(type, site);
    const counts = (kind: string): boolean => kind === "missing" || (kind !== "unmapped" && !site.hop?.parameter);
    misfits.push(...aside.misfits.filter(({ reason }) => counts(reason.kind)));
    this.expansion.isIncomplete ||= aside.isIncomplete;
    const written = mapId(type, home.library);
    // The generator sees no list behind `readonly` or a name, and the compiler checks only IDs that have no default.
    const isReadonly = holder && "isReadonly" in holder && holder.isReadonly;
    const id = isReadonly && isList(written) ? nonNullIf(true, named("ID")) : written;
    if (holder?.defaultValue && !isList(id) && holdsList(type)) this.types.surprise(type, site, "hidden id list");
    return id;
  }
}

function isList(type: TypeReference | undefined): boolean {
  return (type?.kind === Kind.NON_NULL_TYPE ? type.type : type)?.kind === Kind.LIST_TYPE;
}

function holdsList(type: Scoped<TypeNode>): boolean {
  return flatMembers(type).some((member) => underlying(member)?.node.kind === "array");
}

// Fields and hops are made whole and in one way, which keeps the code that reads them fast.
function createField(name: Name, { file }: Scope): Field {
  return {
    name: name.text,
    place: { file, span: name },
    description: undefined,
    deprecation: undefined,
    type: undefined,
    arguments: NO_ARGUMENTS,
    defaultValue: undefined,
  };
}

function hopTo(owner: string, { name, place }: Field, method?: Method): Hop {
  return { owner, field: name, argument: undefined, place, method, parameter: undefined };
}

function segmentField(segment: Name, scope: Scope): Field {
  return { ...createField(segment, scope), type: nonNullIf(true, named(segment.text)) };
}

/** A rest parameter is not among the parameters that the compiler lists. */
export function isArgument(scope: Scope, parameter: Parameter): boolean {
  return parameter.kind !== "rest" && !specialParameterOf({ node: parameter.type, scope });
}

export function hasIdAnnotation(scope: Scope, annotations: readonly Annotation[]): boolean {
  return annotations.length > 0 && findAnnotation(scope, annotations, GRAPHQL, "ID") !== undefined;
}

export function deprecationOf(metadata: Metadata): Element["deprecation"] {
  if (!isDeprecated(metadata)) return undefined;
  const reason = docsOf(metadata).deprecation?.text.replace(/\n+/g, " ");
  return { reason: reason === "" ? undefined : reason };
}

/** A default of nil is no default at all. */
function defaultOf(scope: Scope, expression: Expression | undefined, type: TypeNode): Value | undefined {
  return expression && expression.kind !== "nil" ? evaluate(scope, expression, type) : undefined;
}
