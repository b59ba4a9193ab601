// Generating in memory, with what must hold of every result asserted on the way.
import assert from "node:assert/strict";
import { relative } from "node:path";
import { buildSchema, lexicographicSortSchema, parse, print, printSchema, visit } from "graphql";
import { planGeneration } from "../../../server/src/features/generate/plan";
import { contentOf, TextFile } from "../../../server/src/project/textFile";
import { exportTargetsOf, generate as exportSchema } from "../../../server/src/workspace/exportTargets";
import { filesOf, MANIFEST, pathOf, ROOT, workspaceOf } from "../../support/workspace";
import { assertCompilerRules } from "./compilerRules";

/** `sdl` is one text or several. `existing` is files by their names, or source as `filesOf` takes it. */
export async function plan(sdl, existing = {}, { scalars = {}, path = "", ...options } = {}) {
  const files = typeof existing === "string" ? { "Ballerina.toml": MANIFEST, ...filesOf(existing) } : existing;
  const { workspace } = await workspaceOf(files);
  const schemas = [sdl]
    .flat()
    .map((text, index) => new TextFile(pathOf(`schema${index || ""}.graphql`), contentOf(text)));
  const request = { schemas, path: pathOf(path), scalars: new Map(Object.entries(scalars)), ...options };
  return { before: files, ...planGeneration(workspace, request) };
}

/** Asserts that only insertions were made, that the compiler's rules hold, and that a further run changes nothing. */
export async function generate(sdl, existing = {}, options = {}) {
  const { before, changes, servicePath, added, warnings, left } = await plan(sdl, existing, options);
  const files = { ...before };
  for (const { path, text, edits } of changes) {
    const name = relative(ROOT, path).replaceAll("\\", "/");
    assert.equal(edits !== undefined, name in before);
    for (const { span } of edits ?? []) assert.equal(span.start, span.end);
    files[name] = text;
  }
  const subject = (await workspaceOf(files)).project.packageOf(servicePath);
  assertCompilerRules(subject);
  const again = await plan(sdl, files, options);
  assert.deepEqual(
    again.changes.map(({ text }) => text),
    [],
    "A further run has changed something.",
  );

  const target = exportTargetsOf(subject).find(({ file }) => file.path === servicePath);
  const { sdl: exported, blockers = [] } = exportSchema(target);
  assert.deepEqual(
    blockers.map(({ message }) => message),
    [],
  );
  return {
    files,
    added,
    exported,
    code: Object.entries(files)
      .flatMap(([name, text]) => (name.endsWith(".bal") ? text : []))
      .join("\n"),
    warnings,
    codes: warnings.map(({ code }) => code),
    left: left.afterwards.map(({ place, message }) => `${placeOf(place)} ${message}`),
  };
}

export function placeOf({ file, span }) {
  return `${relative(ROOT, file.path).replaceAll("\\", "/")}:${file.lines.positionAt(span.start).line + 1}`;
}

/** Order, and white space in descriptions, do not count. Nor does what Ballerina describes by itself. */
export function assertSameSchema(actual, expected) {
  assert.equal(meaningOf(actual), meaningOf(expected));
}

function meaningOf(sdl) {
  const plain = visit(parse(sdl), {
    enter(node) {
      if (!node.description) return undefined;
      const value = node.description.value.replace(/\s+/g, " ");
      const isMadeUp = node.kind === "ScalarTypeDefinition" || value.startsWith("auto-generated");
      return { ...node, description: isMadeUp ? undefined : { ...node.description, value, block: false } };
    },
  });
  return printSchema(lexicographicSortSchema(buildSchema(print(plain), { assumeValidSDL: true })));
}

export function assertHas(text, ...parts) {
  for (const part of parts) assert.ok(text.includes(part), `This lacks \`${part}\`:\n${text}`);
}
