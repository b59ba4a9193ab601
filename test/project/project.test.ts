import assert from "node:assert/strict";
import { analyse } from "../../server/src/rules/run";
import { service } from "../support/expect";
import { MANIFEST, pathOf, workspaceOf } from "../support/workspace";

const MAIN = service("resource function get it() returns Item { return {id: 1}; }");
const ITEM = "type Item record {| int id; |};";

async function open(files) {
  const opened = await workspaceOf({ "Ballerina.toml": MANIFEST, "main.bal": MAIN, ...files });
  const analysis = (name = "main.bal") => analyse(opened.project.packageOf(pathOf(name)));
  const codes = () => analysis().problems.map(({ code }) => code);
  const onDisk = (name, text) => {
    if (text === undefined) opened.disk.delete(pathOf(name));
    else opened.disk.set(pathOf(name), text);
    opened.project.disk.refresh();
  };
  return { ...opened, analysis, codes, onDisk };
}

describe("a project", () => {
  it("notices files that are created, changed and deleted", async () => {
    const { codes, onDisk } = await open();
    assert.deepEqual(codes(), ["UNKNOWN_TYPE"]);
    onDisk("item.bal", ITEM);
    assert.deepEqual(codes(), []);
    onDisk("item.bal", ITEM.replace("int", "json"));
    assert.deepEqual(codes(), ["GRAPHQL_102"]);
    onDisk("item.bal", undefined);
    assert.deepEqual(codes(), ["UNKNOWN_TYPE"]);
  });

  it("notices a folder that goes with all its files, and a manifest that goes", async () => {
    const { codes, disk, project, onDisk } = await open({ "generated/item.bal": ITEM });
    assert.deepEqual(codes(), []);
    disk.delete(pathOf("generated/item.bal"));
    project.disk.refresh();
    assert.deepEqual(codes(), ["UNKNOWN_TYPE"]);
    onDisk("item.bal", ITEM);
    assert.deepEqual(codes(), []);
    onDisk("Ballerina.toml", undefined);
    assert.deepEqual(codes(), ["UNKNOWN_TYPE"]);
  });

  it("prefers an editor's text to the disk until the file is closed", async () => {
    const { codes, project, onDisk } = await open({ "item.bal": ITEM });
    project.setText(pathOf("item.bal"), "");
    onDisk("item.bal", `${ITEM}\n`);
    assert.deepEqual(codes(), ["UNKNOWN_TYPE"]);
    project.close(pathOf("item.bal"));
    assert.deepEqual(codes(), []);
  });

  it("takes in a file that was never saved, for as long as it is open", async () => {
    const { codes, project } = await open();
    assert.deepEqual(codes(), ["UNKNOWN_TYPE"]);
    project.setText(pathOf("new.bal"), ITEM);
    assert.deepEqual(codes(), []);
    project.close(pathOf("new.bal"));
    assert.deepEqual(codes(), ["UNKNOWN_TYPE"]);
  });

  it("analyses a buffer with no file by itself", async () => {
    const { project } = await open({ "item.bal": ITEM });
    project.setText("untitled:1", MAIN);
    assert.deepEqual(
      analyse(project.packageOf("untitled:1")).problems.map(({ code }) => code),
      ["UNKNOWN_TYPE"],
    );
  });

  it("keeps the whole analysis through an edit in a body, and moves its places", async () => {
    const { analysis, project } = await open();
    project.setText(pathOf("main.bal"), MAIN);
    const before = analysis();
    project.setText(pathOf("main.bal"), `// A comment\n${MAIN.replace("id: 1", "id: 1 + 2")}`);
    assert.equal(analysis(), before);
    const [{ place }] = before.problems;
    assert.equal(place.file.textOf(place.span), "Item");
  });

  it("keeps the types that an edit does not touch", async () => {
    const types = (id) =>
      `type Item record {| Part part; Other other; |}; type Other record {| int n; |}; type Part record {| ${id} id; |};`;
    const { analysis, project } = await open({ "item.bal": types("int") });
    const typeNamed = (name) => analysis().services[0].schema.types.get(name);
    project.setText(pathOf("item.bal"), types("int"));
    const [other, part] = [typeNamed("Other"), typeNamed("Part")];
    project.setText(pathOf("item.bal"), types("string"));
    assert.equal(typeNamed("Other"), other);
    assert.notEqual(typeNamed("Part"), part);
  });
});
