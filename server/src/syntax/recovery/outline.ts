// Where the members of broken text begin and end, judged by brackets, separators and indentation.
// A member is a top-level declaration, or whatever a pair of braces lists: a field, a method, a statement.
import { closesBraces, opensBraces, tokenise, type Token } from "./tokens";

/** A token, with what it is inside. */
export interface Place extends Token {
  index: number;
  /** Grows with each token that starts a line. */
  line: number;
  /** The first token of its member. A closing brace is in the unfinished member before it, if there is one. */
  member: Place;
  /** The innermost open brace. That of a closing brace is the one that it closes. */
  brace: Place | undefined;
  exit?: Place;
}

/** The member that is being read inside one pair of braces. */
interface Level {
  brace: Place | undefined;
  member?: Place;
  openBrackets: number;
  isFunction: boolean;
  /** It has a value, so a `}` does not end it. */
  needsSemicolon: boolean;
}

/** After `}` on the same line, only these start another member. */
const MEMBER_KEYWORD =
  /^(?:@|public|private|resource|remote|isolated|function|type|enum|class|service|distinct|listener|const|return|if)$/;
/** After `}` on a new line, these still go on with the same member. */
const CONTINUATION = /^(?:else|on|[;,.)\]?&=]|->)$/;
/** A lone `|` is a half-typed `|}`. */
const BRACKET = /^(?:[)\]{}|]|\|\})$/;

const levelIn = (brace: Place | undefined): Level => ({
  brace,
  openBrackets: 0,
  isFunction: false,
  needsSemicolon: false,
});

export class Outline {
  readonly places: Place[] = [];
  /** An empty token after the last. */
  readonly end: Place;
  /** Opening braces less closing ones. */
  readonly surplus: number;
  readonly hasUnclosedTemplate: boolean;

  constructor(readonly text: string) {
    const last: Token = {
      kind: "symbol",
      text: "",
      start: text.length,
      end: text.length,
      startsLine: true,
      indent: -1,
    };
    const tokens = [...tokenise(text), last];
    this.placeAll(tokens);
    this.end = last as Place;
    this.surplus = tokens.filter(opensBraces).length - tokens.filter(closesBraces).length;
    this.hasUnclosedTemplate = tokens.some(({ kind }) => kind === "unclosed template");
  }

  /** Otherwise the members after the mistake are not where they seem to be. */
  get isPaired(): boolean {
    return this.surplus === 0 && !this.hasUnclosedTemplate;
  }

  /** The round and square brackets of its member that are open before the token, outermost first. */
  openBracketsAt(place: Place): Place[] {
    const open: Place[] = [];
    for (const earlier of this.between(place.member, place)) {
      if (earlier.text === "(" || earlier.text === "[") open.push(earlier);
      else if (earlier.text === (open.at(-1)?.text === "(" ? ")" : "]")) open.pop();
    }
    return open;
  }

  /** The token that holds the offset, or else the next. */
  at(offset: number): Place {
    return this.places.find((place) => place.end > offset) ?? this.end;
  }

  before(place: Place, steps = 1): Place | undefined {
    return this.places[place.index - steps];
  }

  /** The first token after `place` that passes the test, or the end. */
  next(place: Place, test: (later: Place) => boolean = () => true): Place {
    for (let index = place.index + 1; index < this.places.length; index++) {
      const later = this.places[index];
      if (later && test(later)) return later;
    }
    return this.end;
  }

  between(from: Place, until: Place): Place[] {
    return this.places.slice(from.index, until.index);
  }

  /** The first token past the member that `from` is in, going by its separators. */
  pastSeparator(member: Place, from: Place): Place {
    const isOutside = (place: Place): boolean =>
      place === this.end || (place.brace === member.brace && (place.member !== member || closesBraces(place)));
    return from !== member && isOutside(from) ? from : this.next(from, isOutside);
  }

  /** The first token past the member that `from` is in, going by its indentation. */
  pastIndentation(member: Place, from: Place): Place {
    return this.next(from, (place) => this.isDedented(place, member));
  }

  /** It starts a line that is neither indented under the member nor one of the member's own brackets. */
  isDedented(place: Place, member: Place): boolean {
    if (!place.startsLine) return false;
    return place.indent < member.indent || (place.indent === member.indent && !BRACKET.test(place.text));
  }

  /** The first token after an opening brace that goes back out to the margin of its member. */
  exitFrom(brace: Place): Place {
    return (brace.exit ??= this.pastIndentation(brace.member, brace));
  }

  isEnumBrace(brace: Place | undefined): boolean {
    return brace !== undefined && this.before(brace, 2)?.text === "enum";
  }

  private placeAll(tokens: Token[]): void {
    const outer: Level[] = [];
    let level = levelIn(undefined);
    let line = 0;
    let justClosed: Place | undefined;
    for (const token of tokens) {
      if (justClosed && this.endsMember(justClosed, level, token)) level = levelIn(level.brace);
      const place = token as Place;
      place.index = this.places.push(place) - 1;
      place.line = token.startsLine ? ++line : line;
      place.brace = level.brace;
      place.member = level.member ??= place;
      justClosed = closesBraces(token) ? level.brace : undefined;
      if (opensBraces(token)) {
        outer.push(level);
        level = levelIn(place);
      } else if (closesBraces(token)) {
        level = outer.pop() ?? levelIn(undefined);
      } else if (token.text === ";" || (token.text === "," && this.isEnumBrace(level.brace))) {
        level = levelIn(level.brace);
      } else {
        follow(level, token.text);
      }
    }
  }

  /** Whether the `}` that closed `brace` was the last token of its member. */
  private endsMember(brace: Place, level: Level, next: Token): boolean {
    const [word, ...earlier] = [1, 2, 4].map((steps) => this.before(brace, steps));
    const isAnnotation = word?.kind === "word" && earlier.some((place) => place?.text === "@");
    const isType = word?.text === "record" || word?.text === "object";
    if (isAnnotation || isType || level.needsSemicolon || level.openBrackets > 0) return false;
    return next.startsLine ? !CONTINUATION.test(next.text) : MEMBER_KEYWORD.test(next.text) || closesBraces(next);
  }
}

function follow(level: Level, text: string): void {
  if (text === "(" || text === "[") level.openBrackets++;
  else if (text === ")" || text === "]") level.openBrackets--;
  else if (text === "function") level.isFunction = true;
  else if (level.openBrackets === 0) {
    level.needsSemicolon ||= text === "=" || text === "return" || (text === "=>" && level.isFunction);
  }
}
