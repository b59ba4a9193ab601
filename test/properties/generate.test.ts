import assert from "node:assert/strict";
import { assertSameSchema, generate } from "../generate/support/generate";
import { holds, SCALE } from "./holds";
import { growingSchema } from "./randomSchema";

/** None of these says that the schema differs. */
const HARMLESS = ["IGNORED_DEFAULT", "RECURSIVE_RECORD", "REQUIRED_FIELD", "GRAPHQL_205", "GRAPHQL_207"];

function forSchemas(runs, options, check) {
  return holds(runs, growingSchema(options), async (make) => {
    const schemas = make();
    try {
      await check(schemas);
    } catch (error) {
      const places = (error.places ?? []).map(({ message }) => message).join("\n");
      throw new Error(`${error.message}\n${places}\n${JSON.stringify(schemas)}`, { cause: error });
    }
  });
}

function assertFaithful({ exported, codes, left }, sdl) {
  assert.deepEqual([...codes.filter((code) => !HARMLESS.includes(code)), ...left], []);
  assertSameSchema(exported, sdl);
}

describe("properties of generating", function () {
  this.timeout(180_000 * SCALE);

  it("a schema that Ballerina can express comes back equal", () =>
    forSchemas(30, { isExpressible: true }, async ({ second, useRecords }) => {
      assertFaithful(await generate(second, {}, { useRecords }), second);
    }));

  it("so does one that grew between two runs", () =>
    forSchemas(30, { isExpressible: true }, async ({ first, second, useRecords }) => {
      const { files } = await generate(first, {}, { useRecords });
      assertFaithful(await generate(second, files, { useRecords }), second);
    }));

  it("any other gives a service that passes the check, and keeps passing as the schema grows and shrinks", () =>
    forSchemas(30, { isExpressible: false }, async ({ first, second, useRecords }) => {
      const early = await generate(first, {}, { useRecords });
      assert.deepEqual(early.left, []);
      await generate(second, early.files, { useRecords });
      const late = await generate(second, {}, { useRecords });
      await generate(first, late.files, { useRecords });
    }));
});
