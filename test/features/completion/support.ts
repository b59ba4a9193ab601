import assert from "node:assert/strict";
import { completionsAt } from "../../../server/src/features/completion/completion";
import { withoutPlaceholders } from "../../../server/src/features/completion/offer";
import { applyEdits } from "../../../server/src/rules/kit/fixing/edits";
import { cursorIn } from "../../support/cursor";

export const QUERY = "resource function get a() returns int => 1;";

export async function offered(source) {
  const opened = await cursorIn(source);
  return { ...opened, ...completionsAt(opened.subject, opened.file, opened.offset) };
}

export async function labels(source) {
  return (await offered(source)).items.map(({ label }) => label);
}

/** The text of the cursor's file, once the item has been chosen. */
export async function accepted(source, wanted) {
  const { file, span, items } = await offered(source);
  const item = items.find(({ label }) => label === wanted);
  assert.ok(item, `${wanted} is not among ${items.map(({ label }) => label)}`);
  const text = withoutPlaceholders(item.template ?? item.label);
  return applyEdits([...(item.extraEdit ? [item.extraEdit] : []), { file, span, text }]).get(file);
}
