// Turns broken text into a program by taking out one mistake at a time, so that no reader ever meets an ERROR node.
// tree-sitter's own recovery is not used: it can swallow the rest of a text, and take seconds to do so.
import { Tree } from "web-tree-sitter";
import { LimitExceeded } from "../limits";
import type { Engine, Failure } from "../tree/engine";
import type { Span, SyntaxFault } from "../summary";
import { candidatePatches, removalsByLines } from "./candidates";
import { describeInvisible, describeLookAlikes, lookAlikesIn } from "./lookAlikes";
import { describeCutShort, describeFailure } from "./messages";
import { Outline, type Place } from "./outline";
import { applyPatch, blank, type Patch } from "./patches";
import { endOfLine, tokenAfter } from "./tokens";
import { type Suspicion, suspectDelimiter } from "./unpaired";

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
/** Those for the offending token's own member. */
const NEAREST_ROUNDS = 3;
const MOST_ATTEMPTS = 25;

interface Attempt {
  patch: Patch;
  outcome: Tree | Failure;
}

/**
 * `own` is the part of the text that is the file's, and no stand-in. The text ends with a line end, which gives a
 * patch room for a token that it lacks.
 */
export function repair(engine: Engine, text: string, own: Span, failure: Failure): CleanParse {
  const { brokenLength } = engine.limits;
  if (text.length > brokenLength) {
    throw new LimitExceeded(
      `A declaration in this file has a syntax error, and is past the limit of ${brokenLength} characters for finding it.`,
    );
  }
  return new Repair(engine, text, own).run(failure);
}

class Repair {
  private readonly patches: Patch[] = [];
  private readonly faults: SyntaxFault[] = [];
  private readonly stretch: Span;

  constructor(
    private readonly engine: Engine,
    private text: string,
    private readonly own: Span,
  ) {
    this.stretch = { start: own.start, end: text.slice(own.end).trim() === "" ? text.length : own.end };
  }

  run(first: Failure): CleanParse {
    let outcome = this.replaceLookAlikes(first) ?? first;
    while (!(outcome instanceof Tree)) {
      this.engine.checkClock();
      const outline = new Outline(this.text);
      const hasHadEnough = this.patches.length >= this.engine.limits.syntaxErrors;
      const attempt: Attempt = hasHadEnough ? this.giveUp(outline.at(outcome.offset)) : this.mend(outline, outcome);
      this.text = applyPatch(this.text, attempt.patch);
      this.patches.push(attempt.patch);
      outcome = attempt.outcome;
    }
    this.faults.sort((one, other) => one.start - other.start);
    return { tree: outcome, text: this.text, patches: this.patches, faults: this.faults };
  }

  /** Nothing is lost by them. A lexer that an unpaired backtick has misled finds some in templates, and is ignored. */
  private replaceLookAlikes(failure: Failure): Tree | Failure | undefined {
    const replacements = lookAlikesIn(this.text);
    const [first] = replacements;
    if (!first) return undefined;
    const isNoticed = first.start === failure.offset;
    if (!isNoticed && new Outline(this.text).hasUnclosedTemplate) return undefined;
    this.faults.push(describeLookAlikes(this.text, first, replacements));
    const units = this.text.split("");
    for (const { start, text } of replacements) units[start] = text;
    this.text = units.join("");
    return this.engine.parse(this.text);
  }

  /** Gets past one failure, and reports it. */
  private mend(outline: Outline, failure: Failure): Attempt {
    const { engine } = this;
    const offending = outline.at(failure.offset);
    const suspicion = suspectDelimiter(outline, failure.offset, this.own);
    const found =
      outline.isPaired && !suspicion
        ? this.removeMember(outline, offending, failure)
        : this.removeUnpaired(outline, offending, suspicion, failure);
    const attempt = found ?? this.giveUp(offending);
    if (this.isAftermath(outline, offending, attempt.patch)) return attempt;

    // If taking out an earlier line was enough, that line is the mistake, and the parser only noticed late.
    const next = outline.at(attempt.patch.end);
    const isEarlierLine = next.index < offending.index && next.startsLine && next.member !== next;
    const fault =
      invisibleBefore(outline, offending) ??
      suspicion?.fault ??
      (isEarlierLine ? next : describeFailure(engine, outline, failure, this.own));
    this.report("message" in fault ? fault : describeCutShort(engine, outline, fault));
    return attempt;
  }

