// VS Code shows a problem, its related places and our hover in one box of limited height, with "Quick Fix…" last.
import {
  type Diagnostic,
  DiagnosticRelatedInformation,
  DiagnosticSeverity,
  type Hover,
  languages,
  MarkdownString,
  type Position,
  type Uri,
} from "vscode";

/** What the box holds above "Quick Fix…" at the default font size. It is 250 pixels high, and at least 750 wide. */
const ROOM_IN_LINES = 11.5;
const COLUMNS = 82;
/** Around each part, in lines. */
const MARGIN = 0.45;
/** For the source and the code after a message, or the position before a related place. */
const LABEL_COLUMNS = 28;

/** Leaves out the last related places of a problem that would not fit, and says so. */
export function fitRelatedPlaces(diagnostics: Diagnostic[]): void {
  const startOf = ({ range: { start } }: Diagnostic): string => `${start.line}:${start.character}`;
  const neighbours = new Map<string, number>();
  for (const start of diagnostics.map(startOf)) neighbours.set(start, (neighbours.get(start) ?? 0) + 1);

  for (const diagnostic of diagnostics) {
    const all = diagnostic.relatedInformation ?? [];
    const room = ROOM_IN_LINES / (neighbours.get(startOf(diagnostic)) ?? 1);
    for (let count = Math.min(all.length - 1, Math.floor(room)); count > 0 && heightOf(diagnostic) > room; count--) {
      diagnostic.relatedInformation = all
        .slice(0, count)
        .map((one, index) =>
          index < count - 1 ? one : new DiagnosticRelatedInformation(one.location, `${one.message} (and more)`),
        );
    }
  }
}

/** Whether the hover fits under the problems at that position, whichever extension they are from. */
export function hasRoomFor({ contents }: Hover, uri: Uri, position: Position): boolean {
  const problems = languages
    .getDiagnostics(uri)
    .filter(({ range, severity }) => severity !== DiagnosticSeverity.Hint && range.contains(position));
  const markdown = contents.map((part) => (part instanceof MarkdownString ? part.value : "")).join("\n\n");
  // Fences and blank lines count as lines, which pays for the margins of paragraphs.
  return problems.length === 0 || sum(problems.map(heightOf)) + linesOf(markdown) <= ROOM_IN_LINES;
}

function heightOf({ message, relatedInformation = [] }: Diagnostic): number {
  const parts = [message, ...relatedInformation.map((one) => one.message)];
  return sum(parts.map((text) => linesOf(text + " ".repeat(LABEL_COLUMNS)) + MARGIN));
}

function linesOf(text: string): number {
  return sum(text.split("\n").map(({ length }) => Math.max(1, Math.ceil(length / COLUMNS))));
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, one) => total + one, 0);
}
