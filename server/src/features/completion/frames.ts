// The brackets that are open at a place. It goes by the tokens before it, as what follows is usually not typed yet.
import { ANNOTATIONS, type Fields, own } from "../../project/library/api";
import type { SourceFile } from "../../project/sourceFile";
import { identifierText } from "../../syntax/read/names";
import { closesBraces, opensBraces, type Token, tokenAfter } from "../../syntax/recovery/tokens";
import type { Span } from "../../syntax/summary";

export interface Frame {
  /** Empty at the top level of the file. */
  opener: string;
  /** Those directly inside it since the last statement or member ended. Of a closed pair, only the closer is here. */
  tokens: Token[];
  /** The outer frame's tokens are what stands before the opener. */
  outer?: Frame;
  /** Set for an annotation's mapping, or one inside that. */
  fields?: Fields | undefined;
  /** The keys that such a mapping has so far. */
  taken: string[];
}

export const textsOf = (tokens: Token[]): string[] => tokens.map(({ text }) => text);

/**
 * Those of the declaration that the offset is in or follows, without documentation and without its earlier methods.
 * Nothing if the offset is in a comment, a string or the text of a template.
 */
export function tokensBefore(file: SourceFile, offset: number): Token[] | undefined {
  const { text } = file;
  const declaration = file.summary.declarations.findLast(
    ({ kind, start }) => kind !== "lost" && start < offset && (start === 0 || text[start - 1] === "\n"),
  );
  const start = declaration?.start ?? 0;
  const object = declaration && "methods" in declaration ? declaration : undefined;
  const method = object?.methods.findLast((one) => one.start < offset);
  if (!object || !method) return tokensIn(text, { start, end: offset });
  const head = tokensIn(text, { start, end: object.braces.start + 1 });
  const rest = tokensIn(text, { start: method.start, end: offset });
  return head && rest && [...head, ...rest];
}

function tokensIn(text: string, { start, end }: Span): Token[] | undefined {
  const tokens: Token[] = [];
  let done = start;
  for (let token; (token = tokenAfter(text, done)) && token.start < end;) {
    const isOpenEnded = token.kind === "documentation" || token.kind.startsWith("unclosed");
    if (token.end > end || (token.end === end && isOpenEnded)) {
      const interpolation = token.kind.endsWith("template") ? text.lastIndexOf("${", end - 2) : -1;
      if (interpolation < token.start || text.slice(interpolation, end).includes("}")) return undefined;
      done = interpolation + 1;
      continue;
    }
    if (token.kind !== "documentation") tokens.push(token);
    done = token.end;
  }
  return /\/\/[^\r\n]*$/.test(text.slice(done, end)) ? undefined : tokens;
}

export function innermostFrame(file: SourceFile, tokens: Token[]): Frame {
  let frame: Frame = { opener: "", tokens: [], taken: [] };
  for (const token of tokens) {
    const { text } = token;
    if (opensBraces(token) || text === "(" || text === "[") {
      const fields = text === "{" ? fieldsAfter(file, frame) : undefined;
      frame = { opener: text, tokens: [], outer: frame, fields, taken: [] };
    } else if (closesBraces(token) || text === ")" || text === "]") {
      frame = frame.outer ?? frame;
      if (closesBraces(token) && endsWithBraces(frame)) frame.tokens = [];
      else frame.tokens.push(token);
    } else if (text === ";" || (text === "," && (frame.fields ?? frame.opener === "("))) frame.tokens = [];
    else {
      if (frame.fields && frame.tokens.length === 0) frame.taken.push(identifierText(text));
      frame.tokens.push(token);
    }
  }
  return frame;
}

/** Whether the braces that have just closed end the frame's statement or member, as a body does and a value does not. */
function endsWithBraces({ opener, tokens, fields }: Frame): boolean {
  const words = textsOf(tokens.slice(-4));
  const isOfAnnotation = words.at(-2) === "@" || (words.at(-4) === "@" && words.at(-2) === ":");
  return !fields && !isOfAnnotation && words.at(-1) !== "record" && opener !== "(" && opener !== "[";
}

/** The fields of the mapping that opens here, if it is an annotation's or one inside that. */
function fieldsAfter(file: SourceFile, { tokens, fields }: Frame): Fields | undefined {
  if (fields) return tokens.length === 2 ? own(fields, identifierText(tokens[0]?.text ?? ""))?.fields : undefined;
  const [at, prefix = "", colon, name = ""] = textsOf(tokens.slice(-4));
  return at === "@" && colon === ":" ? own(own(ANNOTATIONS, moduleOf(file, prefix)), name)?.fields : undefined;
}

/** The names of the annotations that the words start with, and the words after them. */
export function splitAnnotations(words: string[]): { annotations: string[]; rest: string[] } {
  const annotations: string[] = [];
  let at = 0;
  while (words[at] === "@") {
    at += words[at + 2] === ":" ? 4 : 2;
    annotations.push(words[at - 1] ?? "");
    if (words[at] === "}") at++;
  }
  return { annotations, rest: words.slice(at) };
}

/** As in `ballerina/graphql`. A prefix that lacks its import is taken for that of one of Ballerina's own modules. */
export function moduleOf(file: SourceFile, prefix: string): string {
  const imported = file.summary.imports.find((one) => one.prefix === prefix);
  if (imported) return `${imported.organisation ?? ""}/${imported.module}`;
  return Object.keys(ANNOTATIONS).find((id) => id.split(/[/.]/).at(-1) === prefix) ?? "";
}
