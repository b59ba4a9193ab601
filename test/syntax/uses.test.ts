import assert from "node:assert/strict";
import { documentOf, useParser } from "./support/summary";

describe("the uses of a name", () => {
  const parser = useParser();

  /** Each use is marked with `^` before it. */
  function assertUses(marked: string) {
    const expected = [...marked.matchAll(/\^/g)].map(({ index }, earlier) => index - earlier);
    const found = documentOf(parser, marked.replaceAll("^", ""))
      .nameUses("N")
      .map(({ start }) => start);
    assert.deepEqual(found, expected);
  }

  it("are its references as a type or a value, in bodies too", () => {
    assertUses(
      "type A record { *^N; ^N[] a = ^N; }; function f() { ^'N b = new m:^N(<^N>c, {^N}); match b { ^N => {} } }",
    );
  });

  it("are not declarations, fields, labels, prefixes, strings or comments", () => {
    assertUses(`import a/N; type N record { int N; }; // N
      function f(int N) { var [N] = a.N(N = "N", b = {N: N:c}).N; }`);
  });

  it("have their prefixes", () => {
    assert.deepEqual(documentOf(parser, "m:N a;").nameUses("N"), [{ start: 2, end: 3, prefix: "m" }]);
  });

  it("are found around a syntax error", () => {
    assertUses("function f() {\n  ^N a;\n  int b = ;\n  ^N c;\n}");
  });
});
