// The tokens of a document, however unfinished, from GraphiQL's forgiving parser.
import { CharacterStream, onlineParser, type State } from "graphql-language-service";
import type { Span } from "../../syntax/summary";

export interface ScannedToken extends Span {
  /** CodeMirror's name for its colour. */
  style: string;
  /** The name of the innermost rule, such as `Field`. */
  rule: string;
  /** The rules that the parser was in. */
  state: State;
}

/** White space is a token too. None crosses the end of a line. */
export function* scan(text: string): Generator<ScannedToken> {
  const parser = onlineParser();
  let state = parser.startState();
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const stream = new CharacterStream(line);
    for (let start = 0; !stream.eol(); start = stream.getCurrentPosition()) {
      const style = parser.token(stream, state);
      if (stream.getCurrentPosition() === start) stream.next();
      yield {
        start: index + start,
        end: index + stream.getCurrentPosition(),
        style,
        rule: ruleOf(state),
        state: { ...state },
      };
      if (!state.kind) state = parser.startState();
    }
  }
}

export function ruleOf(state: State | null | undefined): string {
  return state?.kind ?? "";
}
