// SARIF 2.1.0, the format of code scanning services.
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../../../package.json";
import type { Place } from "../../project/textFile";
import { type Code, defaultSeverityOf, type Severity, TITLES } from "../../rules/codes";
import { locationOf } from "../paths";
import { print, toJson } from "../terminal";
import { checkoutFolder, segmentsInCheckout } from "./checkout";
import type { Reporter } from "./reporter";

const ROOT = "%SRCROOT%";
const LEVELS: Record<Severity, string> = { error: "error", warning: "warning", information: "note", hint: "note" };

export function createReporter(): Reporter {
  const codes: Code[] = [];
  const results: object[] = [];
  return {
    add({ place, code, severity, message, related }) {
      if (!codes.includes(code)) codes.push(code);
      const result = {
        ruleId: code,
        ruleIndex: codes.indexOf(code),
        level: LEVELS[severity],
        message: messageOf(message),
        locations: [sarifLocationOf(place)],
        relatedLocations: related.map((one, id) => ({
          id,
          ...sarifLocationOf(one.place),
          message: messageOf(one.message),
        })),
      };
      // A string that was cut from a file's text would keep all of that text alive.
      results.push(structuredClone(result));
    },
    finish() {
      const rules = codes.map((id) => ({
        id,
        shortDescription: { text: TITLES[id] },
        defaultConfiguration: { level: LEVELS[defaultSeverityOf(id)] },
      }));
      const run = {
        tool: { driver: { name: "balgql", version, rules } },
        originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(join(checkoutFolder(), sep)).href } },
        columnKind: "utf16CodeUnits",
        results,
      };
      print(toJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }));
    },
  };
}

/** In a plain message, `[text](target)` is a link, and braces mark placeholders (sections 3.11.5 and 3.11.6). */
function messageOf(text: string): object {
  const unlinked = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: unlinked.replace(/[{}]/g, "$&$&") };
}

function sarifLocationOf(place: Place): object {
  const [start, end] = [locationOf(place), locationOf(place, "end")];
  const uri = segmentsInCheckout(place.file.path).map(encodeURIComponent).join("/");
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: ROOT },
      region: { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column },
    },
  };
}
