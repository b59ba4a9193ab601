import { loadParser } from "../../../server/src/syntax/parser";

/** Loads a parser before the suite's tests. */
export function useParser(options?) {
  const parser = {} as Awaited<ReturnType<typeof loadParser>>;
  before(async () => Object.assign(parser, await loadParser(options)));
  return parser;
}

export function documentOf(parser, text: string) {
  const document = parser.open();
  document.update(text);
  return document;
}

/** A value without its spans, and without what is absent. */
export function meaningOf(value) {
  return JSON.parse(JSON.stringify(value, (key, inner) => (key === "start" || key === "end" ? undefined : inner)));
}

export const textAt = (text: string, { start, end }) => text.slice(start, end);
