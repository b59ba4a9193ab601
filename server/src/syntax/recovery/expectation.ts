// What the parser would have taken in place of an offending token, found by offering it samples.
// The parse table cannot say: its states are merged, and list tokens that fail a step later.
import type { Engine } from "../tree/engine";
import type { Outline, Place } from "./outline";

/** A sample that only the described construct starts with. The first that fits describes the place best. */
const CONSTRUCTS: [sample: string, description: string][] = [
  ["break ;", "a statement"],
  ["import a ;", "a declaration"],
  ["private int", "a field or a method"],
  ["* a ;", "a field"],
];
const OPERANDS: [sample: string, description: string][] = [
  ["typeof a", "an expression"],
  ["* a a", "a parameter"],
  ["record {|", "a type"],
  [". ( )", "a resource path"],
  ["a", "a name"],
];

/** In order of how likely each is to be the one left out. */
const PUNCTUATION = [";", ",", ")", "]", "function", "{", "(", "=", "on", "in", ">", "[", "<", ":", "}"];
const CLOSERS: Record<string, string> = { "(": ")", "[": "]" };

/** Each sample parses the context anew. Past this length, a vaguer message is better than a wait. */
const LONGEST_CONTEXT = 10_000;

export class Expectation {
  /** The text before the offending token, without the members that have no bearing on it. */
  private readonly context: string;

  constructor(
    private readonly engine: Engine,
    private readonly outline: Outline,
    private readonly offending: Place,
  ) {
    let context = outline.text.slice(offending.member.start, offending.start);
    for (let brace = offending.brace; brace; brace = brace.brace) {
      context = `${outline.text.slice(brace.member.start, brace.end)} ${context}`;
    }
    this.context = `${context} `;
  }

  allows(sample: string): boolean {
    if (this.context.length > LONGEST_CONTEXT) return false;
    return this.engine.mayGoOn(this.context, sample);
  }

  /** Such as "a type" or "`;`". */
  describe(): string | undefined {
    const { offending } = this;
    const samples = offending.member === offending ? [...CONSTRUCTS, ...OPERANDS] : OPERANDS;
    const construct = samples.find(([sample]) => this.allows(sample));
    if (construct) return construct[1];
    const closer = CLOSERS[this.outline.openBracketsAt(offending).at(-1)?.text ?? ""];
    const allowed = (closer ? [closer, ...PUNCTUATION] : PUNCTUATION).filter((token) => this.allows(token));
    const joinsUp = (token: string): boolean => !offending.startsLine && this.allows(`${token} ${offending.text}`);
    const token = allowed.find(joinsUp) ?? allowed[0];
    return token && `\`${token}\``;
  }
}
