// The one mapping from Ballerina types to GraphQL types.
import type { NamedTypeNode } from "graphql";
import type { Library } from "../project/library/version";
import { memoise } from "../project/caches/memo";
import { type Definition, isKind, type Module, type Scope } from "../project/module";
import { definitionOf, GRAPHQL, names, resolve } from "../project/resolve";
import { flatMembers, hasQualifier, isErrorType, type Scoped, withoutReadonly } from "../project/types";
import type { Reference, TypeDefinition, TypeNode } from "../syntax/summary";
import {
  createExpansion,
  type Expansion,
  type MisfitReason,
  type Site,
  type Surprise,
  type UseStep,
} from "./expansion";
import { implementationsOf } from "./implementations";
import { isDistinctServiceClass, keptError, type Missing, missingBehind, splitUnion } from "./members";
import { createType, listOf, named, nonNullIf, type NullableReference, placeOf, type TypeReference } from "./model";
import { isNullable, type Nil, nilIn } from "./nil";

/** How many type definitions one type may be looked through. Records, classes and unions start afresh. */
export const MAX_ALIAS_DEPTH = 100;
/** How many lists may be around a type, through all those definitions. */
export const MAX_LIST_DEPTH = 100;

export const GENERATED_UNION = "auto-generated union type from Ballerina";

const PRIMITIVES = new Map([
  ["string", named("String")],
  ["int", named("Int")],
  ["float", named("Float")],
  ["boolean", named("Boolean")],
  ["decimal", named("Decimal")],
]);

const SCALAR_DESCRIPTIONS = {
  Decimal:
    "The `Decimal` type corresponds to a subset of IEEE 754-2008 128-bit decimal (radix 10) floating point numbers",
  Upload: "The `Upload` type represents file upload in a GraphQL schema",
};

type Mapped = NullableReference | undefined;

/** Maps the types written in one declaration, and notes in its expansion what they use and what does not fit. */
export class TypeMapper {
  constructor(private readonly expansion: Expansion) {}

  get library(): Library {
    return this.expansion.home.library;
  }

  /** Non-null unless the generator finds nil in it. */
  map(type: Scoped<TypeNode>, site: Site, nil: Nil = nilIn(type, this.library)): TypeReference | undefined {
    if (nil !== "absent" && nil !== "found") this.surprise(type, site, nil);
    return nonNullIf(!isNullable(nil), this.mapNullable(type, site));
  }

  mapNullable(type: Scoped<TypeNode>, site: Site): Mapped {
    const { node, scope } = type;
    switch (node.kind) {
      case "builtin":
        return this.mapBuiltin(type, node.name, site);
      case "reference":
        return this.mapName({ node, scope }, site);
      case "optional":
      case "union":
        return this.mapUnion(type, site);
      case "array":
        if (site.dimensions >= MAX_LIST_DEPTH) return this.misfit(type, site, { kind: "too deep" });
        return listOf(this.map({ node: node.inner, scope }, insideList(site)));
      case "table":
        if (site.role === "input") break;
        return listOf(nonNullIf(true, this.mapNullable({ node: node.inner, scope }, site)));
      case "intersection": {
        const inner = withoutReadonly(node);
        if (inner?.kind === "record") return this.misfit(type, site, { kind: "unmapped", what: "anonymous record" });
        if (inner) return this.mapNullable({ node: inner, scope }, site);
        break;
      }
      case "record":
        return this.misfit(type, site, { kind: "anonymous record" });
    }
    return this.misfit(type, site, { kind: "unsupported" });
  }

  /** The members of a GraphQL union, by name. */
  mapUnionMembers(union: Scoped<TypeNode>, site: Site): string[] {
    const { scope } = union;
    const { data, errors, missing } = splitUnion(union);
    for (const one of missing) this.missing(one, union, site);
    this.dropErrors(errors, scope, site);
    const members: string[] = [];
    const unfit: Scoped<TypeNode>[] = [];
    for (const node of data) {
      const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
      if (!definition || !isDistinctServiceClass(definition)) unfit.push({ node, scope });
      else members.push(this.use(definition, { node, scope }, site).name.value);
    }
    // Where no member fits, the mistake is the union itself.
    if (members.length === 0) this.misfit(union, site, { kind: "union members", members: unfit });
    else for (const member of unfit) this.misfit(member, site, { kind: "union members", members: [member] });
    return members;
  }

  misfit(type: Scoped<TypeNode>, site: Site, reason: MisfitReason): Mapped {
    this.expansion.misfits.push({ ...site, type, place: placeOf(type), reason });
    return undefined;
  }

  surprise(type: Scoped<TypeNode>, site: Site, kind: Surprise["kind"]): void {
    this.expansion.surprises.push({ ...site, type, kind });
  }

