// `export --check`
import { spellLocation } from "../../api/paths";
import { spellName } from "../../api/services";
import { compareSchemas } from "../../features/diff/compare";
import { schemaFileAt } from "../../features/diff/schemaFile";
import { atMost } from "../../rules/kit/messages/wording";
import type { ExportTarget } from "../../workspace/exportTargets";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { paintFor } from "../colour";
import { displayPath, locationOf } from "../paths";
import { nameOf } from "../services";
import { printable } from "../terminal";

const MAX_DIFFERENCES = 50;

interface Verdict {
  isCurrent: boolean;
  report: string;
}

export function verify(target: ExportTarget, path: string): Verdict {
  const paint = paintFor("stdout");
  const name = printable(displayPath(path));
  const service = printable(spellName(nameOf(target)));
  const outdated = (...lines: string[]): Verdict => ({ isCurrent: false, report: structuredClone(lines.join("\n")) });

  const outline = schemaFileAt(nodeFileSystem, path)?.outline;
  if (!outline) return outdated(`${name} ${paint("red", "is missing")}. It would hold the schema of ${service}.`);
  if ("fault" in outline) return outdated(`${name} ${paint("red", printable(outline.fault))}.`);
  const differences = compareSchemas(outline, target.service);
  if (differences.length === 0) return { isCurrent: true, report: `${name} ${paint("green", "is up to date")}.` };
  return outdated(
    `${name} ${paint("red", "is out of date")}. In ${service}:`,
    ...atMost(MAX_DIFFERENCES, differences, ({ message, place }) =>
      [printable(message), place && paint("dim", printable(spellLocation(locationOf(place))))].join(" ").trimEnd(),
    ).map((line) => `  ${line}`),
  );
}
