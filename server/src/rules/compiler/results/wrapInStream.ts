// The fix for a subscription that returns its events' type. The body is left, as only its author knows the events' source.
import { flatMembers, isBuiltin, type Scoped, writtenMembers } from "../../../project/types";
import type { Misfit } from "../../../schema/expansion";
import { splitUnion } from "../../../schema/members";
import type { TypeNode } from "../../../syntax/summary";
import { replace } from "../../kit/fixing/edits";
import type { Context, Fix } from "../../kit/problem";
import { typesAgreeingWith } from "../../kit/fixing/signatures";

export function wrapInStream({ type, hop }: Misfit, context: Context): Fix[] {
  const { data, missing } = splitUnion(type);
  if (data.length === 0 || missing.length > 0) return [];
  if (flatMembers(type).some(({ node }) => node.kind === "stream")) return [];
  // An array is most often the events themselves.
  const isArray = data.length === 1 && data[0]?.kind === "array";
  return (isArray ? [true, false] : [false]).map((ofItems) => ({
    title: `Return \`${asStream(type, ofItems)}\``,
    edits: typesAgreeingWith(hop, context).map((one) => replace(one.scope.file, one.node, asStream(one, ofItems))),
    isSafe: false,
  }));
}

/** Errors and nil stay beside the stream, so that `check` and `return` in the body keep their meaning. */
function asStream(type: Scoped<TypeNode>, ofItems: boolean): string {
  const { file } = type.scope;
  const { data, errors } = splitUnion(type);
  const events = data.map((node) => file.textOf(ofItems && node.kind === "array" ? node.inner : node));
  const nil = writtenMembers(type.node).some((node) => isBuiltin(node, "nil")) ? "?" : "";
  return [`stream<${events.join("|")}>`, ...errors.map((node) => file.textOf(node))].join("|") + nil;
}
