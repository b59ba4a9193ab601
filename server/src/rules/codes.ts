// Every diagnostic code. An error means that the official compiler would refuse the program too.

export type Severity = "error" | "warning" | "information" | "hint";

const ERRORS = {
  GRAPHQL_101: "A remote method in an object type",
  GRAPHQL_102: "A type that cannot be an output",
  GRAPHQL_103: "A type that cannot be an input",
  GRAPHQL_104: "A field with no return type",
  GRAPHQL_105: "A field that has only errors and nil",
  GRAPHQL_106: "An object type's accessor is not get",
  GRAPHQL_107: "A service on several listeners",
  GRAPHQL_108: "A field that returns only an error",
  GRAPHQL_109: "Listener options with an http:Listener",
  GRAPHQL_110: "A union member that is not a distinct service class",
  GRAPHQL_111: "A field name that starts with two underscores",
  GRAPHQL_112: "A field of type any or anydata",
  GRAPHQL_113: "A service or an object type with no field",
  GRAPHQL_114: "An input record used as an output",
  GRAPHQL_115: "An output record used as an input",
  GRAPHQL_116: "An interface that is not distinct",
  GRAPHQL_117: "A path parameter",
  GRAPHQL_118: "A resource path with no name",
  GRAPHQL_119: "An upload outside a mutation",
  GRAPHQL_120: "Uploads in nested lists",
  GRAPHQL_121: "An input that has only errors and nil",
  GRAPHQL_122: "A union as an input",
  GRAPHQL_123: "An implementation that is not distinct",
  GRAPHQL_124: "A subscription with a hierarchical path",
  GRAPHQL_125: "A subscription that returns no stream",
  GRAPHQL_126: "A service's accessor is not get or subscribe",
  GRAPHQL_128: "A resource method in an interceptor",
  GRAPHQL_129: "An interceptor's remote method is not execute",
  GRAPHQL_130: "An anonymous record as an output",
  GRAPHQL_131: "An anonymous record as an input",
  GRAPHQL_132: "A class that is not a service class",
  GRAPHQL_133: "A mutation name that federation reserves",
  GRAPHQL_134: "A resource name that federation reserves",
  GRAPHQL_135: "An output type name that federation reserves",
  GRAPHQL_136: "An input type name that federation reserves",
  GRAPHQL_139: "A type alias",
  GRAPHQL_140: "An ID of a type that cannot be one",
  GRAPHQL_141: "A prefetch method with no context",
  GRAPHQL_142: "A prefetch parameter that the resolver lacks",
  GRAPHQL_143: "A prefetch method that returns a value",
  GRAPHQL_144: "A prefetch method that is not there",
  GRAPHQL_145: "A prefetch method for a subscription",
  GRAPHQL_146: "An empty record as an output",
  GRAPHQL_147: "An empty record as an input",
  GRAPHQL_148: "A service setting that the compiler writes",
  SYNTAX: "A syntax error",
  UNKNOWN_TYPE: "A type that is not declared",
  LIMIT: "Input past a limit",
  UNREADABLE: "A file that cannot be read",
} as const;

const WARNINGS = {
  GRAPHQL_201: "A deprecated input field",
  GRAPHQL_202: "A prefetch method name that is not a literal",
  GRAPHQL_203: "An entity annotation with a spread or computed field",
  GRAPHQL_204: "An entity key that is not a literal",
  GRAPHQL_205: "A default value that the compiler cannot find",
  GRAPHQL_206: "A default mapping without explicit fields",
  GRAPHQL_207: "A default value that is not a literal",
  GRAPHQL_208: "A default list with a spread",
  GRAPHQL_209: "A default included from another module",
  GRAPHQL_210: "Defaults of an input type that the compiler cannot find",
  PARAMETER_ORDER: "Context and Field parameters out of order",
  NAME_COLLISION: "Two things of one name in a schema",
  INVALID_SCHEMA: "A schema that GraphQL does not allow",
  UNRESOLVED_TYPE: "A type that is not on this machine",
  STARTUP_FAILURE: "A service that passes the checks and cannot start",
  UNCHECKED_TYPE: "An invalid type that the compiler does not look at",
  ENTITY_KEY: "An entity key that names no field",
  LOST_DOCUMENTATION: "Documentation that does not reach the schema",
  INVALID_OPERATION: "A client operation that the service would refuse",
  RESPONSE_TYPE: "A record that cannot hold an operation's answer",
  STALE_SCHEMA: "A schema file that no longer matches its service",
  INVALID_SETTING: "A setting that is not understood",
} as const;

export type Code = keyof typeof ERRORS | keyof typeof WARNINGS;

export const TITLES: Record<Code, string> = { ...ERRORS, ...WARNINGS };

export function isCode(text: string): text is Code {
  return Object.hasOwn(TITLES, text);
}

export function defaultSeverityOf(code: Code): Severity {
  return code in ERRORS ? "error" : "warning";
}

export function isOfficial(code: Code): boolean {
  return code.startsWith("GRAPHQL_");
}

/** Errors, and the warnings that leave the served schema unknown or broken. Settings do not change this. */
export function blocksExport(code: Code): boolean {
  return code in ERRORS || ["INVALID_SCHEMA", "UNRESOLVED_TYPE", "STARTUP_FAILURE", "UNCHECKED_TYPE"].includes(code);
}
