import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { projectOf } from "../cli/support/project";

const { generateService } = createRequire(resolve(__dirname, "../../package.json"))("ballerina-graphql");
const SDL = "type Query { book: Book }\ntype Book { price: Money }\nscalar Money\n";

describe("the API: generateService", () => {
  it("gives the files, and writes them only when it is told to", async () => {
    const project = projectOf({ "schema.graphql": SDL });
    const options = { cwd: project.root, output: "shop", useRecords: true, scalars: { Money: "decimal" } };
    const { files, warnings } = await generateService(["schema.graphql"], options);
    assert.deepEqual(project.list(), ["schema.graphql"]);
    assert.deepEqual(
      files.map(({ file }) => file),
      ["shop/Ballerina.toml", "shop/service.bal", "shop/types.bal"],
    );
    assert.match(files[2].text, /record \{\|\n {4}decimal\? price/);
    assert.deepEqual(
      warnings.map(({ code, file, line }) => [code, file, line]),
      [["CUSTOM_SCALAR", "schema.graphql", 3]],
    );

    await generateService(["schema.graphql"], { ...options, write: true });
    for (const { file, text } of files) assert.equal(project.read(file), text);

    project.write({ "schema.graphql": SDL.replace("price", "cost") });
    const grown = await generateService(["schema.graphql"], options);
    assert.deepEqual([grown.added, grown.files.map(({ isNew }) => isNew)], [["Book.cost"], [false]]);
    assert.deepEqual(
      grown.differences.map(({ code, file }) => [code, file]),
      [["NOT_IN_SCHEMA", "shop/types.bal"]],
    );
  });

  it("gives a refusal as a result", async () => {
    const { root: cwd } = projectOf({ "schema.graphql": "type Query { a: B }" });
    const { files, refusal } = await generateService(["schema.graphql"], { cwd, write: true });
    assert.deepEqual([files, refusal.message, refusal.related[0].column], [[], "The schema is not valid.", 17]);
  });

  it("rejects a wrong argument", async () => {
    const { root: cwd } = projectOf({ "schema.graphql": SDL });
    const CASES = [
      [[], {}, /must be those of a schema/],
      [["schema.graphq"], {}, /Did you mean `schema.graphql`/],
      [["."], {}, /is a folder/],
      [["schema.graphql"], { scalars: { Money: "json" } }, /`scalars.Money` must be one of string/],
      [["schema.graphql"], { records: true }, /no option `records`/],
    ];
    for (const [paths, options, message] of CASES) {
      await assert.rejects(generateService(paths, { cwd, ...options }), { name: "ArgumentError", message });
    }
  });
});
