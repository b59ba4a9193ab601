// How much one schema is like another. An exported file does not name its service, so this is what tells whose it is.

/** What a schema has, in a form that costs little to keep and to compare. */
export interface Traits {
  /** As in `Query.book`. */
  rootFields: Set<string>;
  /** Each member, by its name and again with its signature, and the whole text. */
  all: Set<string>;
}

const PROSE = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|#.*/g;
const TYPE = /\b(?:type|input|interface|enum)\s+(\w+)[^{}]{0,500}\{([^}]*)/g;
const MEMBER = /(\w+)\s*(?:\([^()]*\)\s*)?(?::\s*[\w[\]!]+)?/g;
const ROOT = /^(Query|Mutation|Subscription)$/;

/** It needs no valid SDL: a file with conflict markers, or with the unescaped quotes of `bal graphql`, has an owner too. */
export function traitsOf(sdl: string): Traits {
  const squeezed = (text: string): string => text.replace(/[\s,]+/g, "");
  const traits: Traits = { rootFields: new Set(), all: new Set([squeezed(sdl)]) };
  for (const [, type = "", body = ""] of sdl.replace(PROSE, "").matchAll(TYPE)) {
    for (const [signature, name = ""] of body.matchAll(MEMBER)) {
      traits.all.add(`${type}.${name}`).add(`${type} ${squeezed(signature)}`);
      if (ROOT.test(type)) traits.rootFields.add(`${type}.${name}`);
    }
  }
  return traits;
}

/** From 0, with nothing in common, to 1. */
export function likeness(a: Traits, b: Traits): number {
  return overlap(a.all, b.all);
}

/** Whether they could be one service at two times: most of their root fields are the same. */
export function areAlike(a: Traits, b: Traits): boolean {
  return overlap(a.rootFields, b.rootFields) > 0.5;
}

/** Whether both are schemas, and no root field is in both. */
export function areUnrelated(a: Traits, b: Traits): boolean {
  return a.rootFields.size > 0 && b.rootFields.size > 0 && overlap(a.rootFields, b.rootFields) === 0;
}

function overlap(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const one of a) if (b.has(one)) shared++;
  return shared && (2 * shared) / (a.size + b.size);
}
