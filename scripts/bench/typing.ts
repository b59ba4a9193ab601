// Types into a file and deletes from it, so that it is broken at nearly every step.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Position } from "vscode-languageserver/node";
import { Lines } from "../../server/src/project/lines";
import type { Editor } from "./editor";
import type { Toggle, Typing } from "./edits";

/** As a person types, with the editor adding the indentation after Enter. */
const KEY = /\n *|./g;
const DELETED_CHARACTERS = [/`/g, /\{/g, /\}/g, /\(/g, /\)/g, /\[/g, /\]/g, /"/g, /;/g, /,/g, /\//g, /\w/g];
const DELETIONS_OF_EACH = 20;
const UNCLOSED = [
  "string a = string `",
  "string a = string `${",
  "if true {",
  "f(",
  "int[] a = [",
  'string a = "',
  "record {|",
];

/** Each text is typed into the file as it is on disk, and then taken out again. */
export async function timesOfKeys(editor: Editor, typings: Typing[]): Promise<number[]> {
  const times: number[] = [];
  for (const { path, offset, text } of typings) {
    const start = new Lines(readFileSync(path, "utf8")).positionAt(offset);
    let at = start;
    for (const [key] of text.matchAll(KEY)) {
      times.push(await timed(() => editor.edit({ start: at, end: at }, key)));
      at = key.startsWith("\n") ? { line: at.line + 1, character: key.length - 1 } : nextTo(at);
    }
    await editor.edit({ start, end: at }, "");
  }
  return times;
}

/** Of each kind of character, the first, the last and others evenly between. Each is deleted and typed again. */
export async function timesOfDeletions(editor: Editor, path: string): Promise<number[]> {
  const text = readFileSync(path, "utf8");
  const lines = new Lines(text);
  const times: number[] = [];
  for (const pattern of DELETED_CHARACTERS) {
    const all = [...text.matchAll(pattern)];
    const picks = Array.from({ length: DELETIONS_OF_EACH }, (_, index) =>
      Math.round((index * (all.length - 1)) / (DELETIONS_OF_EACH - 1)),
    );
    for (const { 0: character, index } of picks.flatMap((pick) => (all[pick] ? [all[pick]] : []))) {
      const at = lines.positionAt(index);
      const deletion = await timed(() => editor.edit({ start: at, end: nextTo(at) }, ""));
      times.push(Math.max(deletion, await timed(() => editor.edit({ start: at, end: at }, character))));
    }
  }
  return times;
}

/** Copies of the package, each with something left open at one place in a body. */
export function halfTypedCopies(folder: string, { path, at }: Toggle, parent: string): string[] {
  const text = readFileSync(path, "utf8");
  const offset = new Lines(text).offsetAt(at);
  return UNCLOSED.map((unclosed, index) => {
    const copy = join(parent, String(index));
    cpSync(folder, copy, { recursive: true });
    writeFileSync(
      join(copy, relative(folder, path)),
      `${text.slice(0, offset)}\n        ${unclosed}${text.slice(offset)}`,
    );
    return copy;
  });
}

function nextTo({ line, character }: Position): Position {
  return { line, character: character + 1 };
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
