// Turns broken text into a program by taking out one mistake at a time, so that no reader ever meets an ERROR node.
// tree-sitter's own recovery is not used: it can swallow the rest of a text, and take seconds to do so.
import { Tree } from "web-tree-sitter";
import { LimitExceeded } from "../limits";
import type { Engine, Failure } from "../tree/engine";
import type { SyntaxFault } from "../summary";
import { candidatePatches } from "./candidates";
import { describeCutShort, describeFailure } from "./messages";
import { Outline, type Place } from "./outline";
import { applyPatch, blank, type Patch } from "./patches";
import { endOfLine, tokenAfter } from "./tokens";
import { suspectDelimiter } from "./unclosed";

export interface CleanParse {
  /** Has no error in it. The caller deletes it. */
  tree: Tree;
  /** What the tree is of. */
  text: string;
  patches: Patch[];
  faults: SyntaxFault[];
}

/** How many members outward from a mistake are tried before the rest of the file is given up. */
const MOST_ROUNDS = 8;

interface Attempt {
  patch: Patch;
  outcome: Tree | Failure;
}

/**
 * The text ends with a line end, which gives a patch room for a token that it lacks.
 * `cut` is set if the file goes on past that offset. Nothing is given if a failure there shows that more is needed.
 */
export function repair(engine: Engine, text: string, failure: Failure, cut = Infinity): CleanParse | undefined {
  const { brokenLength } = engine.limits;
  if (text.length > brokenLength) {
    throw new LimitExceeded(
      `A declaration in this file has a syntax error, and is past the limit of ${brokenLength} characters for finding it.`,
    );
  }
  return new Repair(engine, text, cut).run(failure);
}

class Repair {
  private readonly patches: Patch[] = [];
  private readonly faults: SyntaxFault[] = [];

  constructor(
    private readonly engine: Engine,
    private text: string,
    private readonly cut: number,
  ) {}

  run(first: Failure): CleanParse | undefined {
    let outcome: Tree | Failure = first;
    while (!(outcome instanceof Tree)) {
      this.engine.checkClock();
      if (this.patches.length > 0 && reachOf(outcome, this.text) >= this.cut) return undefined;
      const hasHadEnough = this.patches.length >= this.engine.limits.syntaxErrors;
      const attempt: Attempt = hasHadEnough
        ? this.giveUp(new Outline(this.text).at(outcome.offset))
        : this.mend(outcome);
      this.text = applyPatch(this.text, attempt.patch);
      this.patches.push(attempt.patch);
      outcome = attempt.outcome;
    }
    this.faults.sort((one, other) => one.start - other.start);
    return { tree: outcome, text: this.text, patches: this.patches, faults: this.faults };
  }

  /** Gets past one failure, and reports it. */
  private mend(failure: Failure): Attempt {
    const { engine } = this;
    const outline = new Outline(this.text);
    const offending = outline.at(failure.offset);
    const suspicion = suspectDelimiter(outline, offending);
    const explained = suspicion && this.bestOf(suspicion.patches, failure);
    const attempt = explained ?? this.removeMember(outline, offending, failure) ?? this.giveUp(offending);
    if (this.isAftermath(outline, offending, attempt.patch)) return attempt;

    // If taking out an earlier line was enough, that line is the mistake, and the parser only noticed late.
    const next = outline.at(attempt.patch.end);
    const isEarlierLine = next.index < offending.index && next.startsLine && next.member !== next;
    const cause = explained && suspicion.fault.start < this.cut ? suspicion.fault : undefined;
    const fault = cause ?? (isEarlierLine ? next : describeFailure(engine, outline, failure));
    this.report("message" in fault ? fault : describeCutShort(engine, outline, fault));
    return attempt;
  }

  private removeMember(outline: Outline, offending: Place, failure: Failure): Attempt | undefined {
    let rounds = 0;
    for (const patches of candidatePatches(outline, offending)) {
      const attempt = this.bestOf(patches, failure);
      if (attempt || ++rounds === MOST_ROUNDS) return attempt;
    }
    return undefined;
  }

  /** A failure right where the last patch ends, or in a member that it left broken, is more of the same mistake. */
  private isAftermath(outline: Outline, offending: Place, patch: Patch): boolean {
    const last = this.patches.at(-1);
    if (!last) return false;
    const isEnclosed = patch.start <= last.start && patch.end >= last.start;
    return isEnclosed || (last.text.trim() === "" && outline.at(last.end) === offending);
  }

  /** A line gets one fault at most. */
  private report(fault: SyntaxFault): void {
    const lineEnd = endOfLine(this.text, fault.start);
    if (!this.faults.some(({ start }) => endOfLine(this.text, start) === lineEnd)) this.faults.push(fault);
  }

  /** The patch that lets the parse get furthest past the failure; of equals, the first. */
  private bestOf(patches: Patch[], failure: Failure): Attempt | undefined {
    let best: Attempt | undefined;
    let furthest = reachOf(failure, this.text);
    for (const patch of patches) {
      const outcome = this.parseWith(patch);
      if (outcome instanceof Tree) return { patch, outcome };
      const reach = reachOf(outcome, applyPatch(this.text, patch));
      if (reach > furthest) [best, furthest] = [{ patch, outcome }, reach];
    }
    return best;
  }

  /** Loses everything from the top-level declaration on, or failing that the whole text, which always parses. */
  private giveUp(offending: Place): Attempt {
    let outermost = offending;
    while (outermost.brace) outermost = outermost.brace;
    const rest = blank(this.text, outermost.member.start, this.text.length);
    const outcome = this.parseWith(rest);
    if (outcome instanceof Tree) return { patch: rest, outcome };
    const whole = blank(this.text, 0, this.text.length);
    return { patch: whole, outcome: this.parseWith(whole) };
  }

  private parseWith(patch: Patch): Tree | Failure {
    return this.engine.parse(applyPatch(this.text, patch));
  }
}

/** Where the offending token starts. */
export function reachOf({ offset }: Failure, text: string): number {
  return tokenAfter(text, offset)?.start ?? text.length;
}
