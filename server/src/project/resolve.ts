import type { Import, Reference, TypeNode } from "../syntax/summary";
import { type Definition, isType, Module, type Scope } from "./module";

export const GRAPHQL = "ballerina/graphql";
export const SUBGRAPH = "ballerina/graphql.subgraph";
export const UUID = "ballerina/uuid";

/** The language library's modules that need no import. */
const PREDECLARED_PREFIXES = new Set(
  "boolean decimal error float function future int map object stream string table transaction typedesc xml".split(" "),
);

/** Every module has these from `lang.annotations`. */
export const PREDECLARED_TYPES = ["Thread", "StrandData"];

export type Resolution =
  | { kind: "found"; definition: Definition }
  /** A type of the language library, such as `int:Signed32`. */
  | { kind: "language"; name: string }
  /** Certainly nowhere. `module` is where it was looked for, if its prefix is imported. */
  | { kind: "unknown"; module: Module | undefined }
  /** A type that its module does not make public. */
  | { kind: "private"; definition: Definition }
  /** Not on this machine. `module` is set if some of its module is known. */
  | { kind: "unresolved"; remedy: string; module?: Module }
  /** It may be in text that an error has made unreadable. That error speaks for it. */
  | { kind: "obscured" };

export function resolve(scope: Scope, reference: Reference): Resolution {
  const { prefix, name } = reference;
  if (prefix === undefined) return resolveIn(scope.module, name);

  const library = /^ballerina\/lang\.(.*)/.exec(moduleIdOf(scope, reference) ?? "")?.[1];
  if (library !== undefined) return { kind: "language", name: `${library}:${name}` };
  const imported = scope.importOf(prefix);
  if (!imported) return scope.module.hasLostText ? { kind: "obscured" } : { kind: "unknown", module: undefined };
  const module = scope.module.options.importModule(imported);
  if (!(module instanceof Module)) return { kind: "unresolved", remedy: module.remedy };
  const found = resolveIn(module, name);
  const isPrivate = found.kind === "found" && isType(found.definition) && !found.definition.declaration.isPublic;
  return isPrivate ? { kind: "private", definition: found.definition } : found;
}

function resolveIn(module: Module, name: string): Resolution {
  const definition = module.lookUp(name);
  if (definition) return { kind: "found", definition };
  const { gap, origin } = module.options;
  if (origin === "user" && module.hasLostText) return { kind: "obscured" };
  return gap === undefined ? { kind: "unknown", module } : { kind: "unresolved", remedy: gap, module };
}

export function definitionOf(scope: Scope, reference: Reference): Definition | undefined {
  const resolution = resolve(scope, reference);
  return resolution.kind === "found" ? resolution.definition : undefined;
}

/** The module that a name is in, as in `ballerina/graphql`, going by the imports alone: nothing is read. */
export function moduleIdOf(scope: Scope, { prefix }: Reference): string | undefined {
  if (prefix === undefined) return scope.module.options.id;
  const imported = scope.importOf(prefix);
  if (imported) return idOfImport(scope, imported);
  return PREDECLARED_PREFIXES.has(prefix) ? `ballerina/lang.${prefix}` : undefined;
}

export function idOfImport(scope: Scope, { organisation, module }: Import): string {
  const { id } = scope.module.options;
  return `${organisation ?? id.slice(0, id.indexOf("/"))}/${module}`;
}

/** Whether a type is written as that name of that module, under any prefix. An alias of it is not. */
export function names(scope: Scope, type: TypeNode | undefined, moduleId: string, name: string): boolean {
  return type?.kind === "reference" && type.name === name && moduleIdOf(scope, type) === moduleId;
}
