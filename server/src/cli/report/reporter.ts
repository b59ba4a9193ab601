import type { Diagnostic } from "../../features/diagnostics/diagnostics";
import { type OperationCounts, totalsOf } from "../../operations/counts";
import type { Severity } from "../../rules/codes";
import { counted } from "../../rules/kit/messages/wording";

/** Prints diagnostics in one format. It must keep none of them: each holds its whole package in memory. */
export interface Reporter {
  add(diagnostic: Diagnostic): void | Promise<void>;
  finish(totals: Totals): void;
}

export interface Totals extends Record<Severity, number> {
  files: number;
  services: number;
  operations: OperationCounts;
}

export function summaryOf({ error, warning, information, hint, files, services }: Totals): string {
  const counts = [
    [error, "error"],
    [warning, "warning"],
    [information + hint, "note"],
  ] as const;
  const found = counts.filter(([number]) => number > 0).map(([number, noun]) => counted(number, noun));
  return `${found.join(", ") || "No problems"} in ${counted(files, "file")} with ${counted(services, "GraphQL service")}.`;
}

/** The lines that follow the summary, if there are operations. */
export function summaryOfOperations({ operations }: Totals): string[] {
  const totals = totalsOf(operations);
  if (!totals) return [];
  const reasons = [
    [
      operations.filedWithoutSchema,
      "in files with no known schema. Name it in a `.graphqlrc.yml`, with `schema` and `documents`.",
    ],
    [
      operations.callsWithoutSchema,
      "sent by clients with no known schema. Name it under `[[clients]]` in `balgql.toml`.",
    ],
    [
      operations.passedOver,
      "passed over, for errors in the service or near the call, or as unreadable, too large or built at run time.",
    ],
  ] as const;
  return [
    `${counted(totals.checked, "operation")} checked${totals.notChecked > 0 ? `, ${totals.notChecked} not checked:` : "."}`,
    ...reasons.filter(([number]) => number > 0).map(([number, reason]) => `  ${number} ${reason}`),
  ];
}
