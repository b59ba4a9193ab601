// A statement that is still being typed lacks its end, and repair would take it out with the document in it.
import type { BallerinaParser, SyntaxFault } from "../../syntax/summary";

const ENDINGS = [";", ");"];
/** Each costs a parse for each ending. */
const MAX_FAULTS = 2;

/** The text with such an end written over the white space after a line, so that no offset moves. */
export function withStatementEnded(parser: BallerinaParser, text: string, faults: SyntaxFault[]): string {
  for (const offset of new Set(faults.slice(0, MAX_FAULTS).flatMap((fault) => lineEndsNear(text, fault)))) {
    if (!/["`)]/.test(text.charAt(offset - 1))) continue;
    for (const ending of ENDINGS) {
      if (text.slice(offset, offset + ending.length).trim() !== "") continue;
      const ended = text.slice(0, offset) + ending + text.slice(offset + ending.length);
      if (parser.summarise(ended).syntaxErrors.length < faults.length) return ended;
    }
  }
  return text;
}

/** A missing end is reported on its own line, or on the token that follows it. */
function lineEndsNear(text: string, { start, end }: SyntaxFault): number[] {
  const newline = text.indexOf("\n", end);
  return [newline === -1 ? text.length : newline, start].map((offset) => text.slice(0, offset).trimEnd().length);
}
