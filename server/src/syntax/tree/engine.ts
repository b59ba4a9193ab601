// The tree-sitter parser, held to the limits.
import { Parser, type Language, type Point, type Tree } from "web-tree-sitter";
import { nestsDeeperThan } from "../brackets";
import { LimitExceeded, type Limits } from "../limits";
import { readGrammarTables, type GrammarTables } from "./memory";
import { Syntax } from "./syntax";
import { offsetOf } from "./textChange";

/** The first place where the text stops being the start of any program. */
export interface Failure {
  /** The end of what could be read. The offending token is the next one. */
  offset: number;
}

const STEP = / row:(\d+), col:(\d+)/;
const BYTES_PER_UNIT = 2;
/** How often tree-sitter reports progress. */
const STEPS_PER_REPORT = 100;

export class Engine {
  private readonly parser: Parser;
  private readonly tables: GrammarTables;
  private deadline = 0;

  constructor(
    language: Language,
    readonly limits: Limits,
  ) {
    this.parser = new Parser().setLanguage(language);
    this.tables = readGrammarTables(language);
  }

  rootOf(tree: Tree): Syntax {
    return Syntax.rootOf(tree, this.tables);
  }

  /** Starts the clock for one file, however many parses it takes. */
  admit(text: string): void {
    const { brackets, parseSeconds } = this.limits;
    if (nestsDeeperThan(text, brackets)) {
      throw new LimitExceeded(`Brackets in this file nest deeper than the limit of ${brackets} levels.`);
    }
    this.deadline = performance.now() + parseSeconds * 1000;
  }

  checkClock(): void {
    if (this.isLate()) throw this.timeout();
  }

  /** The caller deletes the tree. */
  parse(text: string, reusable?: Tree): Tree {
    const tree = this.run(text, reusable, () => false);
    if (!tree) throw new Error("tree-sitter gave no tree.");
    return tree;
  }

  /**
   * A tree with no error in it, which the caller deletes, or else the first failure.
   *
   * A tree's ERROR nodes show where recovery ended up, which can be far from where the parse failed and varies with
   * what was reused. Only the log has the place itself. Logging is slow, so `reusable` should cover most of the text.
   */
  parseStrictly(text: string, reusable?: Tree): Tree | Failure {
    const outcome = this.runLogged(text, reusable);
    if (!("rootNode" in outcome) || !outcome.rootNode.hasError) return outcome;
    // An error was reused whole, and so never logged.
    outcome.delete();
    return this.runLogged(text, undefined);
  }

  private runLogged(text: string, reusable: Tree | undefined): Tree | Failure {
    const log = new FailureLog();
    this.parser.setLogger((message) => log.record(message));
    try {
      const tree = this.run(text, reusable, () => log.hasFailed);
      if (tree && !log.hasFailed) return tree;
      tree?.delete();
      return { offset: offsetOf(text, log.point) };
    } finally {
      this.parser.setLogger(null);
    }
  }

  private run(text: string, reusable: Tree | undefined, shouldStop: () => boolean): Tree | null {
    // tree-sitter matches NUL nowhere, not even in a comment, so it gets another control character.
    const readable = text.replaceAll("\0", "\x01");
    // Progress is not reported within a token, so a parse that runs late is also cut off from its text.
    const read = (offset: number): string => (this.isLate() ? "" : readable.slice(offset));
    const { parseSteps } = this.limits;
    let steps = 0;
    const progressCallback = (): boolean => (steps += STEPS_PER_REPORT) > parseSteps || shouldStop() || this.isLate();
    const tree = this.parser.parse(read, reusable, { progressCallback });
    if (!tree) this.parser.reset();
    if (!tree && steps > parseSteps) {
      throw new LimitExceeded(`Parsing this file takes more than the limit of ${parseSteps} steps. Split it.`);
    }
    if (!this.isLate()) return tree;
    tree?.delete();
    throw this.timeout();
  }

  private isLate(): boolean {
    return performance.now() > this.deadline;
  }

  private timeout(): LimitExceeded {
    return new LimitExceeded(`Parsing this file took longer than the limit of ${this.limits.parseSeconds} seconds.`);
  }
}

/** Follows the parser's log. An ambiguity has it try several readings; it has failed once none is left. */
class FailureLog {
  hasFailed = false;
  /** The furthest that a failed reading got. */
  point: Point = { row: 0, column: 0 };
  private lastStep = "";

  record(message: string): void {
    if (this.hasFailed) return;
    if (message.startsWith("process ")) this.lastStep = message;
    else if (message.startsWith("detect_error")) this.recordDeadEnd();
    else if (message.startsWith("resume ")) this.hasFailed = true;
  }

  private recordDeadEnd(): void {
    const [, row = 0, bytes = 0] = STEP.exec(this.lastStep)?.map(Number) ?? [];
    const column = bytes / BYTES_PER_UNIT;
    if ((row - this.point.row || column - this.point.column) > 0) this.point = { row, column };
  }
}
