// Seeded edits, and what must hold after any of them. The tests and scripts/fuzz share these.
import assert from "node:assert/strict";
import { spansIn } from "../../../server/src/syntax/spans";

const FRAGMENTS = [
  ..."{}()[]<>;,.:=?|&*/@#`\"'\\$\n\r\t\0é😀\ud800\ufeff\u2028",
  ..."{| |} ${ => -> ... // \\u{ record object service function resource returns type enum class natural".split(" "),
  " new graphql:Listener(port) ",
  " S s = service object {}; ",
];

/** Gives whole numbers below its argument (mulberry32). */
export function randomFrom(seed: number) {
  return (bound: number) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) % bound;
  };
}

/** One of the samples, then its text after each edit. */
export function editsOf(samples: string[], seed: number, count: number) {
  const random = randomFrom(seed);
  const pick = <T>(items: T[]) => items[random(items.length)];
  const texts = [pick(samples)];
  while (texts.length <= count) {
    const text = texts.at(-1);
    const at = random(text.length + 1);
    const lineStart = text.lastIndexOf("\n", at) + 1;
    const splice = (start: number, removed: number, added: string) =>
      text.slice(0, start) + added + text.slice(start + removed);
    const edits = [
      () => splice(at, 0, pick(FRAGMENTS)),
      () => splice(at, 1 + random(12), ""),
      () => splice(at, Math.max(0, text.indexOf("\n", at) - at), ""),
      () => splice(at, 0, pick(samples).slice(random(200)).slice(0, random(80))),
      () => splice(lineStart, 0, `${pick(pick(samples).split("\n"))}\n`),
      () => splice(lineStart, 0, pick(["\n", "  ", "// note\n"])),
      () => text.slice(0, at),
      () => pick(texts),
      () => texts[0],
    ];
    texts.push(pick(edits)());
  }
  return texts;
}

/** No text throws, every span is inside its text, and an open document agrees with a fresh summary. */
export function checkEdits(parser, texts: string[]) {
  const document = parser.open();
  // A first text is not cut into pieces, so the fresh summaries are also a check on the cuts.
  document.update(";");
  try {
    for (const text of texts) {
      const fresh = parser.summarise(text);
      assert.equal(fresh.exceededLimit, undefined);
      for (const span of spansIn(fresh)) {
        assert.ok(0 <= span.start && span.start <= span.end && span.end <= text.length, JSON.stringify(span));
      }
      const isDamaged = /"broken":true|"kind":"lost"/.test(JSON.stringify(fresh));
      assert.ok(!isDamaged || fresh.syntaxErrors.length > 0, "something was lost with no syntax error");
      assert.deepEqual(document.update(text), fresh);
    }
  } finally {
    document.dispose();
  }
}
