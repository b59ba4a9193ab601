// The edits of a dry run, as a patch that `git apply` takes.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { FileChange } from "../../features/generate/plan";
import { paintFor, type Style } from "../colour";
import { displayPath } from "../paths";
import { print, printable } from "../terminal";

const STYLES: [start: RegExp, style: Style][] = [
  [/^(---|\+\+\+) /, "bold"],
  [/^@@/, "cyan"],
  [/^\+/, "green"],
  [/^-/, "red"],
];

export function printPatch(changes: FileChange[]): void {
  const paint = paintFor("stdout");
  for (const { path, text, edits } of changes) {
    const name = displayPath(path);
    const before = edits?.[0]?.file.text;
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    const from = before === undefined ? "/dev/null" : `a/${name}`;
    const patch = createTwoFilesPatch(from, `b/${name}`, before ?? "", text, undefined, undefined, options);
    const lines = patch.split("\n").slice(0, -1);
    const painted = lines.map((line) => {
      const style = STYLES.find(([start]) => start.test(line))?.[1];
      return style ? paint(style, harmless(line)) : harmless(line);
    });
    print(painted.join("\n"));
  }
}

/** Tabs and line ends stay, or the patch would not apply. */
function harmless(line: string): string {
  return line.replace(/(?:[^\t\r]|\r(?!$))+/g, printable);
}
