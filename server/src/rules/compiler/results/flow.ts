// Where a body ends. Each function takes the tokens of a block, with its braces.
import { closesBraces, opensBraces, type Token } from "../../../syntax/recovery/tokens";
import type { Span } from "../../../syntax/summary";

export interface Return {
  statement: Span;
  value: Token[];
}

/** The body's own, and not those of a function, an object or a worker inside it. */
export function returnsIn(block: Token[]): Return[] {
  const returns: Return[] = [];
  for (let at = 0; at < block.length; at++) {
    const token = block[at];
    if (token?.text === "function" || token?.text === "worker") {
      const next = endOf(block, at, ({ text }) => text === "{" || text === ";");
      at = block[next]?.text === "{" ? endOf(block, next + 1, closesBraces) : next;
    } else if (token?.text === "return") {
      const end = endOf(block, at, ({ text }) => text === ";");
      returns.push({
        statement: { start: token.start, end: (block[end] ?? token).end },
        value: block.slice(at + 1, end),
      });
      at = end;
    }
  }
  return returns;
}

/** The compiler refuses a statement that cannot be reached. */
export function canReachItsEnd(block: Token[]): boolean {
  const { words, blocks } = lastStatementOf(block);
  switch (words[0]) {
    case "return":
    case "panic":
    case "fail":
      return false;
    case "if":
      return words.at(-2) !== "else" || blocks.some(canReachItsEnd);
    case "while":
      return words[1] !== "true" || blocks.flat().some(({ text }) => text === "break");
    case "match": {
      const clauses = blocks.slice(0, 1).flatMap(statementsOf);
      const takesAll = clauses.at(-1)?.words[0] === "_";
      return !takesAll || clauses.some((clause) => clause.blocks.slice(-1).some(canReachItsEnd));
    }
    case "do":
    case "lock":
    case "transaction":
      return blocks.some(canReachItsEnd);
    default:
      return true;
  }
}

/** Among the words, each block stands as its `{`. */
interface Statement {
  words: string[];
  blocks: Token[][];
}

function lastStatementOf(block: Token[]): Statement {
  return statementsOf(block).at(-1) ?? { words: [], blocks: [] };
}

const ENDS_WITH_A_BLOCK = /^(if|while|foreach|match|do|lock|transaction|retry|fork|worker|\{)$/;

function statementsOf(block: Token[]): Statement[] {
  const statements: Statement[] = [];
  let current: Statement | undefined;
  for (let at = 1; at < block.length - 1; at++) {
    const token = block[at];
    if (!token) break;
    if (!current) statements.push((current = { words: [], blocks: [] }));
    current.words.push(token.text);
    if (token.text === ";") current = undefined;
    else if (opensBraces(token)) {
      const end = endOf(block, at + 1, closesBraces);
      current.blocks.push(block.slice(at, end + 1));
      at = end;
      const isLast = ENDS_WITH_A_BLOCK.test(current.words[0] ?? "") || current.words.at(-2) === "=>";
      if (isLast && !/^(else|on)$/.test(block[at + 1]?.text ?? "")) current = undefined;
    }
  }
  return statements;
}

/** The index of the first such token from `start` on that is in no further braces. */
function endOf(tokens: Token[], start: number, isEnd: (token: Token) => boolean): number {
  let [at, depth] = [start, 0];
  for (let token = tokens[at]; token && (depth > 0 || !isEnd(token)); token = tokens[++at]) {
    depth += Number(opensBraces(token)) - Number(closesBraces(token));
  }
  return at;
}
