// Where the members of broken text begin and end, judged by braces, separators and indentation.
// A member is a top-level declaration, or whatever a pair of braces lists: a field, a method, a statement.
import { closesBraces, opensBraces, tokenise, type Token } from "./tokens";

/** A token, with what it is inside. */
export interface Place extends Token {
  index: number;
  /** The first token of its member. Braces, and the end of the text, are in the member that they enclose or end. */
  member: Place;
  /** The innermost open brace. That of a closing brace is the one that it closes. */
  brace: Place | undefined;
}

/** After `}` on the same line, only these start another member. */
const MEMBER_KEYWORD =
  /^(?:@|public|private|resource|remote|isolated|function|type|enum|class|service|distinct|listener|const|return|if)$/;
/** After `}` on a new line, these still go on with the same member. */
const CONTINUATION = /^(?:else|on|select|where|from|let|in|returns|[^\w'@#*[({}|].*|\|)$/;

export class Outline {
  readonly places: Place[] = [];
  /** An empty token after the last. */
  readonly end: Place;
  /** Opening braces less closing ones. */
  readonly surplus: number;

  constructor(readonly text: string) {
    const last: Token = {
      kind: "symbol",
      text: "",
      start: text.length,
      end: text.length,
      startsLine: true,
      indent: -1,
    };
    let surplus = 0;
    let brace: Place | undefined;
    let member: Place | undefined;
    let closed: Place | undefined;
    for (const token of [...tokenise(text), last]) {
      const place = token as Place;
      if (closed && this.startsMemberAfter(closed, token)) member = undefined;
      place.index = this.places.push(place) - 1;
      place.brace = brace;
      place.member = member ??= place;
      closed = undefined;
      if (opensBraces(token)) {
        surplus++;
        [brace, member] = [place, undefined];
      } else if (closesBraces(token)) {
        surplus--;
        [closed, member, brace] = [brace, brace?.member, brace?.brace];
      } else if (token.text === ";" || (token.text === "," && this.isEnumBrace(brace))) {
        member = undefined;
      }
    }
    this.end = last as Place;
    this.surplus = surplus;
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

  /** The first token after `from` on a line that is not indented under the member, nor closes one of its brackets. */
  pastIndentation(member: Place, from: Place): Place {
    return this.next(from, (place) => this.isDedented(place, member));
  }

  isDedented(place: Place, member: Place): boolean {
    if (!place.startsLine) return false;
    return place.indent < member.indent || (place.indent === member.indent && !/^(?:[)\]{}]|\|\})$/.test(place.text));
  }

  isEnumBrace(brace: Place | undefined): boolean {
    return brace !== undefined && this.before(brace, 2)?.text === "enum";
  }

  private startsMemberAfter(brace: Place, token: Token): boolean {
    const isAnnotation = this.before(brace, 2)?.text === "@" || this.before(brace, 4)?.text === "@";
    if (isAnnotation && this.before(brace)?.kind === "word") return false;
    return token.startsLine ? !CONTINUATION.test(token.text) : MEMBER_KEYWORD.test(token.text) || closesBraces(token);
  }
}
