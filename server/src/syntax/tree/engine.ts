// The tree-sitter parser, held to the limits, and stopped at the first error before it can try to recover.
import { Parser, type Language, type Tree } from "web-tree-sitter";
import { LimitExceeded, type Limits } from "../limits";
import { faultlessReachOf, readGrammarTables, type GrammarTables } from "./memory";
import { Syntax } from "./syntax";

/** The first place where the text stops being the start of any program. */
export interface Failure {
  /** The end of what could be read. The offending token is the next one. */
  readonly offset: number;
}

/** How often tree-sitter reports progress. */
const STEPS_PER_REPORT = 100;
/** The parser is looked at whenever it asks for more text. */
const CHUNK = 1000;

export class Engine {
  private readonly parser: Parser;
  private readonly tables: GrammarTables;
  /** By `process.uptime`, as the first use of `performance` loads a dozen of Node's modules. */
  private deadline = 0;

  constructor(
    language: Language,
    readonly limits: Limits,
  ) {
    this.parser = new Parser().setLanguage(language);
    this.tables = readGrammarTables(language);
  }

  /** `offset` is where in its file the tree's text starts. */
  rootOf(tree: Tree, offset = 0): Syntax {
    return Syntax.rootOf(tree, this.tables, offset);
  }

  /** For one file, however many parses it takes. */
  startClock(): void {
    this.deadline = process.uptime() + this.limits.parseSeconds;
  }

  checkClock(): void {
    if (!this.isLate()) return;
    throw new LimitExceeded(`Parsing this file took longer than the limit of ${this.limits.parseSeconds} seconds.`);
  }

  /** A tree with no error in it, which the caller deletes, or else the first failure. */
  parse(text: string): Tree | Failure {
    const { tree, reach } = this.run(text, Infinity);
    if (tree && !tree.rootNode.hasError) return tree;
    tree?.delete();
    // It takes a second parse, and most failures are only compared with successes.
    let offset: number | undefined;
    const findOffset = (): number => (offset ??= this.reachIn(text, reach));
    return {
      get offset() {
        return findOffset();
      },
    };
  }

  /** Whether the two together are the start of some program. */
  mayGoOn(text: string, more: string): boolean {
    return this.reachIn(`${text}${more}\n`, text.length) >= text.length + more.length;
  }

  /** How far the text can be read. It is exact if that is past `known`. */
  private reachIn(text: string, known: number): number {
    // This ends even a template's text, so the parser is seen to have taken the last token.
    const { tree, reach } = this.run(`${text}$`, known);
    tree?.delete();
    return Math.min(reach, text.length);
  }

  /** From `watched` on, the parser gets one character at a time, and so is looked at after every token. */
  private run(text: string, watched: number): { tree: Tree | null; reach: number } {
    const { parser } = this;
    const { parseSteps } = this.limits;
    // tree-sitter matches NUL nowhere, not even in a comment, so it gets another control character.
    const readable = text.replaceAll("\0", "\x01");
    let [reach, steps, hasFailed] = [0, 0, false];
    const isOver = (): boolean => {
      const faultless = hasFailed ? -1 : faultlessReachOf(parser);
      reach = Math.max(reach, faultless);
      return (hasFailed = faultless < 0);
    };
    const read = (offset: number): string => {
      if (isOver() || (offset < watched && this.isLate())) return "";
      const end = offset < watched ? Math.min(offset + CHUNK, watched) : offset + 1;
      return readable.slice(offset, isSecondHalf(readable.charCodeAt(end)) ? end + 1 : end);
    };
    const progressCallback = (): boolean => (steps += STEPS_PER_REPORT) > parseSteps || isOver() || this.isLate();
    const tree = parser.parse(read, undefined, { progressCallback });
    if (!tree) parser.reset();
    if (!tree && steps > parseSteps) {
      throw new LimitExceeded(
        `Parsing a declaration in this file takes more than the limit of ${parseSteps} steps. Split it.`,
      );
    }
    try {
      this.checkClock();
    } catch (error) {
      tree?.delete();
      throw error;
    }
    return { tree, reach };
  }

  private isLate(): boolean {
    return process.uptime() > this.deadline;
  }
}

/** Of a character that takes two UTF-16 units. */
function isSecondHalf(unit: number): boolean {
  return unit >= 0xdc00 && unit <= 0xdfff;
}
