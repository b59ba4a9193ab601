// The way into the syntax layer.
import type { Term } from "./bodies/model";
import { noCode, readCode, readTerm } from "./bodies/read";
import { Document } from "./document";
import { LIMITS, LimitExceeded, type Limits } from "./limits";
import type { Source } from "./read/source";
import { findUses } from "./read/uses";
import { parseCleanly, type CleanParse } from "./recovery/repair";
import { assemble, lostDeclarations, readTopLevel, refusal, sourceOf } from "./summarise";
import type { BallerinaParser, FileSummary, Span } from "./summary";
import { Engine } from "./tree/engine";
import { loadLanguage } from "./tree/language";
import type { Syntax } from "./tree/syntax";

export interface ParserOptions {
  /** Holds both `.wasm` files. Without it they are taken from where a checkout has them. */
  wasmFolder?: string;
  limits?: Partial<Limits>;
}

export async function loadParser({ wasmFolder, limits }: ParserOptions = {}): Promise<BallerinaParser> {
  const engine = new Engine(await loadLanguage(wasmFolder), { ...LIMITS, ...limits });
  return {
    summarise: (text) => summarise(engine, text),
    open: () => new Document(engine),
    nameUses: (text, name) => withTree(engine, text, (root) => findUses(root, text, name)) ?? [],
    readCode: (text) => withTree(engine, text, readCode) ?? noCode(),
    readTerm: (text, span) => termAt(engine, text, span),
  };
}

/**
 * Lends `read` the text's tree, which has no errors: members with a mistake in them have been blanked out, and
 * offsets are unchanged. `read` must keep no node. Gives nothing for a file that is past a limit.
 */
function withTree<T>(engine: Engine, text: string, read: (root: Syntax, source: Source) => T): T | undefined {
  try {
    return withParse(engine, text, (parse) => {
      const root = engine.rootOf(parse.tree);
      return read(root, sourceOf(root, parse, engine));
    });
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
}

const AROUND_TERM = { before: "var v = ", after: ";" };

function termAt(engine: Engine, text: string, { start, end }: Span): Term | undefined {
  const { before, after } = AROUND_TERM;
  const fragment = before + text.slice(start, end) + after;
  return withTree(engine, fragment, (root, source) => {
    const value = source.text === fragment ? root.movedBy(start - before.length).firstPart.field("value") : undefined;
    return value && readTerm({ ...source, text }, value);
  });
}

function summarise(engine: Engine, text: string): FileSummary {
  try {
    return withParse(engine, text, (parse) => {
      const root = engine.rootOf(parse.tree);
      const source = sourceOf(root, parse, engine);
      const items = root.parts.flatMap((syntax) => readTopLevel(source, syntax, text.length));
      return assemble(items, lostDeclarations(source, text.length), parse);
    });
  } catch (error) {
    return refusal(error);
  }
}

function withParse<T>(engine: Engine, text: string, read: (parse: CleanParse) => T): T {
  const parse = parseCleanly(engine, text);
  try {
    return read(parse);
  } finally {
    parse.tree.delete();
  }
}
