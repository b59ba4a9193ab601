// Faults in a package's text, before any meaning: syntax errors, and files that are refused.
import type { Package } from "../../project/package";
import type { SourceFile } from "../../project/sourceFile";
import type { Replacement } from "../../syntax/summary";
import type { Fix, Problem } from "../kit/problem";
import { defineRule, error } from "../kit/rule";

/** It has no hook, as these change with the text and an analysis outlives that: ask `problemsOfText`. */
export const text = defineRule({
  codes: { SYNTAX: error("A syntax error"), UNREADABLE: { ...error("A file that cannot be read"), isOurOwn: true } },
});

export function problemsOfText({ manifest, files }: Package): Problem[] {
  const problems = files.flatMap(problemsOfFile);
  return manifest?.fault ? [{ code: "UNREADABLE", ...manifest.fault }, ...problems] : problems;
}

function problemsOfFile(file: SourceFile): Problem[] {
  const { failure } = file;
  if (failure) return [{ ...failure, place: { file, span: { start: 0, end: 0 } } }];
  return file.summary.syntaxErrors.map((fault) => ({
    code: "SYNTAX",
    message: fault.message,
    place: { file, span: fault },
    fixes: () => (fault.remedy ? [plainCharacters(file, fault.remedy)] : []),
  }));
}

function plainCharacters(file: SourceFile, remedy: Replacement[]): Fix {
  const characters = remedy.length > 1 ? "characters" : "character";
  return {
    title: remedy[0]?.text ? `Write the plain ${characters}` : `Remove the invisible ${characters}`,
    edits: remedy.map(({ text, ...span }) => ({ file, span, text })),
    isSafe: false,
  };
}