  /** The errors of an output's union are no part of its GraphQL type, where the generator knows them for errors. */
  dropErrors(errors: TypeNode[], scope: Scope, site: Site, isBesideStream = false): void {
    for (const node of errors) {
      const why = keptError({ node, scope }, this.library);
      if (why === "in doubt") this.surprise({ node, scope }, site, "perhaps kept error");
      else if (why) this.misfit({ node, scope }, site, { kind: "kept error", why, isBesideStream });
    }
  }

  missing(missing: Missing, written: Scoped<TypeNode>, site: Site): Mapped {
    this.expansion.isIncomplete = true;
    const via = missing.scope === written.scope ? site.via : [...site.via, placeOf(written)];
    return this.misfit(missing, { ...site, via }, { kind: "missing", resolution: missing.resolution });
  }

  private mapBuiltin(type: Scoped<TypeNode>, name: string, site: Site): Mapped {
    if (name === "decimal") return this.useScalar("Decimal", type, site);
    const scalar = PRIMITIVES.get(name);
    if (scalar) return scalar;
    if (site.role === "input") return this.misfit(type, site, { kind: "unsupported" });
    if (name === "any" || name === "anydata") return this.misfit(type, site, { kind: "any" });
    return this.misfit(type, site, { kind: name === "nil" || name === "error" ? name : "unsupported" });
  }

  private mapUnion(union: Scoped<TypeNode>, site: Site): Mapped {
    const { scope } = union;
    const { data, errors, missing } = splitUnion(union);
    if (data.length > 1 && site.role === "output") return this.mapUnnamedUnion(union, site);
    for (const one of missing) this.missing(one, union, site);
    const [node] = data;
    if (!node) return missing.length > 0 ? undefined : this.misfit(union, site, { kind: "no data" });
    if (data.length > 1) return this.misfit(union, site, { kind: "input union" });
    if (site.role === "output") {
      this.dropErrors(errors, scope, site);
      return this.mapNullable({ node, scope }, site);
    }

    for (const error of errors) this.misfit({ node: error, scope }, site, { kind: "unsupported" });
    if (isConstant(scope, node)) return this.misfit({ node, scope }, site, { kind: "unmapped", what: "constant" });
    return this.mapNullable({ node, scope }, site);
  }

  private mapUnnamedUnion(union: Scoped<TypeNode>, site: Site): Mapped {
    const type = createType("union", { name: "", description: GENERATED_UNION, place: placeOf(union) });
    const target = createExpansion(type, "output", this.expansion.home);
    const position = this.expansion.steps.length;
    type.members = this.mapUnionMembers(union, site);
    // With the others at fault, a lone member would lose its name to the union.
    if (type.members.length < 2) return undefined;
    type.name = type.members.join("_");
    // The union is printed before its members.
    this.expansion.steps.splice(position, 0, useStep(target, union, site));
    return named(type.name);
  }

  private mapName(type: Scoped<Reference>, site: Site): Mapped {
    const { node, scope } = type;
    if (node.prefix !== undefined) {
      if (names(scope, node, GRAPHQL, "Upload")) return this.mapUpload(type, site);
      if (site.role === "input" && specialParameterOf(type)) return this.misfit(type, site, { kind: "context" });
    }
    const resolution = resolve(scope, node);
    if (resolution.kind === "language") return this.mapLanguageType(type, resolution.name, site);
    if (resolution.kind !== "found") return this.missing({ ...type, resolution }, type, site);

    const { definition } = resolution;
    if (isKind(definition, "type")) return this.mapDefinedType(type, definition, site);
    const { declaration } = definition;
    if (declaration.kind === "enum" && !definition.member) return this.use(definition, type, site);
    if (declaration.kind === "variable" || declaration.kind === "function") {
      return this.missing({ ...type, resolution: { kind: "unknown", module: definition.scope.module } }, type, site);
    }
    if (site.role === "input") return this.misfit(type, site, { kind: "unsupported" });
    if (declaration.kind !== "class") return this.misfit(type, site, { kind: "unmapped", what: "constant" });
    if (hasQualifier(declaration, "service")) return this.use(definition, type, site);
    return this.misfit(type, site, { kind: "plain class", definition });
  }

  private mapLanguageType(type: Scoped<TypeNode>, name: string, site: Site): Mapped {
    if (name === "string:Char") return PRIMITIVES.get("string");
    if (!INT_SUBTYPE.test(name)) return this.misfit(type, site, { kind: "unsupported" });
    this.misfit(type, site, { kind: "unmapped", what: "int subtype" });
    return PRIMITIVES.get("int");
  }

  private mapUpload(type: Scoped<TypeNode>, site: Site): Mapped {
    if (site.role === "output") return this.misfit(type, site, { kind: "unsupported" });
    // As the whole type of a record's field, and only there, the compiler takes it for an ordinary record.
    const isWholeField = this.expansion.record?.fields.some((field) => field.node.type === type.node);
    if (isWholeField) return this.misfit(type, site, { kind: "upload field" });
    this.expansion.steps.push({ kind: "upload", ...site, place: placeOf(type) });
    return this.useScalar("Upload", type, site);
  }

