import { plainDiagnostic } from "../../api/paths";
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
    finish() {
      print(isEmpty ? '{"diagnostics":[]}' : "\n]}");
    },
  };
}
