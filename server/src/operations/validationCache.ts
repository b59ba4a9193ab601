// Keeps each validation for as long as its document lasts, and what it learnt from the schema stays true.
import type { ExecutableDefinitionNode } from "graphql";
import { remembered } from "../project/caches/remembered";
import type { ParsedDocument } from "./parse";
import { holdFor } from "./schemas/facts";
import type { Served } from "./schemas/served";
import { validateDocument, type Validation } from "./validate";

interface Known {
  bySchema: WeakMap<Served, Validation>;
  /** The last that was used comes first. An edit makes a new schema, for which one of these may hold. */
  recent: Validation[];
}

const MAX_RECENT = 4;
const known = new WeakMap<ExecutableDefinitionNode | ParsedDocument, Known>();

/** How many have been made, for tests and the benchmark. */
export const validations = { count: 0 };

export function validationOf(document: ParsedDocument, served: Served, chosen?: ExecutableDefinitionNode): Validation {
  const entry = remembered(known, chosen ?? document, (): Known => ({ bySchema: new WeakMap(), recent: [] }));
  return remembered(entry.bySchema, served, (): Validation => {
    let validation = entry.recent.find(({ facts }) => holdFor(served, facts));
    if (!validation) {
      validations.count++;
      validation = validateDocument(document, served, chosen);
    }
    entry.recent = [...new Set([validation, ...entry.recent])].slice(0, MAX_RECENT);
    return validation;
  });
}

/** Those for which it is valid, or else the nearest. */
export function likeliest(document: ParsedDocument, schemas: Served[], chosen?: ExecutableDefinitionNode): Served[] {
  if (schemas.length < 2) return schemas;
  const valid = schemas.filter((served) => isValidFor(document, served, chosen));
  return valid.length > 0 ? valid : nearestFirst(document, schemas, chosen).slice(0, 1);
}

export function isValidFor(document: ParsedDocument, served: Served, chosen?: ExecutableDefinitionNode): boolean {
  return validationOf(document, served, chosen).faults.length === 0;
}

export function nearestFirst(document: ParsedDocument, schemas: Served[], chosen?: ExecutableDefinitionNode): Served[] {
  if (schemas.length < 2) return schemas;
  return schemas
    .map((served) => ({ served, ...validationOf(document, served, chosen) }))
    .sort((a, b) => b.knownFieldCount - a.knownFieldCount || a.faults.length - b.faults.length)
    .map(({ served }) => served);
}
