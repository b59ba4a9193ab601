import assert from "node:assert/strict";
import { expectDiagnostics, expectSchema, generated, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { lockedAt } from "../../support/versions";
import { pathOf, workspaceOf } from "../../support/workspace";
import { analyse } from "../../../server/src/rules/run";
import { returning } from "../support";

const cycle = (entries) => returning("Cycle", `${entries}\ntype Cycle record {| string 'type; string 'class; |};\n`);
const posts = (entries) =>
  service(`${entries}\n    resource function get posts(int 'from, int 'limit) returns int => 1;`);

describe("an entry for a quoted name", () => {
  it("describes an output field only without the quote", () =>
    expectSchema(
      cycle("# + 'type - Road\n# + class - Size"),
      'type Query { value: Cycle! } type Cycle { type: String! "Size" class: String! }',
    ));

  it("describes an argument only with it", () =>
    expectSchema(
      posts("# + 'from - First\n# + limit - Most"),
      'type Query { posts( "First" from: Int! limit: Int! ): Int! }',
    ));

  it("stays in the export, with a doubt, for an older compiler", async () => {
    const source = lockedAt(
      "1.14.0",
      cycle("  # + 'type - Road\n//^^^^^^^^^^^^^^^^ warning LOST_DOCUMENTATION may not"),
    );
    await expectDiagnostics(source);
    assert.match((await generated(source)).sdl, /"Road"/);
  });

  it("loses or gains its quote", async () => {
    await expectFix("LOST_DOCUMENTATION", "Remove the quote", cycle("-# + 'type - A + 'b\n+# + type - A + 'b"));
    await expectFix("LOST_DOCUMENTATION", "Add the quote", posts("-    # + limit - Most\n+    # + 'limit - Most"));
  });

  it("is judged again when only a name's quote is edited", async () => {
    const source = (name) => service(`# + size - Most\nresource function get posts(int ${name}) returns int => 1;`);
    const { project } = await workspaceOf({});
    const codesAfter = (text) => {
      project.setText(pathOf("service.bal"), text);
      return analyse(project.packageOf(pathOf("service.bal"))).problems.map(({ code }) => code);
    };
    assert.deepEqual([codesAfter(source("size")), codesAfter(source("'size"))], [[], ["LOST_DOCUMENTATION"]]);
  });
});