  private removeMember(outline: Outline, offending: Place, failure: Failure): Attempt | undefined {
    let rounds = 0;
    for (const patches of candidatePatches(outline, offending)) {
      const attempt = this.bestOf(patches, failure);
      if (attempt) return attempt;
      if (++rounds === MOST_ROUNDS) break;
    }
    return this.bestOf(removalsByLines(outline, offending, this.own), failure);
  }

  /** A patch that leaves a delimiter unpaired may get far and still be wrong, so large and small ones compete. */
  private removeUnpaired(
    outline: Outline,
    offending: Place,
    suspicion: Suspicion | undefined,
    failure: Failure,
  ): Attempt | undefined {
    const nearby = suspicion?.patches ?? firstOf(candidatePatches(outline, offending), NEAREST_ROUNDS).flat();
    const place = suspicion?.place ?? (offending.start < this.own.end ? offending : outline.at(this.own.start));
    return this.bestOf(followedBy(nearby, removalsByLines(outline, place, this.own)), failure);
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

  /** The patch that lets the parse get furthest past the failure; of equals, the first. None may touch a stand-in. */
  private bestOf(patches: Iterable<Patch>, failure: Failure): Attempt | undefined {
    const attempts: { patch: Patch; outcome: Failure }[] = [];
    for (const patch of patches) {
      const isTried = attempts.some(({ patch: { start, text } }) => start === patch.start && text === patch.text);
      if (isTried || patch.start < this.stretch.start || patch.end > this.stretch.end) continue;
      const outcome = this.parseWith(patch);
      if (outcome instanceof Tree) return { patch, outcome };
      if (attempts.push({ patch, outcome }) === MOST_ATTEMPTS) break;
    }
    let best: Attempt | undefined;
    let furthest = reachOf(failure, this.text);
    for (const attempt of attempts) {
      const reach = reachOf(attempt.outcome, applyPatch(this.text, attempt.patch));
      if (reach > furthest) [best, furthest] = [attempt, reach];
    }
    return best;
  }

  /** Loses everything from the outermost member on, or failing that the whole text, which always parses. */
  private giveUp(offending: Place): Attempt {
    const { text, own } = this;
    let outermost = offending;
    while (outermost.brace && outermost.brace.start >= own.start) outermost = outermost.brace;
    const start = Math.max(own.start, Math.min(outermost.member.start, own.end));
    for (const rest of [
      blank(text, start, own.end),
      blank(text, start, text.length),
      blank(text, own.start, own.end),
    ]) {
      const outcome = rest.start < rest.end && this.parseWith(rest);
      if (outcome instanceof Tree) return { patch: rest, outcome };
    }
    const whole = blank(text, 0, text.length);
    return { patch: whole, outcome: this.parseWith(whole) };
  }

  private parseWith(patch: Patch): Tree | Failure {
    return this.engine.parse(applyPatch(this.text, patch));
  }
}

/** One in the code of the offending token's line, up to that token's end. */
function invisibleBefore(outline: Outline, offending: Place): SyntaxFault | undefined {
  for (const place of outline.places.filter(({ line, index }) => line === offending.line && index <= offending.index)) {
    // The lexer takes U+FEFF for white space, so the gap before a token counts.
    const start = Math.max(outline.before(place)?.end ?? 0, outline.text.lastIndexOf("\n", place.start));
    const fault = describeInvisible(outline.text, { start, end: place.kind === "word" ? place.end : place.start });
    if (fault) return fault;
  }
  return undefined;
}

/** Where the offending token starts. */
export function reachOf({ offset }: Failure, text: string): number {
  return tokenAfter(text, offset)?.start ?? text.length;
}

function* followedBy<T>(first: Iterable<T>, then: Iterable<T>): Generator<T> {
  yield* first;
  yield* then;
}

function firstOf<T>(items: Iterable<T>, most: number): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === most) break;
  return first;
}
