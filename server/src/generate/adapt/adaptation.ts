import type { ExistingCode } from "../existing/code";
import type { Notes } from "../notes";
import type { WantedSchema } from "../wanted/model";

/** The Ballerina types that a custom scalar can be, and the scalar that clients then see. */
export const SCALAR_TYPES = {
  string: "String",
  int: "Int",
  float: "Float",
  decimal: "Decimal",
  boolean: "Boolean",
  id: "ID",
  upload: "Upload",
} as const;

export type ScalarType = keyof typeof SCALAR_TYPES;

export interface Choices {
  /** Write object types as records where they can be. */
  useRecords: boolean;
  /** By the names of custom scalars. */
  scalars: ReadonlyMap<string, ScalarType>;
}

/** What each step that changes the schema works on. */
export interface Adaptation {
  schema: WantedSchema;
  code: ExistingCode;
  notes: Notes;
  choices: Choices;
}

export function isScalarType(name: unknown): name is ScalarType {
  return typeof name === "string" && Object.hasOwn(SCALAR_TYPES, name);
}
