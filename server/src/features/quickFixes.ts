// Quick fixes, for an editor and for `check --fix`. The rules make them; this chooses and applies them.
import type { Package } from "../project/package";
import { SourceFile } from "../project/sourceFile";
import { meet } from "../project/spans";
import type { TextFile } from "../project/textFile";
import { applyEdits } from "../rules/kit/fixing/edits";
import type { Edit, Fix } from "../rules/kit/problem";
import { type Diagnostic, diagnosticsOf } from "./diagnostics/diagnostics";
import { ignore } from "./diagnostics/ignoreComments";
import type { Workspace } from "../workspace/workspace";

interface FixedFile {
  file: TextFile;
  text: string;
  /** How many fixes changed it. */
  count: number;
}

/** A fix can uncover a fault, but no safe one undoes another. This only bounds the cost of a mistake in that. */
const MAX_PASSES = 100;

/** Leaves the new text in the project, as an editor would. Nothing is written to disk. */
export async function applySafeFixes(
  workspace: Workspace,
  subject: Package,
  mayEdit: (file: TextFile) => boolean = () => true,
): Promise<FixedFile[]> {
  const counts = new Map<TextFile, number>();
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fixes = safeFixesOf(await diagnosticsOf(workspace, subject), mayEdit);
    if (fixes.length === 0) break;
    for (const file of fixes.flatMap(filesOf)) counts.set(file, (counts.get(file) ?? 0) + 1);
    const edits = fixes.flatMap((fix) => fix.edits);
    for (const [file, text] of applyEdits(edits)) workspace.project.setText(file.path, text);
  }
  return [...counts].map(([file, count]) => ({ file, text: file.text, count }));
}

/** The rule's fixes, best first, and then the comment that silences it. */
export function fixesFor(diagnostic: Diagnostic): Fix[] {
  return [...(diagnostic.fixes?.() ?? []), ...ignore(diagnostic)];
}

/** The files that would get a safe fix if it were not for their syntax errors. */
export function filesTooBrokenToFix(diagnostics: Diagnostic[]): TextFile[] {
  const fixes = diagnostics.flatMap((one) => (hasSyntaxErrors(one.place.file) && safeFixOf(one)) || []);
  return [...new Set(fixes.flatMap(filesOf))].filter(hasSyntaxErrors);
}

/** Whether `applySafeFixes` would correct it. */
export function isSafelyFixable(diagnostic: Diagnostic): boolean {
  return safeEditsOf([diagnostic]).length > 0;
}

/** One pass of safe fixes. One that touches an earlier one's text is left for the next. */
export function safeEditsOf(diagnostics: Diagnostic[]): Edit[] {
  return safeFixesOf(diagnostics, () => true).flatMap((fix) => fix.edits);
}

function safeFixesOf(diagnostics: Diagnostic[], mayEdit: (file: TextFile) => boolean): Fix[] {
  const chosen: Fix[] = [];
  const taken: Edit[] = [];
  const claimed = new Set<string>();
  const isFree = (edit: Edit): boolean =>
    mayEdit(edit.file) && !hasSyntaxErrors(edit.file) && !taken.some((other) => clash(edit, other));
  for (const diagnostic of diagnostics) {
    const fix = safeFixOf(diagnostic);
    if (!fix?.edits.every(isFree) || fix.claims?.some((claim) => claimed.has(claim))) continue;
    chosen.push(fix);
    taken.push(...fix.edits);
    for (const claim of fix.claims ?? []) claimed.add(claim);
  }
  return chosen;
}

function safeFixOf({ fixes }: Diagnostic): Fix | undefined {
  return fixes?.(true).find(({ isSafe }) => isSafe);
}

/** What such a file means is a guess, so no fix of it is safe. */
function hasSyntaxErrors(file: TextFile): boolean {
  return file instanceof SourceFile && file.summary.syntaxErrors.length > 0;
}

/** Different insertions at one place can both be made. Any other edits that touch cannot. */
function clash(a: Edit, b: Edit): boolean {
  if (a.file !== b.file || !meet(a.span, b.span)) return false;
  return a.span.start < a.span.end || b.span.start < b.span.end || a.text === b.text;
}

function filesOf({ edits }: Fix): TextFile[] {
  return [...new Set(edits.map(({ file }) => file))];
}
