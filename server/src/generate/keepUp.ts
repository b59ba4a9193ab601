// From a schema and a service to the edits that bring the service up to it. A new service is one with nothing in it yet.
import type { Context } from "../rules/kit/problem";
import { adapt } from "./adapt/adapt";
import type { Choices } from "./adapt/adaptation";
import { ExistingCode } from "./existing/code";
import { listMismatches } from "./existing/mismatches";
import { Notes } from "./notes";
import { readWanted, type SchemaDocuments } from "./wanted/read";
import { type Additions, additionsFor } from "./write/additions";

/** Throws a `Refusal` if no service can result. */
export function keepUp(documents: SchemaDocuments, service: Context, choices: Choices): Additions & { notes: Notes } {
  const notes = new Notes();
  const adaptation = { schema: readWanted(documents, notes), code: new ExistingCode(service), notes, choices };
  adapt(adaptation);
  const additions = additionsFor(adaptation);
  listMismatches(adaptation, { isFinal: additions.edits.length === 0 });
  return { ...additions, notes };
}