  private mapDefinedType(type: Scoped<Reference>, definition: Definition<TypeDefinition>, site: Site): Mapped {
    const body = { node: definition.declaration.type, scope: definition.scope };
    const { node } = body;
    if ((withoutReadonly(node) ?? node).kind === "record") return this.use(definition, type, site);
    if (isErrorType(body)) return this.misfit(type, site, { kind: site.role === "input" ? "unsupported" : "error" });
    if (node.kind === "object") return this.mapInterface(type, definition, site);

    const inner = { ...site, via: [...site.via, placeOf(type)] };
    const missing = missingBehind(body);
    if (missing) return this.missing(missing, body, inner);
    if (node.kind === "reference" || (node.kind === "builtin" && PRIMITIVES.has(node.name))) {
      return this.misfit(type, site, { kind: "alias", definition });
    }
    const isUnion = node.kind === "union" || node.kind === "optional";
    if (isUnion && site.role === "output" && splitUnion(body).data.length > 1) return this.use(definition, type, site);
    if (site.via.some(({ span }) => span === type.node)) return this.misfit(type, site, { kind: "cyclic" });
    if (site.via.length >= MAX_ALIAS_DEPTH) return this.misfit(type, site, { kind: "too deep" });

    const faults = this.expansion.misfits.length;
    const mapped = this.mapNullable(body, inner);
    if (this.expansion.misfits.length > faults) return mapped;
    if (node.kind === "array") this.misfit(type, site, { kind: "unmapped", what: "named array" });
    if (node.kind === "intersection") this.misfit(type, site, { kind: "unmapped", what: "named intersection" });
    return mapped;
  }

  /** Also for an interface that is reached as another's implementation. */
  mapInterface(type: Scoped<TypeNode>, definition: Definition<TypeDefinition>, site: Site): Mapped {
    if (site.role === "input") return this.misfit(type, site, { kind: "unsupported" });
    const { home } = this.expansion;
    if (implementationsOf(home, definition).length > 0) return this.use(definition, type, site);
    const isSure = !home.hasLostText && home.options.gap === undefined && !home.objects().some(isBrokenObject);
    if (isSure) return this.misfit(type, site, { kind: "no implementation", definition });
    this.expansion.isIncomplete = true;
    return this.use(definition, type, site);
  }

  use(target: Definition, type: Scoped<TypeNode>, site: Site): NamedTypeNode {
    this.expansion.steps.push(useStep(target, type, site));
    return named(target.declaration.name.text);
  }

  private useScalar(name: keyof typeof SCALAR_DESCRIPTIONS, type: Scoped<TypeNode>, site: Site): Mapped {
    this.expansion.steps.push(useStep(scalarsOf(this.expansion.home)[name], type, site));
    return named(name);
  }
}

function insideList({ role, hop, via, dimensions }: Site): Site {
  return { role, hop, via, dimensions: dimensions + 1 };
}

function useStep(target: UseStep["target"], type: Scoped<TypeNode>, { role, hop, via, dimensions }: Site): UseStep {
  return { kind: "use", role, hop, via, dimensions, place: placeOf(type), target };
}

const scalarsOf = memoise((home: Module) => {
  const scalar = (name: keyof typeof SCALAR_DESCRIPTIONS): Expansion =>
    createExpansion(createType("scalar", { name, description: SCALAR_DESCRIPTIONS[name] }), "output", home);
  return { Decimal: scalar("Decimal"), Upload: scalar("Upload") };
});

const INT_SUBTYPE = /^int:(Signed|Unsigned)(8|16|32)$/;

/** `ID`, in as many lists as the type has. */
export function mapId(type: Scoped<TypeNode>, library: Library, depth = 0): TypeReference | undefined {
  const { kind } = type.node;
  const members = kind === "union" || kind === "optional" ? flatMembers(type) : [type];
  const [item] = members.flatMap(({ node, scope }) => (node.kind === "array" ? [{ node: node.inner, scope }] : []));
  const items = item && depth < MAX_LIST_DEPTH ? mapId(item, library, depth + 1) : undefined;
  return nonNullIf(!isNullable(nilIn(type, library)), listOf(items) ?? named("ID"));
}

/** The parameters that the runtime fills in. They are never arguments. */
export function specialParameterOf({ node, scope }: Scoped<TypeNode>): "Context" | "Field" | undefined {
  if (node.kind !== "reference" || (node.name !== "Context" && node.name !== "Field")) return undefined;
  return names(scope, node, GRAPHQL, node.name) ? node.name : undefined;
}

function isConstant(scope: Scope, node: TypeNode): boolean {
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  return node.kind === "singleton" || definition?.declaration.kind === "constant" || definition?.member !== undefined;
}

function isBrokenObject({ declaration }: Definition): boolean {
  const body = declaration.kind === "type" ? declaration.type : declaration;
  return "broken" in body && body.broken && body.kind !== "record";
}
