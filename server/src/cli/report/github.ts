// Workflow commands, which GitHub Actions shows as annotations on a pull request.
import { spellLocation } from "../../api/paths";
import type { Severity } from "../../rules/codes";
import { locationOf } from "../paths";
import { print, printable } from "../terminal";
import { segmentsInCheckout } from "./checkout";
import { type Reporter, summaryOf, summaryOfOperations } from "./reporter";

const COMMANDS: Record<Severity, string> = {
  error: "error",
  warning: "warning",
  information: "notice",
  hint: "notice",
};

export function createReporter(): Reporter {
  return {
    add({ place, code, severity, message, related }) {
      const [start, end] = [locationOf(place), locationOf(place, "end")];
      const properties = {
        title: code,
        file: segmentsInCheckout(place.file.path).join("/"),
        line: start.line,
        endLine: end.line,
        // GitHub takes columns only for an annotation of one line.
        ...(start.line === end.line && { col: start.column, endColumn: end.column }),
      };
      const lines = [message, ...related.map((one) => `${spellLocation(locationOf(one.place))}: ${one.message}`)];
      const spelled = Object.entries(properties).map(([key, value]) => `${key}=${escape(String(value), /[%:,]/g)}`);
      print(`::${COMMANDS[severity]} ${spelled.join(",")}::${lines.map((line) => escape(line, /%/g)).join("%0A")}`);
    },
    finish(totals) {
      for (const line of [summaryOf(totals), ...summaryOfOperations(totals)]) print(line);
    },
  };
}

function escape(text: string, signs: RegExp): string {
  return printable(text.replace(signs, encodeURIComponent));
}
