// Parses a document, around the parts of it that are not known.
import { type DocumentNode, GraphQLError } from "graphql";
import type { Span } from "../syntax/summary";
import { HOLE } from "./documentText";
import { EngineParser } from "./engineParser";
import { type Fault, requoted } from "./fault";
import { Holes } from "./holes";

export interface ParsedDocument {
  kind: "parsed";
  ast: DocumentNode;
  holes: Holes;
  /** With each hole filled so that it parses. */
  text: string;
  /** Of a file of operations: where its own text ends, and the fragments that it takes from other files begin. */
  fileEnd?: number;
}

export type Parse = ParsedDocument | { kind: "broken"; fault: Fault } | { kind: "unknown" };

/** What a hole is tried as, after a name: arguments, variables, a type condition, nothing, digits. All as long. */
const FILLERS = ["___:____", "$__:____", " on ____", "        ", "11111111"];

/** graphql-js recurses through nesting and through fragments. */
const MAX_NESTING = 100;
const MAX_FRAGMENTS = 300;
const MAX_ATTEMPTS = 200;

export function parseDocument(written: string, holes: Span[]): Parse {
  if (isPastLimits(written)) return { kind: "unknown" };
  let text = written;
  const overwrite = (start: number, part: string): string =>
    text.slice(0, start) + part + text.slice(start + part.length);
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const result = tryToParse(text);
    if (!(result instanceof GraphQLError)) {
      const known = new Holes(holes, result);
      return known.mayHideKeyword ? { kind: "unknown" } : { kind: "parsed", ast: result, holes: known, text };
    }
    const position = result.positions?.[0] ?? 0;
    const hole = holes.findLast(({ start }) => start <= position);
    // Ballerina's engine takes any escape in a string, and numbers with leading zeros.
    if (/^Syntax Error: Invalid \w+ escape/.test(result.message)) text = overwrite(position, "/");
    else if (result.message.includes("unexpected digit after 0")) text = overwrite(position - 1, "1");
    else if (hole) {
      const filler = FILLERS[FILLERS.indexOf(text.slice(hole.start, hole.start + HOLE.length)) + 1];
      if (filler === undefined) break;
      text = overwrite(hole.start, filler);
    } else return runsInto(text, position, holes[0]) ? { kind: "unknown" } : broken(text, position, result);
  }
  return { kind: "unknown" };
}

export function isPastLimits(text: string): boolean {
  let depth = 0;
  // Brackets in strings and comments are passed over, or closing ones there could hide the depth.
  for (const [token] of text.matchAll(/"""(?:\\"""|[^])*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"?|#.*|[[\]{}]/g)) {
    if (token === "]" || token === "}") depth = Math.max(0, depth - 1);
    else if ((token === "[" || token === "{") && ++depth > MAX_NESTING) return true;
  }
  return (text.match(/\bfragment\b/g)?.length ?? 0) > MAX_FRAGMENTS;
}

function tryToParse(text: string): DocumentNode | GraphQLError {
  try {
    return new EngineParser(text).parseDocument();
  } catch (error) {
    if (error instanceof GraphQLError) return error;
    throw error;
  }
}

/** The token at the position is continued by the hole. */
function runsInto(text: string, position: number, hole: Span | undefined): boolean {
  return hole !== undefined && !/\s/.test(text.slice(position, hole.start));
}

function broken(text: string, position: number, { message }: GraphQLError): Parse {
  const token = /^(?:\w+|"(?:[^"\\\n]|\\.)*"|\S)/u.exec(text.slice(position))?.[0];
  // What is missing at the end of a line or of the document is shown on the last character before it.
  const end = token ? position + token.length : text.slice(0, position).trimEnd().length;
  const span = { start: token ? position : Math.max(0, end - 1), end };
  const reason = requoted(message.replace("Syntax Error: ", "").replace("<EOF>", "end of document"));
  const fault =
    text.trim() === ""
      ? { span: { start: 0, end: text.length }, message: "This document is empty. Write a query or a mutation in it." }
      : { span, message: `This is not valid GraphQL. ${reason}` };
  return { kind: "broken", fault };
}
