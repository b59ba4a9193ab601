// Parses a file from one cut to the next that holds. The result depends on nothing before the piece, and on nothing
// past `seen`, so an edit elsewhere cannot change it.
import { Tree } from "web-tree-sitter";
import { nestsDeeperThan } from "../brackets";
import { LimitExceeded } from "../limits";
import { type CleanParse, reachOf, repair } from "../recovery/repair";
import type { Engine, Failure } from "../tree/engine";
import type { Syntax } from "../tree/syntax";
import { type Cut, cutsAfter } from "./cuts";

/** Members are parsed between these, which stand in for the rest of their service or class. */
export const STAND_IN = { opening: "class _ {\n", closing: "}\n" };

/** Cuts are tried one by one at first. Then each must double the text, so that wrong guesses cost linear time. */
const CUTS_IN_A_ROW = 3;
const ONLY_IN_A_TEMPLATE = "} % %";

export interface PieceParse extends CleanParse {
  cut: Cut;
}

export function parsePiece(engine: Engine, file: string, start: number, startsInside: boolean): PieceParse {
  const opening = startsInside ? STAND_IN.opening : "";
  let [tries, lastLength, seen] = [0, 0, 0];
  for (const cut of cutsAfter(file, start, startsInside)) {
    const isLast = cut.at === file.length;
    if (!isLast && ++tries > CUTS_IN_A_ROW && cut.at - start < 2 * lastLength) continue;
    lastLength = cut.at - start;
    const written = opening + file.slice(start, cut.at);
    const text = written + (cut.isInside ? STAND_IN.closing : "\n");
    admit(engine, text);
    const outcome = engine.parse(text);
    let parse: CleanParse | undefined;
    if (outcome instanceof Tree) parse = { tree: outcome, text, patches: [], faults: [] };
    else if (isLast) parse = repair(engine, text, outcome);
    else {
      // A failure at the cut shows only that the cut is wrong, or that the mistake is noticed later.
      const verdict = failsWithin(outcome, written)
        ? { isBroken: true, seen }
        : followTemplate(engine, written, file, cut);
      seen = Math.max(seen, verdict.seen);
      if (verdict.isBroken) parse = repair(engine, text, outcome, written.length);
    }
    if (parse && (!cut.isInside || mayHoldMembers(engine.rootOf(parse.tree), written.length))) {
      return { ...parse, cut: { ...cut, seen: Math.max(seen, cut.seen) } };
    }
    parse?.tree.delete();
  }
  throw new Error("The last piece of a file did not parse.");
}

export function isHolder({ type }: Syntax): boolean {
  return type === "service_declaration" || type === "class_definition";
}

/** Whether the stand-in's brace closed a service or a class, or else went with one that repair took out. */
function mayHoldMembers(root: Syntax, cut: number): boolean {
  const last = root.parts.at(-1);
  return !last || last.end <= cut || isHolder(last);
}

function admit({ limits: { brackets } }: Engine, text: string): void {
  if (nestsDeeperThan(text, brackets)) {
    throw new LimitExceeded(`Brackets in this file nest deeper than the limit of ${brackets} levels.`);
  }
}

function failsWithin(failure: Failure, written: string): boolean {
  return reachOf(failure, written) < written.length;
}

/** An open template may run on for thousands of lines. Whether it ends well is told without parsing those. */
function followTemplate(engine: Engine, written: string, file: string, cut: Cut): { isBroken: boolean; seen: number } {
  if (!written.includes("`") || !engine.mayGoOn(written, ONLY_IN_A_TEMPLATE)) return { isBroken: false, seen: 0 };
  const distance = file.slice(cut.at).search(/`|\$\{/);
  if (distance < 0) return { isBroken: true, seen: Infinity };
  const [next = cut] = cutsAfter(file, cut.at + distance, false);
  const abridged = written + file.slice(cut.at + distance, next.at);
  admit(engine, abridged);
  const outcome = engine.parse(`${abridged}\n`);
  if (outcome instanceof Tree) outcome.delete();
  return { isBroken: !(outcome instanceof Tree) && failsWithin(outcome, abridged), seen: next.seen };
}
