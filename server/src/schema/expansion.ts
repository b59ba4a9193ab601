// What one declaration gives to a schema. It holds names, not other expansions, so an edit outdates few of them.
import type { Definition, Module } from "../project/module";
import type { Resolution } from "../project/resolve";
import type { Scoped } from "../project/types";
import type { Method, Parameter, RecordField, TypeNode } from "../syntax/summary";
import type { Field, Role, SchemaType, SourcePlace } from "./model";

export interface Expansion {
  type: SchemaType;
  role: Role;
  /** The module of the service. The compiler looks only there for implementations and default values. */
  home: Module;
  /** What the walk does next, in the official generator's order. */
  steps: Step[];
  misfits: Misfit[];
  surprises: Surprise[];
  /** Of a service, a class or an interface: all its methods, and those that are fields. */
  methods: Scoped<Method>[];
  resolvers: Resolver[];
  record?: RecordFacts;
  /** Some of its source was lost to a syntax error, or is in a type that is not on this machine. */
  isIncomplete: boolean;
  /** Where the latest walk has been. Every edit walks again, and a table of thousands would add a fifth to its time. */
  readonly mark: { walk: number; index: number; isPrinted: boolean };
}

interface RecordFacts {
  fields: Scoped<RecordField>[];
  /** Written as `record {…}`, not `readonly & record {…}`, which the compiler checks less. */
  isPlain: boolean;
  /** Equal for any two records of one shape. */
  fieldNames: string;
}

export interface Resolver extends Scoped<Method> {
  /** The type that holds the field. For `get a/b` that is `a`. */
  owner: string;
  field: Field;
}

/** A field or an argument on the way from a service to a type. */
export interface Hop {
  owner: string;
  field: string;
  argument?: string;
  place: SourcePlace;
  method?: Method;
  parameter?: Parameter;
}

/** Where a type is written. */
export interface Site {
  role: Role;
  /** Absent for a union's member, an interface's implementation and an entity. */
  hop: Hop | undefined;
  /** The names of the type definitions that were looked through to get here. */
  via: readonly SourcePlace[];
  /** How many lists are around it. */
  dimensions: number;
}

export interface UseStep extends Site {
  kind: "use";
  place: SourcePlace;
  target: Definition | Expansion;
}

export type Step =
  | UseStep
  | (Site & { kind: "upload"; place: SourcePlace })
  /** A field of a root type or a path segment's type, which many resolvers add to. */
  | { kind: "shared field"; owner: SchemaType; field: Field };

/** A Ballerina type with no GraphQL type where it stands. */
export interface Misfit extends Site {
  type: Scoped<TypeNode>;
  place: SourcePlace;
  reason: MisfitReason;
}

export type MisfitReason =
  | { kind: "unsupported" | "any" | "nil" | "error" | "no data" | "anonymous record" | "not a stream" | "cyclic" }
  | { kind: "too deep" | "input union" | "upload field" | "context" | "readonly map" }
  /** An error type in a union that the generator does not drop. */
  | { kind: "kept error"; why: "intersection" | "named"; isBesideStream: boolean }
  | { kind: "alias" | "plain class" | "no implementation" | "non-distinct implementation"; definition: Definition }
  | { kind: "union members"; members: Scoped<TypeNode>[] }
  | { kind: "missing"; resolution: Resolution }
  /** The compiler's checks let it through, and its generator has no type for it. */
  | { kind: "unmapped"; what: "named array" | "int subtype" | "named intersection" | "anonymous record" | "constant" };

/** A type that has a GraphQL type, which is not, or may not be, the one that it suggests. */
export interface Surprise extends Site {
  type: Scoped<TypeNode>;
  kind:
    | "behind readonly"
    | "perhaps behind readonly"
    | "behind name"
    | "optional id"
    | "hidden id list"
    | "perhaps kept error";
}

export function createExpansion(type: SchemaType, role: Role, home: Module): Expansion {
  return {
    type,
    role,
    home,
    steps: [],
    misfits: [],
    surprises: [],
    methods: [],
    resolvers: [],
    record: undefined,
    isIncomplete: false,
    mark: { walk: 0, index: -1, isPrinted: false },
  };
}

export function siteOf(role: Role, hop?: Hop): Site {
  return { role, hop, via: NOWHERE, dimensions: 0 };
}

const NOWHERE: readonly SourcePlace[] = [];

export function coordinateOf({ owner, field, argument }: Hop): string {
  return `${owner}.${field}${argument === undefined ? "" : `(${argument}:)`}`;
}

/** The compiler does not look at the type of a parameter that has any annotation. */
export function isCheckedAt(hop: Hop | undefined): boolean {
  return !hop?.parameter?.annotations.length;
}
