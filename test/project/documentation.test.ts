import assert from "node:assert/strict";
import { docsOf } from "../../server/src/project/documentation";

const parse = (...lines) => docsOf({ documentation: { start: 0, end: 0, text: lines.join("\r\n    ") } });

describe("documentation", () => {
  it("has a description, parameters that run on, and a deprecation", () => {
    const docs = parse("# One", "#", "#   two", "# + 'a - first", "# more", "# + b -", "# # Deprecated", "# Gone");
    assert.equal(docs.description, "One\n\ntwo");
    assert.deepEqual(
      [...docs.parameters].map(([name, { text }]) => [name, text]),
      [
        ["a", "first\nmore"],
        ["b", ""],
      ],
    );
    assert.equal(docs.deprecation.text, "Gone");
  });

  it("passes over a comment between its lines", () => {
    assert.equal(parse("# One", "// not #1", "# two").description, "One\ntwo");
  });

  it("keeps a code block as it is written", () => {
    const docs = parse("# Use:", "# ```graphql", "# {", "#   + a - b", "# }", "# ```", "# + c - d");
    assert.equal(docs.description, "Use:\n```graphql\n{\n  + a - b\n}\n```");
    assert.deepEqual([...docs.parameters.keys()], ["c"]);
  });

  it("does not take deprecated parameters for descriptions", () => {
    assert.equal(parse("# + a - Real", "# # Deprecated parameters", "# + a - Old").parameters.get("a").text, "Real");
  });
});
