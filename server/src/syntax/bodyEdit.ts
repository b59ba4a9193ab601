// Most keystrokes are in a function body. Telling so spares reading again a service of thousands of lines.
import type { Item } from "./read/declarations";
import { mayNest } from "./read/nested";
import type { Span } from "./summary";
import type { Syntax } from "./tree/syntax";
import type { TextChange } from "./tree/textChange";

interface Version {
  /** Of the whole file. */
  text: string;
  /** Those in the declaration. */
  patches: Span[];
}

/** Whether a change leaves a top-level declaration's summary as it was, but for moving what comes after it. */
export function staysInOneBody(
  { start, oldEnd, newEnd }: TextChange,
  before: Version & Span & { items: Item[] },
  after: Version & { syntax: Syntax },
): boolean {
  const oldBody = bodiesOf(before.items[0]).find((body) => body && isInside({ start, end: oldEnd }, body));
  if (!oldBody || after.syntax.end !== before.end + newEnd - oldEnd) return false;
  const newBody = { start: oldBody.start, end: oldBody.end + newEnd - oldEnd };
  const block = after.syntax.nodeAround(newBody);
  if (block.type !== "block" || block.start !== newBody.start || block.end !== newBody.end) return false;
  return isSelfContained(oldBody, before) && isSelfContained(newBody, after);
}

function bodiesOf(item: Item | undefined): (Span | undefined)[] {
  if (item && "methods" in item) return item.methods.map((method) => method.body);
  return item && "body" in item ? [item.body] : [];
}

function isSelfContained(body: Span, { text, patches }: Version): boolean {
  return patches.every((patch) => isInside(patch, body)) && !mayNest(text.slice(body.start, body.end));
}

/** Short of the body's braces. */
function isInside(inner: Span, body: Span): boolean {
  return body.start < inner.start && inner.end < body.end;
}
