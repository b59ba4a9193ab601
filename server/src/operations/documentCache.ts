// Keeps the parse and the validations of each document for as long as some call of the package has that text.
import type { OperationDefinitionNode } from "graphql";
import type { Package } from "../project/package";
import type { DocumentText } from "./clients/documentText";
import { type Parse, type ParsedDocument, parseDocument } from "./parse";
import type { Served } from "./served";
import { validateDocument, type Validation } from "./validate";

const validations = new WeakMap<
  ParsedDocument,
  WeakMap<Served, Map<OperationDefinitionNode | undefined, Validation>>
>();

const caches = new WeakMap<Package, DocumentCache>();

export function documentsOf(subject: Package): DocumentCache {
  const cache = caches.get(subject) ?? new DocumentCache();
  caches.set(subject, cache);
  return cache;
}

class DocumentCache {
  private current = new Map<string, Parse>();
  private previous = new Map<string, Parse>();

  /** Forgets what has not been asked for since the last time. */
  age(): void {
    [this.previous, this.current] = [this.current, new Map<string, Parse>()];
  }

  parse({ text, holes }: DocumentText): Parse {
    const key = `${holes.map(({ start }) => start).join()}:${text}`;
    const parse = this.current.get(key) ?? this.previous.get(key) ?? parseDocument(text, holes);
    this.current.set(key, parse);
    return parse;
  }
}

export function validationOf(
  document: ParsedDocument,
  served: Served,
  operation?: OperationDefinitionNode,
): Validation {
  const bySchema = validations.get(document) ?? new WeakMap<Served, Map<typeof operation, Validation>>();
  const byOperation = bySchema.get(served) ?? new Map<typeof operation, Validation>();
  const validation = byOperation.get(operation) ?? validateDocument(document, served, operation);
  validations.set(document, bySchema.set(served, byOperation.set(operation, validation)));
  return validation;
}
