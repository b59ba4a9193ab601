import type { Scoped } from "../../project/types";
import { tokensIn } from "../../rules/kit/fixing/edits";
import type { Method } from "../../syntax/summary";
import { isKeyword } from "../../rules/kit/fixing/identifiers";

/** A new parameter would clash with a local variable of its name, or hide what the module has by that name. */
export function usesName({ node, scope }: Scoped<Method>, name: string): boolean {
  const { file } = scope;
  const tokens = [...tokensIn(file, { start: node.parentheses.start, end: node.end })];
  return tokens.some((token, index) => {
    if (token.kind === "template") return new RegExp(`\\$\\{[^}]*(?<![\\w.])${name}\\b`).test(token.text);
    if (token.text !== `'${name}` && (token.text !== name || isKeyword(name))) return false;
    const [before = "", after = ""] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    const isMember = before === "." || before === "->";
    const isLabel = (after === ":" && /^[{,]$/.test(before)) || (after === "=" && /^[(,]$/.test(before));
    const isQualified =
      (after === ":" && scope.importOf(name)) || (before === ":" && scope.importOf(tokens[index - 2]?.text ?? ""));
    return !isMember && !isLabel && !isQualified;
  });
}
