import assert from "node:assert/strict";
import { Parser } from "web-tree-sitter";
import { LIMITS } from "../../server/src/syntax/limits";
import { Engine } from "../../server/src/syntax/tree/engine";
import { loadLanguage } from "../../server/src/syntax/tree/language";
import { MUTE_TOKENS, memory } from "../../server/src/syntax/tree/memory";
import { corpusPrograms } from "./support/corpus";
import { editsOf } from "./support/mutation";

const fromMemory = ({ type, isNamed, role, start, end, children }) => [
  type,
  isNamed,
  role,
  start,
  end,
  children.map(fromMemory),
];

function fromApi(node, role?: string) {
  const children = node.children.flatMap((child, index) =>
    child.isExtra || MUTE_TOKENS.has(child.type) ? [] : [fromApi(child, node.fieldNameForChild(index) ?? undefined)],
  );
  return [node.type, node.isNamed, role, node.startIndex, node.endIndex, children];
}

// These fail if a new web-tree-sitter lays its memory out differently.
describe("a tree read from memory", () => {
  let engine: Engine;
  before(async () => (engine = new Engine(await loadLanguage(), LIMITS)));

  function assertSameAsApi(text: string) {
    engine.startClock();
    const tree = engine.parse(text);
    assert.deepEqual(fromMemory(engine.rootOf(tree)), fromApi(tree.rootNode));
    tree.delete();
  }

  it("is the tree that web-tree-sitter shows, for the whole corpus", () => {
    for (const program of corpusPrograms()) assertSameAsApi(program);
  });

  it("is so with comments anywhere, long tokens, wide gaps and characters of two units", () => {
    assertSameAsApi(`// 😀\npublic // a\n type ${"N".repeat(300)} // b\n${" ".repeat(300)}record { // c\n int 😀; };`);
  });

  it("is refused where tree-sitter's own log has the last reading fail", async () => {
    const parser = new Parser().setLanguage(await loadLanguage());
    let [step, furthest, hasFailed] = ["", -1, false];
    parser.setLogger((message) => {
      if (message.startsWith("process ")) step = message;
      if (message.startsWith("detect_error") && !hasFailed)
        furthest = Math.max(furthest, +/col:(\d+)/.exec(step)[1] / 2);
      hasFailed ||= message.startsWith("resume ");
    });
    const samples = corpusPrograms().map((program) => program.replaceAll(/(\/\/|#).*|\n/g, " ").slice(0, 400));
    const lines = Array.from({ length: 40 }, (_, seed) => editsOf(samples, seed, 1)).flat();
    for (const line of lines.filter((one) => !/[\n\0]/.test(one))) {
      [furthest, hasFailed] = [-1, false];
      const tree = parser.parse(`${line} `);
      engine.startClock();
      const outcome = engine.parse(`${line} `);
      assert.equal(outcome.offset, tree.rootNode.hasError ? furthest : undefined, line);
      for (const each of [tree, outcome]) each.delete?.();
    }
    parser.delete();
  });

  it("is still readable after the memory has grown", () => {
    const text = "int a;";
    engine.startClock();
    const tree = engine.parse(text);
    const root = engine.rootOf(tree);
    const { byteLength } = memory.buffer;
    const others = [];
    while (memory.buffer.byteLength === byteLength) others.push(engine.parse(text.repeat(20_000)));
    assert.equal(root.firstPart.field("pattern").start, 4);
    for (const each of [tree, ...others]) each.delete();
  });
});
