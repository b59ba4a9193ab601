import assert from "node:assert/strict";
import { projectOf, serviceAt } from "./support/project";

const ADDRESS = "type Address readonly & record { string city; int floor = 0; };";
const READ = "resource function get home() returns Address => load();";
const FIND = 'resource function get count(Address near = {city: "Oslo"}) returns int => 1;';
const shop = (members, declarations = ADDRESS, others = {}) =>
  projectOf({ "a.bal": `${serviceAt("/shop", members)}\n${declarations}\n`, ...others });
const squeeze = (text) => text.trim().replace(/\s+/g, " ");

describe("balgql export --allow-invalid", () => {
  it("is offered when a record in both roles is refused", () => {
    const project = shop(READ + FIND);
    const { status, stderr } = project.run("export");
    assert.equal(status, 1);
    assert.match(stderr, /`--allow-invalid` exports it/);
    assert.deepEqual(project.list(), ["a.bal"]);
  });

  it("keeps the record in the role in which it is met first", () => {
    const printed = (members) => squeeze(shop(members).run("export --stdout --allow-invalid").stdout);
    assert.equal(
      printed(READ + FIND),
      'type Query { home: Address! count(near: Address! = {city: "Oslo"}): Int! } type Address { city: String! floor: Int! }',
    );
    assert.match(printed(FIND + READ), /home: Address! } input Address { city: String! floor: Int! = 0 }$/);
  });

  it("says what is invalid whatever the settings, and its file passes --check", () => {
    const project = shop(READ + FIND, ADDRESS, { "balgql.toml": '[rules]\nINVALID_SCHEMA = "off"\n' });
    const { status, stderr } = project.run("export --allow-invalid");
    assert.equal(status, 0);
    assert.match(stderr, /`Address` is both an input and an output[^]*It is not valid GraphQL/);
    assert.equal(project.run("export --check --allow-invalid").stdout, "schema_shop.graphql is up to date.\n");
    assert.equal(project.run("export --check").status, 1);
  });

  for (const [what, members, declarations] of [
    ["what the compiler refuses", READ + FIND, ADDRESS.replace("readonly & ", "")],
    ["a type that is not found", `${READ + FIND} resource function get b() returns Lost => 1;`, ADDRESS],
    ["a name that SDL cannot hold", "resource function get best\\-seller() returns int => 1;", ""],
    ["a type named like a scalar", "resource function get a() returns Int => {n: 1};", "type Int record { int n; };"],
  ]) {
    it(`still refuses ${what}`, () => {
      const { status, stdout, stderr } = shop(members, declarations).run("export --stdout --allow-invalid");
      assert.deepEqual({ status, stdout }, { status: 1, stdout: "" });
      assert.doesNotMatch(stderr, /allow-invalid/);
    });
  }
});
