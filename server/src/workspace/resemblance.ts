// How much one schema is like another. An exported file does not name its service, so this is what tells whose it is.

/** What a schema has, in a form that costs little to keep and to compare. */
export interface Traits {
  /** As in `Query.book`. */
  rootFields: Set<string>;
  /** Each by its name, and again with its signature. */
  members: Set<string>;
  /** Without its layout. */
  text: string;
}

const PROSE = /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|#.*/g;
const TYPE = /\b(?:type|input|interface|enum)\s+(\w+)[^{}]{0,500}\{([^}]*)/g;
const MEMBER = /(\w+)\s*(?:\([^()]*\)\s*)?(?::\s*[\w[\]!]+)?/g;
const ROOT = /^(Query|Mutation|Subscription)$/;

/** It needs no valid SDL: a file with conflict markers, or with the unescaped quotes of `bal graphql`, has an owner too. */
export function traitsOf(sdl: string): Traits {
  const squeezed = (text: string): string => text.replace(/[\s,]+/g, "");
  const traits: Traits = { rootFields: new Set(), members: new Set(), text: squeezed(sdl) };
  for (const [, type = "", body = ""] of sdl.replace(PROSE, "").matchAll(TYPE)) {
    for (const [signature, name = ""] of body.matchAll(MEMBER)) {
      traits.members.add(`${type}.${name}`).add(`${type} ${squeezed(signature)}`);
      if (ROOT.test(type)) traits.rootFields.add(`${type}.${name}`);
    }
  }
  return traits;
}

/** 0 with nothing in common, 1 with the same members, and 2 with the same text. */
export function likeness(a: Traits, b: Traits): number {
  return overlap(a.members, b.members) + Number(a.text === b.text);
}

/** How much editing it takes to make one of the other. */
export function distance({ members: a }: Traits, { members: b }: Traits): number {
  return countUnshared(a, b);
}

/** By their members, or by their root fields alone: a service with an error may have lost the types of those. */
export function isAsNear(one: Traits, other: Traits, file: Traits): boolean {
  return (["members", "rootFields"] as const).some(
    (part) => countUnshared(one[part], file[part]) <= countUnshared(other[part], file[part]),
  );
}

/** Whether they could be one service at two times: most of their root fields are the same. */
export function areAlike(a: Traits, b: Traits): boolean {
  return overlap(a.rootFields, b.rootFields) > 0.5;
}

/** Whether they are unlike, and not just because one has more root fields than the other. */
export function areUnrelated(a: Traits, b: Traits): boolean {
  return !areAlike(a, b) && countShared(a.rootFields, b.rootFields) < Math.min(a.rootFields.size, b.rootFields.size);
}

function overlap(a: Set<string>, b: Set<string>): number {
  const shared = countShared(a, b);
  return shared && (2 * shared) / (a.size + b.size);
}

function countUnshared(a: Set<string>, b: Set<string>): number {
  return a.size + b.size - 2 * countShared(a, b);
}

function countShared(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const one of a) if (b.has(one)) shared++;
  return shared;
}
