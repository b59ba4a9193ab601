// What a front end's library takes out of an operation before it sends it.
import type { FieldNode } from "graphql";

/** Of Apollo Client, Relay and urql. */
const DIRECTIVES = new Set(
  `client connection export nonreactive rest type unmask
   alias appendEdge appendNode argumentDefinitions arguments catch deleteEdge deleteRecord inline prependEdge
   prependNode raw_response_type refetchable relay required throwOnFieldError
   _optional _required _unmask populate`.split(/\s+/),
);

export function isForClient(directive: string): boolean {
  return DIRECTIVES.has(directive);
}

/** The library answers it, so the schema need not have it. */
export function isLocalField({ directives = [] }: FieldNode): boolean {
  return directives.some(({ name }) => name.value === "client" || name.value === "rest");
}
