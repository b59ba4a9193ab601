import { spellLocation } from "../../api/paths";
import { CRITICALITIES, type Criticality } from "../../features/diff/classify";
import { atMost, counted } from "../../rules/kit/messages/wording";
import { paintFor, type Style } from "../colour";
import { printable, toJson } from "../terminal";
import { type BrokenOperation, caveatsIn, type Change, type Comparison, type ServiceChanges } from "./changes";

const STYLES: Record<Criticality, Style> = { breaking: "red", dangerous: "yellow", safe: "green" };
/** A comment on a pull request holds 65,536 characters. */
const MAX_MARKDOWN_LENGTH = 60_000;
const MAX_CAVEATS = 10;
/** For each change. JSON has them all. */
const MAX_OPERATIONS = { text: 20, markdown: 5 };

export const FORMATS = { text: asText, json: asJson, markdown: asMarkdown };

function asText(comparison: Comparison): string {
  const paint = paintFor("stdout");
  const row = (change: Change): string =>
    [
      `  ${paint(STYLES[change.criticality], change.criticality.padEnd(9))}`,
      printable(change.message),
      paint("dim", printable(whereOf(change))),
    ].join("  ");
  const broken = (one: BrokenOperation): string =>
    `breaks ${printable(one.name ?? "an operation")}  ${paint("dim", printable(spellLocation(one)))}`;
  const rows = (change: Change): string[] => [
    row(change),
    ...atMost(MAX_OPERATIONS.text, change.operations, broken).map((line) => " ".repeat(15) + line),
  ];
  const sections = changed(comparison).map(({ service, file, changes }) =>
    [paint("bold", printable(`${service} (${file})`)), ...changes.flatMap(rows)].join("\n"),
  );
  return [...sections, printable(summaryOf(comparison, comparison.base))].join("\n\n");
}

function asJson(comparison: Comparison): string {
  const { base, services, isComplete } = comparison;
  const changes = services.flatMap(({ service, changes: own }) => own.map((change) => ({ service, ...change })));
  const caveats = caveatsIn(comparison);
  const warnings = comparison.countsOnlyUsed ? caveats.map(({ message }) => message) : undefined;
  return toJson({ base, complete: isComplete && !caveats.some(({ isFatal }) => isFatal), changes, warnings });
}

function asMarkdown(comparison: Comparison): string {
  const lines = ["## GraphQL schema changes", "", summaryOf(comparison, code(comparison.base))];
  for (const { message } of caveatsIn(comparison).slice(0, MAX_CAVEATS)) lines.push("", `> ${prose(message)}`);
  let room = MAX_MARKDOWN_LENGTH - lines.join("\n").length;
  let leftOut = 0;
  // Should any be left out, it is those that matter least.
  const rank = ({ changes }: ServiceChanges): number => CRITICALITIES.indexOf(changes[0]?.criticality ?? "safe");
  for (const { service, file, changes } of changed(comparison).sort((a, b) => rank(a) - rank(b))) {
    const isUsed = changes.some(({ operations }) => operations.length > 0);
    const columns = ["Effect", "Change", "Where", ...(isUsed ? ["Breaks"] : [])];
    const heading = `\n### ${code(service)} in ${code(file)}\n\n${tableRow(columns)}\n${tableRow(columns.map(() => "---"))}`;
    for (const [index, change] of changes.entries()) {
      const effect = change.criticality === "breaking" ? "**breaking**" : change.criticality;
      const broken = atMost(MAX_OPERATIONS.markdown, change.operations, operationCell).join("<br>");
      const cells = [effect, prose(change.message), code(whereOf(change)), ...(isUsed ? [broken] : [])];
      const text = `${index === 0 ? `${heading}\n` : ""}${tableRow(cells)}`;
      if ((room -= text.length) >= 0) lines.push(text);
      else leftOut++;
    }
  }
  if (leftOut > 0) lines.push("", `${counted(leftOut, "more change")} would not fit. \`balgql diff\` lists them all.`);
  return lines.join("\n");
}

function tableRow(cells: string[]): string {
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

function operationCell(operation: BrokenOperation): string {
  return `${operation.name === null ? "" : `${code(operation.name)} in `}${code(spellLocation(operation))}`;
}

function changed({ services }: Comparison): ServiceChanges[] {
  return services.filter(({ changes }) => changes.length > 0);
}

function whereOf(change: Change): string {
  return `${spellLocation(change)}${change.revision === undefined ? "" : ` at ${change.revision}`}`;
}

function summaryOf(comparison: Comparison, base: string): string {
  const { services, isComplete } = comparison;
  const all = services.flatMap(({ changes }) => changes);
  const counts = CRITICALITIES.map((level) => `${all.filter((one) => one.criticality === level).length} ${level}`);
  const found =
    all.length === 0
      ? `No changes since ${base} in ${counted(services.length, "service")}.`
      : `${counted(all.length, "change")} since ${base}: ${counts.join(", ")}.${usageOf(all, comparison)}`;
  if (isComplete) return found;
  return services.length === 0 ? "Nothing could be compared." : `${found} Some services could not be compared.`;
}

function usageOf(changes: Change[], { countsOnlyUsed }: Comparison): string {
  const broken = new Set(changes.flatMap(({ operations }) => operations.map(spellLocation)));
  if (broken.size > 0) return ` ${counted(broken.size, "operation")} would break.`;
  const isBreaking = changes.some(({ criticality }) => criticality === "breaking");
  return countsOnlyUsed && isBreaking ? " No operation is known to break." : "";
}

/** Inside a code span, Markdown and HTML are text. The fence is longer than any run of backticks that it holds. */
function code(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, padding] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  // In a table, parsers disagree on whether a backslash of the text would undo the one that guards a `|`.
  return fence + padding + printable(text).replaceAll("\\|", "\\u005c|") + padding + fence;
}

/** A message has users' text between backticks, and that text may have backticks of its own. */
function prose(message: string): string {
  const parts = message.split("`");
  const isPlain =
    parts.length % 2 === 1 && parts.every((part, index) => (index % 2 ? part : /^[\w ().,-]*$/.test(part)));
  return isPlain ? parts.map((part, index) => (index % 2 ? code(part) : part)).join("") : code(message);
}
