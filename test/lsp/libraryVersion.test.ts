import assert from "node:assert/strict";
import { service } from "../support/expect";
import { lockedAt, lockOf } from "../support/versions";
import { closeEditors, startEditor } from "./support/editor";

const COSTED = service("@graphql:ResourceConfig {complexity: 2}\nresource function get ping() returns int => 1;");

describe("the library's version in a running server", () => {
  afterEach(closeEditors);

  it("follows the lock file and both places of the setting, in diagnostics and in the lens", async () => {
    const editor = await startEditor(lockedAt("1.13.5", COSTED));
    const expectVersion = async (version, codes) => {
      await editor.expectCodes("service.bal", codes);
      const [lens] = await editor.request("textDocument/codeLens", {
        textDocument: { uri: editor.uri("service.bal") },
      });
      assert.equal(lens.command.title, `1 query, 0 types · graphql ${version}`);
    };
    await editor.open("service.bal");
    await expectVersion("1.13.5", ["NOT_IN_VERSION"]);

    editor.write({ "Dependencies.toml": lockOf("1.14.0") });
    await editor.reportChanges("Dependencies.toml");
    await expectVersion("1.14.0", []);

    const settings = { ballerinaGraphql: { libraryVersion: "1.12.0" } };
    await editor.notify("workspace/didChangeConfiguration", { settings });
    await expectVersion("1.12.0", ["NOT_IN_VERSION"]);

    editor.write({ "balgql.toml": 'libraryVersion = "1.16.2"' });
    await editor.reportChanges("balgql.toml");
    await expectVersion("1.16.2", []);
  });
});
