// Reads tree-sitter's trees where they lie, in the WebAssembly memory.
//
// Through web-tree-sitter's nodes or cursors, each property is a call into WebAssembly, and summarising a file costs
// more than parsing it. Read in place it costs a small part of that. The price is this file, which knows the layout
// of `Subtree` (lib/src/subtree.h), `TSLanguage` (parser.h) and the parser's stack (stack.c).
// test/syntax/tree.test.ts holds it to the public API.
import type { Language, Parser } from "web-tree-sitter";

// Node has this global, but TypeScript declares it only with the DOM.
declare const WebAssembly: { Memory: new (pages: typeof PAGES) => { buffer: ArrayBuffer } };

/** As web-tree-sitter would have it: 32 MB, growing to 2 GB. */
const PAGES = { initial: 512, maximum: 32768 };

/** web-tree-sitter must be started with this. */
export const memory = new WebAssembly.Memory(PAGES);

// Views go stale when the memory grows, which only a call into WebAssembly can cause.
let bytes = new Uint8Array(memory.buffer);
let halves = new Uint16Array(memory.buffer);
let words = new Uint32Array(memory.buffer);

export function refreshViews(): void {
  if (bytes.length > 0) return;
  bytes = new Uint8Array(memory.buffer);
  halves = new Uint16Array(memory.buffer);
  words = new Uint32Array(memory.buffer);
}

const u8 = (address: number): number => bytes[address] ?? 0;
const u16 = (address: number): number => halves[address >>> 1] ?? 0;
const u32 = (address: number): number => words[address >>> 2] ?? 0;

// A subtree is a slot of 8 bytes. A small token is in the slot itself, marked by the lowest bit. Any other slot
// points to a block, which is preceded by the slots of its children. Lengths are in bytes of UTF-16.
export const SLOT_SIZE = 8;
const INLINE = { symbol: 1, padding: 6, size: 7, extraBit: 8 };
const BLOCK = { padding: 4, size: 16, childCount: 36, symbol: 40, flags: 44, production: 66, extraBit: 4 };

const isInline = (slot: number): boolean => (u8(slot) & 1) === 1;

export function symbolOf(slot: number): number {
  return isInline(slot) ? u8(slot + INLINE.symbol) : u16(u32(slot) + BLOCK.symbol);
}

/** The white space before it, in UTF-16 units. */
export function paddingOf(slot: number): number {
  return (isInline(slot) ? u8(slot + INLINE.padding) : u32(u32(slot) + BLOCK.padding)) >>> 1;
}

/** In UTF-16 units. */
export function sizeOf(slot: number): number {
  return (isInline(slot) ? u8(slot + INLINE.size) : u32(u32(slot) + BLOCK.size)) >>> 1;
}

export function isComment(slot: number): boolean {
  return (isInline(slot) ? u8(slot) & INLINE.extraBit : u8(u32(slot) + BLOCK.flags) & BLOCK.extraBit) !== 0;
}

export function childCountOf(slot: number): number {
  return isInline(slot) ? 0 : u32(u32(slot) + BLOCK.childCount);
}

/** Of a subtree that has children: the address just past the last one's slot. */
export function childrenEndOf(slot: number): number {
  return u32(slot);
}

/** Of a subtree that has children. */
export function productionOf(slot: number): number {
  return u16(u32(slot) + BLOCK.production);
}

const PARSER = { stack: 1156 };
const STACK = { heads: 0, headCount: 4 };
const HEAD = { size: 32, node: 0, status: 28, paused: 1 };
const NODE = { state: 0, position: 4, errorCost: 152, errorState: 0 };

/**
 * For a parser that is at work: the end of what its furthest faultless reading has taken, or -1 once it has none.
 * The public API tells this only in its log, which makes a parse twenty times as slow.
 */
export function faultlessReachOf(parser: Parser): number {
  refreshViews();
  const stack = u32((parser as unknown as [address: number])[0] + PARSER.stack);
  let reach = -1;
  for (let index = 0; index < u32(stack + STACK.headCount); index++) {
    const head = u32(stack + STACK.heads) + index * HEAD.size;
    const node = u32(head + HEAD.node);
    const isStuck = u32(head + HEAD.status) === HEAD.paused || u16(node + NODE.state) === NODE.errorState;
    if (!isStuck && u32(node + NODE.errorCost) === 0) reach = Math.max(reach, u32(node + NODE.position) >>> 1);
  }
  return reach;
}

const LANGUAGE = { abi: 0, productionCount: 28, longestProduction: 36, fieldSlices: 64, fieldEntries: 68, aliases: 84 };

export interface SymbolKind {
  type: string;
  isNamed: boolean;
}

/** What a production says of one of its children. */
interface Step {
  alias: SymbolKind | undefined;
  field: string | undefined;
}

export interface GrammarTables {
  /** By symbol. A hidden rule has none, nor has a mute token. */
  kinds: (SymbolKind | undefined)[];
  /** By production, then by child, not counting comments. */
  steps: Step[][];
}

/** They tell a reader nothing, and are a third of all nodes. */
export const MUTE_TOKENS = new Set([";", ",", ":", "=", "(", ")", "[", "]", "{", "}", "{|", "|}"]);

export function readGrammarTables(language: Language): GrammarTables {
  const base = (language as unknown as [address: number])[0];
  refreshViews();
  if (u32(base + LANGUAGE.abi) !== language.abiVersion)
    throw new Error("web-tree-sitter was started with other memory.");

  const kinds = Array.from(language.types, (type: string | undefined, symbol) =>
    type !== undefined && language.nodeTypeIsVisible(symbol) && !MUTE_TOKENS.has(type)
      ? { type: intern(type), isNamed: language.nodeTypeIsNamed(symbol) }
      : undefined,
  );
  const fields = language.fields.map((field) => (field === null ? undefined : intern(field)));
  const width = u16(base + LANGUAGE.longestProduction);
  const steps = Array.from({ length: u32(base + LANGUAGE.productionCount) }, (_, production) => {
    const aliases = u32(base + LANGUAGE.aliases) + production * width * 2;
    const row = Array.from({ length: width }, (_, child): Step => {
      const alias = u16(aliases + child * 2);
      return { alias: alias === 0 ? undefined : kinds[alias], field: undefined };
    });
    const slice = u32(base + LANGUAGE.fieldSlices) + production * 4;
    for (let index = u16(slice); index < u16(slice) + u16(slice + 2); index++) {
      const entry = u32(base + LANGUAGE.fieldEntries) + index * 4;
      const [step, isInherited] = [row[u8(entry + 2)], u8(entry + 3) !== 0];
      if (step && !isInherited) step.field = fields[u16(entry)];
    }
    return row;
  });
  return { kinds, steps };
}

/** A string that has been a property's name compares with a literal by address. */
function intern(text: string): string {
  return Object.keys({ [text]: true })[0] ?? text;
}
