import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { filesOfPackage } from "../../client/src/newService/template";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { exportTargetsOf, generate } from "../../server/src/workspace/exportTargets";
import { packageOf } from "../support/workspace";

async function schemaOf(source) {
  const { workspace, subject } = await packageOf(source);
  assert.deepEqual(await diagnosticsOf(workspace, subject), []);
  return generate(exportTargetsOf(subject)[0]).sdl;
}

describe("a first service", () => {
  it("from the command has no problem, and has queries and a mutation", async () => {
    const files = Object.entries(filesOfPackage("my-shop")).reverse();
    const sdl = await schemaOf(files.map(([name, text]) => `//- ${name}\n${text}`).join(""));
    assert.match(sdl, /book\(id: Int!\): Book\n[^]*addBook\(title: String!\): Book!/);
  });

  it("gets a package name that Ballerina allows, whatever its folder is called", () => {
    const nameOf = (folder) => /name = "(.*)"/.exec(filesOfPackage(folder)["Ballerina.toml"])[1];
    assert.deepEqual(["My Shop", "_a--b_", "2024", "Café", "書店", 'a"b'].map(nameOf), [
      "my_shop",
      "a_b",
      "app_2024",
      "cafe",
      "app",
      "a_b",
    ]);
  });

  for (const page of ["client/walkthrough/service.md", "docs/vscode.md"]) {
    it(`in ${page} has the schema that is shown with it`, async () => {
      const block = (language) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(readFileSync(page, "utf8"))[1];
      assert.equal((await schemaOf(block("ballerina"))).trim(), block("graphql").trim());
    });
  }
});
