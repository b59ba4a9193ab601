// Stands in for the GraphQL Foundation's extension, with the library that makes its diagnostics.
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { temporaryFolder, writeFiles } from "../../support/folders";
import { ROOT } from "./workspace";

const MAIN = `
  const { Diagnostic, languages, Range, workspace } = require("vscode");
  const { buildSchema } = require("graphql");
  const { getDiagnostics } = require("graphql-language-service");
  // The real one knows the fragments of other files.
  const isInOneFile = ({ message }) => !/^(Unknown f|F)ragment/.test(message);
  exports.activate = () => {
    const collection = languages.createDiagnosticCollection("stand-in");
    const check = (document) => {
      if (document.languageId !== "graphql") return;
      const found = getDiagnostics(document.getText(), buildSchema(SDL)).filter(isInOneFile).map(({ range: { start, end }, message, source }) =>
        Object.assign(new Diagnostic(new Range(start.line, start.character, end.line, end.character), message), { source }));
      collection.set(document.uri, found);
    };
    workspace.textDocuments.forEach(check);
    workspace.onDidOpenTextDocument(check);
    workspace.onDidChangeTextDocument(({ document }) => check(document));
  };`;

/** A `.vsix` that checks each open GraphQL file against this schema, and reports errors. */
export async function foundationStandIn(sdl: string): Promise<string> {
  const folder = temporaryFolder();
  const manifest = {
    name: "stand-in",
    publisher: "test",
    version: "1.0.0",
    engines: { vscode: "^1.91.0" },
    main: "main.js",
    files: ["main.js"],
    activationEvents: ["onLanguage:graphql"],
  };
  writeFiles(folder, { "package.json": JSON.stringify(manifest) });
  await build({
    stdin: { contents: `const SDL = ${JSON.stringify(sdl)};${MAIN}`, resolveDir: ROOT },
    bundle: true,
    platform: "node",
    external: ["vscode"],
    outfile: join(folder, "main.js"),
  });
  const packagePath = join(temporaryFolder(), "stand-in.vsix");
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true, skipLicense: true });
  return packagePath;
}
