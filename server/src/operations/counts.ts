// How many operations could be checked, and why the others could not.
import type { GraphqlDocument } from "./document";
import { definitionsIn, isOperation } from "./files/definitions";

/** A client's call counts as one operation. */
export interface OperationCounts {
  checked: number;
  /** Calls whose URL leads to no known schema. */
  callsWithoutSchema: number;
  /** Operations in files for which no schema is known. */
  filedWithoutSchema: number;
  /** Their service has errors, or their text is unreadable, past a limit or too little known. */
  passedOver: number;
}

export function noCounts(): OperationCounts {
  return { checked: 0, callsWithoutSchema: 0, filedWithoutSchema: 0, passedOver: 0 };
}

export function countInto(counts: OperationCounts, document: GraphqlDocument): void {
  // A file that cannot be read is taken to have one.
  if (document.file.refusal) counts.passedOver++;
  else counts[statusOf(document)] += document.call ? 1 : definitionsIn(document.file).filter(isOperation).length;
}

function statusOf(document: GraphqlDocument): keyof OperationCounts {
  const { call, candidates } = document;
  if (candidates.isBlocked) return "passedOver";
  if (!candidates.isComplete) return call ? "callsWithoutSchema" : "filedWithoutSchema";
  return document.parse.kind === "unknown" || call?.isNearSyntaxError ? "passedOver" : "checked";
}

/** Nothing if there are no operations. */
export function totalsOf({ checked, ...others }: OperationCounts): { checked: number; notChecked: number } | undefined {
  const notChecked = Object.values(others).reduce((sum, count) => sum + count);
  return checked + notChecked > 0 ? { checked, notChecked } : undefined;
}
