// Where a file might be cut into pieces, judged by how its lines start. No mistake earlier in the text can mislead
// this, as one would a lexer. A cut is only a guess, which the parser then confirms.

export interface Cut {
  /** The start of a line, or the end of the text. */
  at: number;
  /** It is between two members of a service or a class, and not between two declarations. */
  isInside: boolean;
  /** The end of the text that was looked at to find it: the line with the next declaration's or member's keyword. */
  seen: number;
  /** There is enough text before it to make a piece. */
  isDue: boolean;
}

const METADATA = String.raw`(?:(?:#.*|@.*(?:\r?\n\1[ \t}].*){0,999})(?:\r?\n[ \t]*(?://.*)?){1,99}){0,999}`;
const QUALIFIERS = String.raw`(?:(?:public|private|isolated|transactional|distinct|readonly|client|service) ){0,9}`;
const KEYWORDS = {
  resolver: String.raw`(?:resource|remote) (?:isolated )?function `,
  function: String.raw`function [\w']`,
  holder: String.raw`class [\w']|service (?:\S+ )?(?:[/"]|on )`,
  // A GraphQL type in a template is none, and neither is a variable in a body.
  other: String.raw`type [\w']+ (?!\{|implements)|enum \w|const |listener |configurable |(?<![^\n])final `,
};
const KINDS = Object.keys(KEYWORDS) as (keyof typeof KEYWORDS)[];
const KEYWORD = Object.values(KEYWORDS).map((pattern) => `(${pattern})`);
/** A line that starts a declaration or a method, with its documentation and annotations; or those with no such line. */
const HEAD = String.raw`([ \t]*)(?=[#@]|${QUALIFIERS}(?:${Object.values(KEYWORDS).join("|")}))${METADATA}(?:${QUALIFIERS}(?:${KEYWORD.join("|")}).*)?`;
const [FIRST_HEAD, NEXT_HEAD] = [new RegExp(HEAD, "y"), new RegExp(`\\n${HEAD}`, "g")];
const OPENS_OBJECT = /\bobject\b[\s\w:]{0,99}\{/;

/** Each parse has a fixed cost, so short declarations share a piece of up to about this length. */
const SHARED_LENGTH = 3000;
const HASHED_LENGTH = 80;

interface Head {
  at: number;
  /** Of its last line. */
  end: number;
  indent: number;
  kind: keyof typeof KEYWORDS;
}

/** The cuts after `start`, in order. The last is the end of the text. */
export function* cutsAfter(text: string, start: number, startsInside: boolean): Generator<Cut> {
  let [indent, hasMembers, isInObject, scanned] = [0, startsInside, false, start];
  for (let head = headFrom(text, start, true); head; head = headFrom(text, head.end, false)) {
    const { at, end, kind } = head;
    // The methods of an object type or an object constructor stay with what holds them.
    isInObject = at > start && head.indent > indent && (isInObject || OPENS_OBJECT.test(text.slice(scanned, at)));
    scanned = at;
    if (isInObject) continue;
    const isInside: boolean = kind === "resolver" || (kind === "function" && head.indent > 0 && hasMembers);
    [indent, hasMembers] = [head.indent, isInside || kind === "holder"];
    const isFar = at - start > SHARED_LENGTH;
    // A short service or class stays whole.
    if (at === start || (isInside && !startsInside && !isFar)) continue;
    yield { at, isInside, seen: end + 1, isDue: isFar || isFavoured(text, head) };
  }
  yield endOf(text);
}

export function endOf(text: string): Cut {
  return { at: text.length, isInside: false, seen: Infinity, isDue: true };
}

function headFrom(text: string, offset: number, mayStartThere: boolean): Head | undefined {
  for (let [from, pattern] = [offset, mayStartThere ? FIRST_HEAD : NEXT_HEAD]; ; pattern = NEXT_HEAD) {
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (!match && pattern === NEXT_HEAD) return undefined;
    if (!match) continue;
    const [whole, margin = ""] = match;
    const at = pattern === NEXT_HEAD ? match.index + 1 : match.index;
    const kind = KINDS.find((_, index) => match[index + 2] !== undefined);
    if (kind) return { at, end: pattern.lastIndex, indent: margin.length, kind };
    from = Math.max(at, match.index + whole.trimEnd().length);
  }
}

/** Picks one head in sixteen by its own text. After an edit has shifted the cuts, they fall into step again there. */
function isFavoured(text: string, { at, end }: Head): boolean {
  let hash = 0;
  for (let index = Math.max(at, end - HASHED_LENGTH); index < end; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
  }
  return hash >>> 28 === 0;
}
