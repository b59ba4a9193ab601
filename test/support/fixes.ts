import assert from "node:assert/strict";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { fixesFor } from "../../server/src/features/quickFixes";
import { applyEdits } from "../../server/src/rules/kit/fixing/edits";
import { filesOf, packageOf, pathOf, workspaceOf } from "./workspace";

/** Each fix is tried on the same program as people save it in different ways. */
const STYLES = [
  (text) => text,
  (text) => text.replace(/^(?: {4})+/gm, (indent) => "\t".repeat(indent.length / 4)).replaceAll("\n", "\r\n"),
];
const HEADER = "// Typed after the check, to move the text.\n\n";

/**
 * `diff` is a program whose lines that start with `-` go, and whose lines that start with `+` come. Applies the fix of
 * that title, and checks the text, that `--fix` would take it only if `isSafe`, and that only `remaining` codes are left.
 */
export async function expectFix(code, title, diff, { isSafe = false, remaining = [], ...options } = {}) {
  const before = filesOf(diff.replace(/^\+.*\n/gm, "").replace(/^-/gm, ""));
  const after = filesOf(diff.replace(/^-.*\n/gm, "").replace(/^\+/gm, ""));
  const sources = Object.keys(before).filter((name) => name.endsWith(".bal") && !name.startsWith("/"));
  for (const style of STYLES) {
    const styled = Object.fromEntries(sources.map((name) => [name, style(before[name])]));
    const { workspace, project } = await workspaceOf({ ...before, ...styled }, options);
    for (const name of sources) project.setText(pathOf(name), styled[name]);
    const check = () => diagnosticsOf(workspace, project.packageOf(pathOf(sources[0])));
    await check();
    for (const name of sources) project.setText(pathOf(name), style(HEADER) + styled[name]);

    const fixes = (await check()).filter((one) => one.code === code).flatMap(fixesFor);
    const fix = fixes.find((one) => one.title === title);
    assert.ok(fix, `${code} offers only: ${fixes.map((one) => one.title).join(" | ")}`);
    for (const [file, text] of applyEdits(fix.edits)) project.setText(file.path, text);
    for (const name of sources) assert.equal(project.file(pathOf(name)).text, style(HEADER + after[name]));
    assert.equal(fix.isSafe, isSafe, "isSafe");
    const left = await check();
    assert.deepEqual(
      left.map((one) => one.code),
      remaining,
      left.map((one) => one.message).join("\n"),
    );
  }
}

/** The fixes of the first diagnostic of that code, without the comment that silences it. */
export async function fixesOf(code, source, options) {
  const { workspace, subject } = await packageOf(source, options);
  const diagnostic = (await diagnosticsOf(workspace, subject)).find((one) => one.code === code);
  assert.ok(diagnostic, `There is no ${code}`);
  return diagnostic.fixes?.() ?? [];
}

export async function titlesOf(code, source, options) {
  return (await fixesOf(code, source, options)).map(({ title }) => title);
}
