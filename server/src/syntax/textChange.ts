// The difference between two texts.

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
