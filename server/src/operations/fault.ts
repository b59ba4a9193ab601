import type { ASTNode } from "graphql";
import type { Span } from "../syntax/summary";

/** Something wrong in a document, by its offsets there. It holds nothing of the source, so it outlives edits. */
export interface Fault {
  span: Span;
  message: string;
  /** Each could take the span's place. */
  suggestions?: string[];
}

export function spanOf({ loc }: ASTNode): Span {
  return { start: loc?.start ?? 0, end: loc?.end ?? 0 };
}

/** A message of graphql-js, with names quoted as ours are. */
export function requoted(message: string): string {
  return message.replace(/"([^"\s]+)"/g, "`$1`");
}
