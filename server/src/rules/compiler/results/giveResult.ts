// The fix for a resolver with no data to return: it returns `true` wherever it returned nothing.
import type { TextFile } from "../../../project/textFile";
import type { Scoped } from "../../../project/types";
import type { Misfit } from "../../../schema/expansion";
import { splitUnion } from "../../../schema/members";
import type { Token } from "../../../syntax/recovery/tokens";
import type { Method, Span } from "../../../syntax/summary";
import { addMembers, indentAt, indentUnit, insert, replace, startsLine, tokensIn } from "../../kit/fixing/edits";
import type { Context, Edit, Fix } from "../../kit/problem";
import { methodOf, relativesOf } from "../../kit/fixing/signatures";
import { canReachItsEnd, returnsIn } from "./flow";

const SUCCEED = "return true;";

export function giveResult({ type, hop }: Misfit, context: Context): Fix[] {
  const method = hop && methodOf(hop, context);
  if (!method || (method.node.returnType ?? type.node) !== type.node) return [];
  const edits = relativesOf(method, context.package).flatMap((one) => [inSignature(one), ...inBody(one)]);
  return [{ title: `Return \`${resultOf(method)}\``, edits, isSafe: false }];
}

function errorsOf({ node: { returnType }, scope }: Scoped<Method>): string[] {
  return returnType ? splitUnion({ node: returnType, scope }).errors.map((node) => scope.file.textOf(node)) : [];
}

function resultOf(method: Scoped<Method>): string {
  return ["boolean", ...errorsOf(method)].join("|");
}

function inSignature(method: Scoped<Method>): Edit {
  const { returnType, parentheses } = method.node;
  const [{ file }, result] = [method.scope, resultOf(method)];
  return returnType ? replace(file, returnType, result) : insert(file, parentheses.end, ` returns ${result}`);
}

function inBody(method: Scoped<Method>): Edit[] {
  const { body, returnType, keyword } = method.node;
  const { file } = method.scope;
  // What returned only errors still does.
  if (!body || (returnType && returnType.kind !== "optional" && file.textOf(returnType) === errorsOf(method).join("|")))
    return [];
  const tokens = [...tokensIn(file, body)];
  const canFail = errorsOf(method).length > 0;
  if (tokens[0]?.text === "{") {
    const edits = returnsIn(tokens).flatMap(({ statement, value }) => {
      const gap = startsLine(file, statement.start) ? `\n${indentAt(file, statement.start)}` : " ";
      const statements = inPlaceOf(file, value, canFail);
      return statements ? [replace(file, statement, statements.join(gap))] : [];
    });
    return canReachItsEnd(tokens) ? [...edits, addMembers(file, body, [SUCCEED])] : edits;
  }
  const statements = file.textOf(body).startsWith("=>") && inPlaceOf(file, valueAfterArrow(file, body), canFail);
  if (!statements) return [];
  const outer = indentAt(file, keyword.start);
  const block = `{${statements.map((line) => `\n${outer}${indentUnit(file)}${line}`).join("")}\n${outer}}`;
  return [replace(file, body, statements.length === 1 ? "=> true;" : block)];
}

function valueAfterArrow(file: TextFile, { start, end }: Span): Token[] {
  return [...tokensIn(file, { start: start + "=>".length, end })].slice(0, -1);
}

/** The statements that take the place of returning this value. Nothing if it is an error, which is still returned. */
function inPlaceOf(file: TextFile, value: Token[], canFail: boolean): string[] | undefined {
  const [first, last] = [value[0], value.at(-1)];
  if (!first || !last || /^(\(\)|null)$/.test(value.map(({ text }) => text).join(""))) return [SUCCEED];
  if (first.text === "error" || last.text !== ")" || value.some(({ text }) => text === "?")) return undefined;
  const call = file.textOf({ start: first.start, end: last.end });
  return [`${canFail && !/^check(panic)?$/.test(first.text) ? "check " : ""}${call};`, SUCCEED];
}
