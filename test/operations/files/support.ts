import assert from "node:assert/strict";
import { relative } from "node:path";
import { diagnosticsOfFiles } from "../../../server/src/features/diagnostics/operationFiles";
import { operationFilesUnder } from "../../../server/src/operations/files/listing";
import { MANIFEST, ROOT, workspaceOf } from "../../support/workspace";
import { SERVICE } from "../support";

export const API = { "api/Ballerina.toml": MANIFEST, "api/service.bal": SERVICE };

/** Beside the package `api`, the warnings are exactly on the parts between « and », and say these words in order. */
export async function expectMarkedFiles(marked, ...words) {
  const plain = Object.entries(marked).map(([name, text]) => [name, text.replace(/[«»]/g, "")]);
  const { workspace } = await workspaceOf({ ...API, ...Object.fromEntries(plain) });
  const diagnostics = diagnosticsOfFiles(workspace, operationFilesUnder(workspace, [ROOT]));
  const said = diagnostics.map(({ code, message }) => `${code} ${message}`);
  const actual = plain.map(([name, text]) => {
    const spans = diagnostics
      .filter(({ place }) => relative(ROOT, place.file.path).replaceAll("\\", "/") === name)
      .map(({ place }) => place.span);
    const mark = (whole, { start, end }) => `${whole.slice(0, start)}«${whole.slice(start, end)}»${whole.slice(end)}`;
    return [name, spans.reduceRight(mark, text)];
  });
  assert.deepEqual(Object.fromEntries(actual), marked);
  for (const [index, part] of words.entries())
    assert.ok(said[index]?.includes(part), `"${said[index]}" lacks "${part}"`);
  return diagnostics;
}
