import assert from "node:assert/strict";
import { posix } from "node:path";
import { readZip } from "@vscode/vsce/out/zip";
import { packagedExtension } from "./support/code-server";

describe("the packaged extension", () => {
  let files;

  before(async () => {
    const all = await readZip(await packagedExtension(), (name) => name.startsWith("extension/"));
    files = new Map([...all].map(([name, bytes]) => [name.replace("extension/", ""), bytes]));
  });

  it("holds what runs, its pages, its licences, and nothing else", () => {
    const isChunk = (name) => /^dist\/(cli|extension)-.*-[a-z0-9]{8}\.js$/.test(name);
    const isPage = (name) => /^(readme\.md|docs\/.*\.(md|png)|(dist\/rules|client\/walkthrough)\/\w+\.md)$/.test(name);
    assert.deepEqual([...files.keys()].filter((name) => !isChunk(name) && !isPage(name)).sort(), [
      "dist/cli.js",
      "dist/extension.js",
      "dist/third-party-notices.txt",
      "dist/tree-sitter-ballerina.wasm",
      "dist/web-tree-sitter.wasm",
      "dist/webview.css",
      "dist/webview.js",
      "images/icon.png",
      "license.txt",
      "package.json",
      "syntaxes/ballerina.language-configuration.json",
      "syntaxes/ballerina.tmlanguage.json",
      "syntaxes/graphql.language-configuration.json",
      "syntaxes/graphql.tmlanguage.json",
      "syntaxes/variables.schema.json",
    ]);
  });

  it("holds the manual, a page for each code, and what the walkthrough shows", () => {
    const { configuration, walkthroughs } = JSON.parse(files.get("package.json")).contributes;
    const codes = configuration.properties["ballerinaGraphql.rules"].propertyNames.enum;
    const media = walkthroughs[0].steps.map(({ media }) => media.image ?? media.markdown);
    for (const name of ["docs/vscode.md", ...codes.map((code) => `dist/rules/${code}.md`), ...media]) {
      assert.ok(files.has(name.toLowerCase()), name);
    }
  });

  it("holds each file that its pages link to", () => {
    const pages = [...files.keys()].filter((name) => name.endsWith(".md"));
    const linked = pages.flatMap((page) =>
      [...String(files.get(page)).matchAll(/\]\(([\w./-]+\w)(?:#[\w-]*)?\)/g)].map(([, target]) =>
        posix.join(posix.dirname(page), target).toLowerCase(),
      ),
    );
    assert.ok(linked.includes("docs/rules.md"));
    assert.deepEqual(
      linked.filter((name) => !files.has(name)),
      [],
    );
  });

  it("holds each chunk that its entries load, and no other", () => {
    const loaded = new Set(["dist/cli.js", "dist/extension.js", "dist/webview.js"]);
    for (const name of loaded) {
      for (const [, chunk] of String(files.get(name)).matchAll(/require\("\.\/([^"]+-[A-Z0-9]{8}\.js)"\)/g)) {
        loaded.add(`dist/${chunk.toLowerCase()}`);
      }
    }
    assert.deepEqual(loaded, new Set([...files.keys()].filter((name) => name.endsWith(".js"))));
  });
});
