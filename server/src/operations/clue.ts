// Tells from the text alone whether the rest of this folder needs to be loaded.
import type { Package } from "../project/package";
import { perText } from "./perText";

const EXECUTION = /->\s*execute(?:WithType)?\s*\(/;

export const mayExecute = perText((text) => EXECUTION.test(text));

/** Such a package's diagnostics can change with a service in any other package, or with an SDL file. */
export function mayHaveClientCalls(subject: Package): boolean {
  return subject.usesGraphql && subject.files.some((file) => mayExecute(file));
}
