// Edits that change what a program means, and what must hold of the analysis after any edit.
import assert from "node:assert/strict";
import { buildSchema, validateSchema } from "graphql";
import * as documents from "../../server/src/features/operations/editing";
import { completionsAt } from "../../server/src/features/completion/completion";
import { type Diagnostic, diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { exportTargetsOf, generate } from "../../server/src/workspace/exportTargets";
import { fixesFor } from "../../server/src/features/quickFixes";
import { hoverAt } from "../../server/src/features/hover";
import { inlayHintsIn } from "../../server/src/features/inlayHints";
import { schemaPlacesAt, typeAt } from "../../server/src/features/navigation";
import { LivePreview } from "../../server/src/features/preview/preview";
import { outlineOf } from "../../server/src/features/outline";
import type { Workspace } from "../../server/src/workspace/workspace";
import { applyEdits } from "../../server/src/rules/kit/fixing/edits";
import { pathOf, workspaceOf } from "../../test/support/workspace";
import { randomFrom } from "../../test/syntax/support/mutation";

const PATH = pathOf("service.bal");
const CURSORS_PER_TEXT = 10;
const TYPE_NAME = /\b(?<![:.'"])(string|int|float|decimal|boolean|[A-Z][a-z]\w*)\b(?![:"(])/g;
const WORD = /\b(distinct|service|readonly &|public|remote|get|subscribe)\b ?|\?/g;
const TYPES = [
  ..."json byte any error () graphql:Context graphql:Field graphql:Upload Missing int:Signed32".split(" "),
  ..."T? T[] T|error T|string map<T> table<T> stream<T> (T|int)[]".split(" "),
  ...["readonly & T", "record {| T a; |}", "@graphql:ID T", '"a"|"b"'],
];

/** One of the samples, then its text after each edit of a type or a keyword. */
export function meaningfulEditsOf(samples: string[], seed: number, count: number): string[] {
  const random = randomFrom(seed);
  const pick = <Item>(items: Item[]): Item => items[random(items.length)];
  const texts = [pick(samples)];
  while (texts.length <= count) {
    const text = pick(texts);
    const names = [...text.matchAll(TYPE_NAME)];
    const isType = random(5) > 0;
    const match = pick(isType ? names : [...text.matchAll(WORD)]);
    const form = !isType ? "" : random(2) === 0 ? pick(TYPES) : "T";
    const written = form.replace(/\bT\b/, pick(names)?.[0] ?? "int");
    texts.push(match ? text.slice(0, match.index) + written + text.slice(match.index + match[0].length) : text);
  }
  return texts;
}

/** Nothing throws, an edited file gets the answers of a fresh one, exports are valid, and no fix breaks the syntax. */
export async function checkAnalysis(texts: string[], seed: number): Promise<void> {
  const random = randomFrom(seed);
  const { workspace } = await workspaceOf({ [PATH]: "" });
  for (const text of texts.map((one) => one.toWellFormed().replaceAll("\0", ""))) {
    workspace.project.setText(PATH, text);
    const fresh = (await workspaceOf({ [PATH]: "" })).workspace;
    fresh.project.setText(PATH, text);
    assert.deepEqual(await answersOf(workspace), await answersOf(fresh));
    fresh.project.close(PATH);
    for (let count = 0; count < CURSORS_PER_TEXT; count++) await askAt(workspace, random(text.length + 1));
    checkFixes(workspace, await diagnosticsOf(workspace, workspace.project.packageOf(PATH)));
  }
  workspace.project.close(PATH);
}

async function answersOf(workspace: Workspace): Promise<string[]> {
  const subject = workspace.project.packageOf(PATH);
  const diagnostics = (await diagnosticsOf(workspace, subject)).map(({ code, message, place, related }) =>
    [code, message, ...[place, ...related.map((one) => one.place)].map(({ span }) => [span.start, span.end])].join(),
  );
  const previews = exportTargetsOf(subject).map((target) => {
    const result = generate(target);
    // A subgraph's directives are declared by its link.
    if ("sdl" in result) {
      assert.deepEqual(validateSchema(buildSchema(result.sdl, { assumeValidSDL: result.sdl.includes("@link") })), []);
    }
    return new LivePreview().update(target).text;
  });
  return [...diagnostics, ...previews];
}

async function askAt(workspace: Workspace, offset: number): Promise<void> {
  const { project } = workspace;
  const [subject, file] = [project.packageOf(PATH), project.file(PATH)];
  for (const ask of [hoverAt, typeAt, schemaPlacesAt]) ask(project, subject, file, offset);
  completionsAt(subject, file, offset);
  inlayHintsIn(subject, file, { start: 0, end: offset });
  outlineOf(file);
  const { completeInDocument, definitionInDocument, hoverInDocument, tokensInDocuments } = documents;
  for (const ask of [completeInDocument, definitionInDocument, hoverInDocument, tokensInDocuments]) {
    await ask(workspace, file, offset);
  }
}

function checkFixes({ project }: Workspace, diagnostics: Diagnostic[]): void {
  const isWhole = project.file(PATH).summary.syntaxErrors.length === 0;
  for (const { title, edits } of diagnostics.flatMap(fixesFor)) {
    for (const text of isWhole ? applyEdits(edits).values() : []) {
      const [fault] = project.environment.parser.summarise(text).syntaxErrors;
      assert.ok(!fault, `"${title}" breaks: ${text.slice(Math.max(0, fault?.start - 100), fault?.end + 100)}`);
    }
  }
}
