// Parses a file from one cut to the next that holds. The result depends on nothing before the piece, and on nothing
// past `seen`, so an edit elsewhere cannot change it.
import { Tree } from "web-tree-sitter";
import { nestsDeeperThan } from "../brackets";
import { LimitExceeded } from "../limits";
import { lookAlikesIn } from "../recovery/lookAlikes";
import { type CleanParse, reachOf, repair } from "../recovery/repair";
import type { Span } from "../summary";
import type { Engine, Failure } from "../tree/engine";
import type { Syntax } from "../tree/syntax";
import { type Cut, cutsAfter, endOf } from "./cuts";

/** Members are parsed between these, which stand in for the rest of their service or class. */
export const STAND_IN = { opening: "class _ {\n", closing: "}\n" };

/** Cuts are tried one by one at first. Then each must double the text, so that wrong guesses cost linear time. */
const CUTS_IN_A_ROW = 3;
const ONLY_IN_A_TEMPLATE = "} % %";

export interface PieceParse {
  parse: CleanParse;
  cut: Cut;
  /** The end of the text that it depends on. */
  seen: number;
}

export function parsePiece(engine: Engine, file: string, start: number, startsInside: boolean): PieceParse {
  return new PieceParser(engine, file, start, startsInside).run();
}

/** The whole file as one piece, if it has no mistake. */
export function parseWhole(engine: Engine, file: string): PieceParse | undefined {
  return new PieceParser(engine, file, 0, false).parseTo(endOf(file));
}

export function isHolder({ type }: Syntax): boolean {
  return type === "service_declaration" || type === "class_definition";
}

class PieceParser {
  private readonly opening: string;
  private readonly outcomes = new Map<Cut, Failure | undefined>();
  private seen = 0;

  constructor(
    private readonly engine: Engine,
    private readonly file: string,
    private readonly start: number,
    private readonly startsInside: boolean,
  ) {
    this.opening = startsInside ? STAND_IN.opening : "";
  }

  /** A failure at a cut may show only that the cut is wrong. Nothing is repaired before a mistake is certain. */
  run(): PieceParse {
    const passed: Cut[] = [];
    let [tries, lastLength] = [0, 0];
    for (const cut of cutsAfter(this.file, this.start, this.startsInside)) {
      passed.push(cut);
      const [length, isLast] = [cut.at - this.start, cut.at === this.file.length];
      if (!isLast && (!cut.isDue || (++tries > CUTS_IN_A_ROW && length < 2 * lastLength))) continue;
      lastLength = length;
      const parse = this.parseTo(cut);
      if (parse) return parse;
      const failure = this.outcomes.get(cut);
      if (!failure) continue;
      const offending = reachOf(failure, this.writtenTo(cut)) - this.opening.length + this.start;
      if (isLast || offending < cut.at || this.endsInBrokenTemplate(cut)) return this.narrow(passed, offending);
    }
    throw new Error("The last piece of a file did not parse.");
  }

  /** Gives the sound text before the mistake, or if there is none, the one member that has it. */
  private narrow(cuts: Cut[], offending: number): PieceParse {
    const before = cuts.filter(({ at }) => at <= offending);
    const sound = this.longestSound(before);
    if (sound) return sound;
    // A failure where a later member starts is the fault of one that was left open. One deep in it is its own.
    const [first] = before;
    const isLate = first && (offending < (before.at(-1)?.seen ?? 0) || this.endsInTemplate(first));
    for (const cut of isLate ? cuts : cuts.slice(before.length)) {
      const parse = this.parseTo(cut);
      const failure = this.outcomes.get(cut);
      if (parse) return parse;
      if (failure) return this.repairTo(cut, failure);
    }
    throw new Error("A piece that failed to parse could not be repaired.");
  }

  /** The last cut is the likeliest. After that the search is by halves. */
  private longestSound(cuts: Cut[]): PieceParse | undefined {
    let longest: PieceParse | undefined;
    let [low, high] = [0, cuts.length];
    for (let index = high - 1; low < high; index = (low + high) >>> 1) {
      const cut = cuts[index];
      const sound = cut && this.parseTo(cut);
      if (sound) longest?.parse.tree.delete();
      [longest, low, high] = sound ? [sound, index + 1, high] : [longest, low, index];
    }
    return longest;
  }

  /** Nothing if the text up to the cut is not sound. Its failure, if it has one, is then among the outcomes. */
  parseTo(cut: Cut): PieceParse | undefined {
    if (this.outcomes.has(cut)) return undefined;
    this.seen = Math.max(this.seen, cut.seen);
    const text = this.textTo(cut);
    const outcome = this.parse(text);
    this.outcomes.set(cut, outcome instanceof Tree ? undefined : outcome);
    if (!(outcome instanceof Tree)) return undefined;
    if (this.fits(outcome, cut)) return this.ending(cut, { tree: outcome, text, patches: [], faults: [] });
    outcome.delete();
    return undefined;
  }

  private repairTo(cut: Cut, failure: Failure): PieceParse {
    const own = { start: this.opening.length, end: this.writtenTo(cut).length };
    return this.ending(cut, repair(this.engine, this.textTo(cut), own, failure));
  }

  private ending(cut: Cut, parse: CleanParse): PieceParse {
    return { parse, cut, seen: this.seen };
  }

  /** The stand-in's brace must have closed a service or a class. */
  private fits(tree: Tree, { isInside }: Cut): boolean {
    const last = isInside ? this.engine.rootOf(tree).parts.at(-1) : undefined;
    return !last || isHolder(last);
  }

  private endsInTemplate(cut: Cut): boolean {
    const written = this.writtenTo(cut);
    return written.includes("`") && this.engine.mayGoOn(written, ONLY_IN_A_TEMPLATE);
  }

  /** An open template may run on for thousands of lines. Whether it ends well is told without parsing those. */
  private endsInBrokenTemplate(cut: Cut): boolean {
    if (!this.endsInTemplate(cut)) return false;
    const distance = this.file.slice(cut.at).search(/`|\$\{/);
    const resumption = distance < 0 ? this.file.length : cut.at + distance;
    const [next = cut] = cutsAfter(this.file, resumption, false);
    this.seen = Math.max(this.seen, next.seen);
    const abridged = this.writtenTo(cut) + this.file.slice(resumption, next.at);
    const outcome = this.parse(`${abridged}\n`);
    if (!(outcome instanceof Tree)) return next.at === this.file.length || reachOf(outcome, abridged) < abridged.length;
    outcome.delete();
    return false;
  }

  private parse(text: string): Tree | Failure {
    const { brackets } = this.engine.limits;
    if (nestsDeeperThan(text, brackets)) {
      throw new LimitExceeded(`Brackets in this file nest deeper than the limit of ${brackets} levels.`);
    }
    const outcome = this.engine.parse(text);
    if (!(outcome instanceof Tree)) return outcome;
    // The grammar lets any character outside ASCII into a name.
    let root: Syntax | undefined;
    const isInName = (span: Span): boolean =>
      (root ??= this.engine.rootOf(outcome)).nodeAround(span).type === "identifier";
    const refused = lookAlikesIn(text).find(isInName);
    if (!refused) return outcome;
    outcome.delete();
    return { offset: refused.start };
  }

  private writtenTo(cut: Cut): string {
    return this.opening + this.file.slice(this.start, cut.at);
  }

  private textTo(cut: Cut): string {
    return this.writtenTo(cut) + (cut.isInside ? STAND_IN.closing : "\n");
  }
}
