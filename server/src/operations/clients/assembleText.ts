// Puts a document together from the literals and constants that a call is given.
import type { SourceFile } from "../../project/sourceFile";
import type { Scoped } from "../../project/types";
import type { Term, TextTerm } from "../../syntax/bodies/model";
import { stringValue } from "../../syntax/read/names";
import type { Span } from "../../syntax/summary";
import { DocumentText, HOLE, MAX_LENGTH } from "../documentText";
import { MAX_STEPS, type Values } from "../../project/values";

/** Nothing if none of it is written out, or if it is too long to be written by hand. */
export function documentTextOf(values: Values, start: Scoped<Term>): DocumentText | undefined {
  const document = new DocumentText();
  const waiting = [{ ...start, expression: start.node }];
  for (let next, steps = 0; (next = waiting.pop()); steps++) {
    if (steps + waiting.length > MAX_STEPS || document.text.length > MAX_LENGTH) return undefined;
    const { node, scope, isDefault } = values.follow(next);
    const expression = node === next.node ? next.expression : node;
    if (node.kind === "text" && !isDefault) addLiteral(document, scope.file, node, expression);
    else if ((node.kind === "sum" || node.kind === "template") && !isDefault) {
      for (const part of node.parts.toReversed()) waiting.push({ node: part, scope, expression });
    } else document.add("hole", HOLE, { file: next.scope.file, span: next.node }, next.expression);
  }

  return !document.isAllHoles && document.text.length <= MAX_LENGTH ? document : undefined;
}

/** Each escape has a plain piece on both sides, even an empty one, so that a cursor there finds its place. */
function addLiteral(
  document: DocumentText,
  file: SourceFile,
  { start, end, isQuoted }: TextTerm,
  expression: Term,
): void {
  const content = isQuoted ? { start: start + 1, end: end - 1 } : { start, end };
  const addPlain = (span: Span): void => document.add("plain", file.textOf(span), { file, span }, expression);
  let position = content.start;
  for (const escape of isQuoted ? file.textOf(content).matchAll(/\\(?:u\{\w+\}|.)/g) : []) {
    const span = { start: content.start + escape.index, end: content.start + escape.index + escape[0].length };
    addPlain({ start: position, end: span.start });
    document.add("escape", stringValue(`"${escape[0]}"`), { file, span }, expression);
    position = span.end;
  }
  addPlain({ start: position, end: content.end });
}
