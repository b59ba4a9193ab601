import { plainDiagnostic } from "../../api/paths";
import { totalsOf } from "../../operations/counts";
import { print, toJson, write } from "../terminal";
import type { Reporter } from "./reporter";

/** One diagnostic a line. */
export function createReporter(): Reporter {
  let isEmpty = true;
  return {
    add(diagnostic) {
      const entry = plainDiagnostic(process.cwd(), diagnostic);
      write("stdout", `${isEmpty ? '{"diagnostics":[' : ","}\n${toJson(entry)}`);
      isEmpty = false;
    },
    finish({ operations }) {
      const totals = totalsOf(operations);
      print(`${isEmpty ? '{"diagnostics":[' : "\n"}]${totals ? `,"operations":${toJson(totals)}` : ""}}`);
    },
  };
}
