import assert from "node:assert/strict";
import { relative, sep } from "node:path";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { exportTargetsOf, generate } from "../../server/src/workspace/exportTargets";
import { packageOf, ROOT } from "./workspace";

const MARK = /^(\s*(?:\/\/|#)\s*)(\^+) (\w+) (\w+)(?: (.+))?$/;

/**
 * Checks that the diagnostics are exactly those marked, as in `// ^^^ error GRAPHQL_114 part of the message`, under
 * the fault. Of a fault that runs over several lines, the first is marked. Gives the diagnostics.
 */
export async function expectDiagnostics(source, options) {
  const { workspace, subject, files } = await packageOf(source, options);
  const expected = Object.entries(files).flatMap(([name, text]) => {
    let line = 0;
    return text.split("\n").flatMap((row, index) => {
      const mark = MARK.exec(row);
      if (!mark) line = index;
      if (!mark) return [];
      const [, indent, carets, severity, code, words] = mark;
      return [{ key: `${name}:${line + 1}:${indent.length + 1}+${carets.length} ${severity} ${code}`, words }];
    });
  });
  const diagnostics = await diagnosticsOf(workspace, subject);
  const actual = diagnostics.map(({ place: { file, span }, severity, code, message }) => {
    const { line, character } = file.lines.positionAt(span.start);
    const length = Math.max(1, file.textOf(span).split("\n")[0].length);
    return { key: `${nameOf(file)}:${line + 1}:${character + 1}+${length} ${severity} ${code}`, message };
  });
  assert.deepEqual(actual.map(({ key }) => key).sort(), expected.map(({ key }) => key).sort());
  for (const { key, words } of expected.filter((one) => one.words)) {
    const messages = actual.filter((one) => one.key === key).map(({ message }) => message);
    assert.ok(
      messages.some((message) => message.includes(words)),
      `"${messages}" does not say "${words}"`,
    );
  }
  return diagnostics;
}

export function nameOf(file) {
  return relative(ROOT, file.path).split(sep).join("/");
}

/** What the first service exports: `{sdl}` or `{blockers}`. */
export async function generated(source, options) {
  return generate(exportTargetsOf((await packageOf(source, options)).subject)[0]);
}

/** Compares the SDL, order included, without regard to indentation and blank lines. */
export async function expectSchema(source, sdl, options) {
  const result = await generated(source, options);
  assert.deepEqual(result.blockers?.map(({ message }) => message) ?? [], []);
  const squeeze = (text) => text.trim().replace(/\s+/g, " ");
  assert.equal(squeeze(result.sdl), squeeze(sdl));
}

/** Source for a service with these members, and other declarations after it. */
export function service(members, declarations = "") {
  return `import ballerina/graphql;\nservice on new graphql:Listener(9090) {\n${members}\n}\n${declarations}`;
}
