import type { Diagnostic } from "../../features/diagnostics/diagnostics";
import type { Severity } from "../../rules/codes";
import { count } from "../words";

/** Prints diagnostics in one format. It must keep none of them: each holds its whole package in memory. */
export interface Reporter {
  add(diagnostic: Diagnostic): void | Promise<void>;
  finish(totals: Totals): void;
}

export interface Totals extends Record<Severity, number> {
  files: number;
  services: number;
}

export function summaryOf({ error, warning, information, hint, files, services }: Totals): string {
  const counts = [
    [error, "error"],
    [warning, "warning"],
    [information + hint, "note"],
  ] as const;
  const found = counts.filter(([number]) => number > 0).map(([number, noun]) => count(number, noun));
  return `${found.join(", ") || "No problems"} in ${count(files, "file")} with ${count(services, "GraphQL service")}.`;
}
