// Tells from the text alone whether the rest of this folder needs to be loaded.
import type { Package } from "../project/package";
import type { SourceFile } from "../project/sourceFile";

const EXECUTION = /->\s*execute(?:WithType)?\s*\(/;

const answers = new WeakMap<SourceFile, { text: string; answer: boolean }>();

export function mayExecute(file: SourceFile): boolean {
  const { text } = file;
  let known = answers.get(file);
  if (known?.text !== text) answers.set(file, (known = { text, answer: EXECUTION.test(text) }));
  return known.answer;
}

/** Such a package's diagnostics can change with a service in any other package, or with an SDL file. */
export function mayHaveClientCalls(subject: Package): boolean {
  return subject.usesGraphql && subject.files.some(mayExecute);
}
