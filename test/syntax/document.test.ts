import assert from "node:assert/strict";
import { memory } from "../../server/src/syntax/tree/memory";
import { corpusPrograms } from "./support/corpus";
import { checkEdits, editsOf } from "./support/mutation";
import { useParser } from "./support/summary";

const TEXT = `import ballerina/graphql;
type A record { int a; };
service on l {
    resource function get b() returns A {
        return {a: 1};
    }
}
type C int;
`;

describe("an open document", () => {
  const parser = useParser();

  /** For each import and declaration of the last text, whether it is the object that the first text gave. */
  function survivors(...texts: string[]) {
    const document = parser.open();
    const itemsOf = ({ imports, declarations }) => [...imports, ...declarations];
    const first = itemsOf(document.update(TEXT));
    const last = texts.map((text) => document.update(text)).at(-1);
    document.dispose();
    assert.deepEqual(last, parser.summarise(texts.at(-1)));
    return itemsOf(last).map((item) => first.includes(item));
  }

  it("keeps every object through an edit in a body, and moves the spans", () => {
    assert.deepEqual(survivors(TEXT.replace("{a: 1}", "{a: 1000}")), [true, true, true, true]);
  });

  it("keeps them through a mistake in a body, and its correction", () => {
    assert.deepEqual(survivors(TEXT.replace("{a: 1};", "{a"), TEXT), [true, true, true, true]);
  });

  it("sees a service that is typed into a body, and one that is taken out", () => {
    const nested = TEXT.replace("return ", "graphql:Service s = service object {}; return ");
    assert.deepEqual(survivors(nested), [true, true, true, false, true]);
    assert.deepEqual(survivors(nested, TEXT), [true, true, true, true]);
  });

  it("sees a method that is typed from inside a body", () => {
    assert.deepEqual(survivors(TEXT.replace("return ", "} function f() { return ")), [true, true, false, true]);
  });

  it("keeps them when the whole file is laid out anew", () => {
    assert.deepEqual(survivors(`\n${TEXT.replaceAll("\n", "\r\n\t")}`), [true, true, true, true]);
  });

  it("replaces only the declaration whose meaning changed", () => {
    assert.deepEqual(survivors(TEXT.replace("int a", "string a")), [true, false, true, true]);
  });

  it("agrees with a fresh summary after any edits", () => {
    const samples = corpusPrograms();
    for (let seed = 1; seed <= 60; seed++) checkEdits(parser, editsOf(samples, seed, 5));
  });

  it("agrees with a fresh summary of every prefix", () => {
    checkEdits(
      parser,
      Array.from(TEXT, (_, length) => TEXT.slice(0, length)),
    );
  });

  it("frees its trees", () => {
    // Each tree is about a megabyte, so those of one kind that were left behind would outgrow the memory.
    const large = `function f() { int[] a = [${"1, ".repeat(4000)}1]; }\n`;
    const rounds = memory.buffer.byteLength / 2 ** 20;
    const { byteLength } = memory.buffer;
    for (let round = 0; round < rounds; round++) {
      const document = parser.open();
      document.update(large);
      document.update(`${large}type`);
      document.dispose();
    }
    assert.equal(memory.buffer.byteLength, byteLength);
  });
});
