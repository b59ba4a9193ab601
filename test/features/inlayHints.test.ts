import assert from "node:assert/strict";
import { inlayHintsIn } from "../../server/src/features/inlayHints";
import { service } from "../support/expect";
import { packageOf } from "../support/workspace";

describe("inlay hints", () => {
  it("follow the return types of the resolvers in range that have a GraphQL type", async () => {
    const source = service(
      "resource function get a() returns A[]|error => [];\nresource function get b() returns json => 1;",
      "service class A { resource function get n() returns int? => 1; }",
    );
    const { subject } = await packageOf(source);
    const hints = (end) =>
      inlayHintsIn(subject, subject.files[0], { start: 0, end }).map(
        ({ offset, label }) => `${source.slice(offset - 4, offset)} ${label}`,
      );
    assert.deepEqual(hints(source.length), ["rror → [A!]!", "int? → Int"]);
    assert.equal(hints(source.indexOf("class")).length, 1);
  });
});
