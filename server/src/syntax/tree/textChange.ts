// The difference between two texts, and how to tell a tree about it.
import { Edit, type Node, type Point, type Tree } from "web-tree-sitter";

/** The old text's `start` to `oldEnd` became the new text's `start` to `newEnd`. */
export interface TextChange {
  start: number;
  oldEnd: number;
  newEnd: number;
}

/** Comparing slices runs in native code, many times faster than comparing characters. */
const STRIDE = 1024;

/** The one stretch outside of which the texts agree. */
export function changeBetween(before: string, after: string): TextChange {
  const shortest = Math.min(before.length, after.length);
  const start = agreement(shortest, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = agreement(
    shortest - start,
    (from, to) =>
      before.slice(before.length - to, before.length - from) === after.slice(after.length - to, after.length - from),
  );
  return { start, oldEnd: before.length - tail, newEnd: after.length - tail };
}

function agreement(most: number, agrees: (from: number, to: number) => boolean): number {
  let length = 0;
  while (length + STRIDE <= most && agrees(length, length + STRIDE)) length += STRIDE;
  while (length < most && agrees(length, length + 1)) length++;
  return length;
}

/** Readies a tree of `before` to be reused in a parse of `after`. */
export function editTree(tree: Tree, before: string, after: string, change = changeBetween(before, after)): void {
  const startPosition = advance({ row: 0, column: 0 }, before, 0, change.start);
  tree.edit(
    new Edit({
      startIndex: change.start,
      oldEndIndex: change.oldEnd,
      newEndIndex: change.newEnd,
      startPosition,
      oldEndPosition: advance(startPosition, before, change.start, change.oldEnd),
      newEndPosition: advance(startPosition, after, change.start, change.newEnd),
    }),
  );
}

/** Stops the nodes around each error from being reused, so that the next parse runs into the error again. */
export function forgetErrors(tree: Tree): void {
  const edits: Edit[] = [];
  const pending = [tree.rootNode];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const faulty = node.children.filter((child) => child.hasError);
    for (const child of faulty) pending.push(child);
    if (node.isError) edits.push(touch(node.descendantForIndex(node.startIndex) ?? node));
    else if (faulty.length === 0) edits.push(touch(node));
  }
  for (const edit of edits) tree.edit(edit);
}

function touch({ startIndex, endIndex, startPosition, endPosition }: Node): Edit {
  const ends = {
    oldEndIndex: endIndex,
    newEndIndex: endIndex,
    oldEndPosition: endPosition,
    newEndPosition: endPosition,
  };
  return new Edit({ startIndex, startPosition, ...ends });
}

function advance(point: Point, text: string, from: number, to: number): Point {
  let { row } = point;
  let lineStart = from - point.column;
  for (let end = text.indexOf("\n", from); end !== -1 && end < to; end = text.indexOf("\n", end + 1)) {
    row++;
    lineStart = end + 1;
  }
  return { row, column: to - lineStart };
}

export function offsetOf(text: string, { row, column }: Point): number {
  let lineStart = 0;
  for (let line = 0; line < row; line++) lineStart = text.indexOf("\n", lineStart) + 1;
  return lineStart + column;
}
