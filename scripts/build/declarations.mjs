import { readFile } from "node:fs/promises";
import { basename, join } from "node:path";

/**
 * The type declarations of some source files, made by the compiler from each file alone. They may import one another
 * and nothing else, because nothing else is published.
 */
export async function declarationsOf(root, sources) {
  const { default: ts } = await import("typescript");
  const published = sources.map((source) => `./${basename(source, ".ts")}`);
  return Promise.all(
    sources.map(async (source) => {
      const text = await readFile(join(root, source), "utf8");
      const { outputText, diagnostics } = ts.transpileDeclaration(text, { fileName: source, reportDiagnostics: true });
      if (diagnostics[0])
        throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, " ")}`);
      const stray = ts.preProcessFile(outputText).importedFiles.find(({ fileName }) => !published.includes(fileName));
      if (stray)
        throw new Error(`The declarations of ${source} would import "${stray.fileName}", which is not published.`);
      // As in the bundle, a default export is the module itself.
      const [, name] = /^export default function (\w+)/m.exec(outputText) ?? [];
      const contents = name ? `${outputText.replace(/^export default /m, "declare ")}export = ${name};\n` : outputText;
      return { name: `${basename(source, ".ts")}.d.ts`, contents };
    }),
  );
}
