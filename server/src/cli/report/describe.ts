// A diagnostic for people to read.
import { spellLocation } from "../../api/paths";
import type { Diagnostic } from "../../features/diagnostics/diagnostics";
import type { Place } from "../../project/textFile";
import type { Severity } from "../../rules/codes";
import { atMost } from "../../rules/kit/messages/wording";
import { paintFor, type Style } from "../colour";
import { locationOf } from "../paths";
import { type Channel, columnsOf, printable } from "../terminal";
import { frameOf } from "./frame";

const MAX_RELATED = 8;
const COLUMNS_OF_A_LOG = 160;
const STYLES: Record<Severity, Style> = { error: "red", warning: "yellow", information: "blue", hint: "blue" };

/** In the form that editors and terminals turn into a link. */
export function headlineOf({ place, severity, code, message }: Diagnostic, channel: Channel): string {
  const paint = paintFor(channel);
  return `${paint("bold", `${where(place)}:`)} ${paint(STYLES[severity], `${severity} ${code}:`)} ${printable(message)}`;
}

/** With its source, and that of its related locations. */
export function describe(diagnostic: Diagnostic, channel: Channel): string {
  const { place, severity, related } = diagnostic;
  const paint = paintFor(channel);
  const lines = [place, ...related.map((one) => one.place)].map((one) => locationOf(one).line);
  const digits = String(lines.reduce((a, b) => Math.max(a, b))).length;
  const options = { paint, digits, columns: columnsOf(channel) ?? COLUMNS_OF_A_LOG };
  return [
    headlineOf(diagnostic, channel),
    ...frameOf(place, { ...options, style: STYLES[severity], mark: "^" }),
    ...atMost(MAX_RELATED, related, (one) =>
      [
        `  ${where(one.place)}: ${paint("cyan", "note:")} ${printable(one.message)}`,
        ...frameOf(one.place, { ...options, style: "cyan", mark: "-" }),
      ].join("\n"),
    ),
  ].join("\n");
}

function where(place: Place): string {
  return printable(spellLocation(locationOf(place)));
}
