import { locationOf } from "../paths";
import { print, toJson, write } from "../terminal";
import type { Reporter } from "./reporter";

/** One diagnostic a line. */
export function createReporter(): Reporter {
  let isEmpty = true;
  return {
    add({ place, code, severity, message, related }) {
      const end = locationOf(place, "end");
      const entry = {
        ...locationOf(place),
        endLine: end.line,
        endColumn: end.column,
        code,
        severity,
        message,
        related: related.map((one) => ({ ...locationOf(one.place), message: one.message })),
      };
      write("stdout", `${isEmpty ? '{"diagnostics":[' : ","}\n${toJson(entry)}`);
      isEmpty = false;
    },
    finish() {
      print(isEmpty ? '{"diagnostics":[]}' : "\n]}");
    },
  };
}
