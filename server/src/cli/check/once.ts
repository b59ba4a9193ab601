// One check, printed as it goes.
import { type Check, findingsIn } from "../../api/findings";
import type { Selection } from "../../api/sources";
import { noCounts } from "../../operations/counts";
import type { Totals } from "../report/reporter";
import { noSourceIn } from "../sources";
import { complain } from "../terminal";

const FORMATS = {
  text: () => import("../report/text"),
  json: () => import("../report/json"),
  github: () => import("../report/github"),
  sarif: () => import("../report/sarif"),
};

export type Format = keyof typeof FORMATS;

export async function checkOnce(
  check: Omit<Check, "operations">,
  selections: Iterable<Selection> | AsyncIterable<Selection>,
  { format, isFixing = false }: { format: Format; isFixing?: boolean },
): Promise<Totals> {
  const reporter = (await FORMATS[format]()).createReporter({ isFixing });
  const [files, operations] = [check.sources.files.size, noCounts()];
  const totals: Totals = { error: 0, warning: 0, information: 0, hint: 0, files, services: 0, operations };
  for await (const findings of findingsIn({ ...check, operations }, selections)) {
    totals.services += findings.services;
    totals.files += findings.operationFiles;
    for (const diagnostic of findings.diagnostics) {
      totals[diagnostic.severity]++;
      await reporter.add(diagnostic);
    }
  }
  reporter.finish(totals);
  if (totals.files === 0) complain(`${noSourceIn(check.sources)} Nothing was checked.`);
  return totals;
}
