// The fragments that the files of one home share.
import { dirname, relative, resolve, sep } from "node:path";
import { remembered } from "../../project/caches/remembered";
import type { TextFile } from "../../project/textFile";
import { parseDocument } from "../parse";
import { definitionsIn, type FileDefinition, type Word } from "./definitions";

interface Fragment {
  file: TextFile;
  definition: FileDefinition;
  name: Word;
}

/** What a file takes from others. */
export interface Borrowing {
  fragments: Fragment[];
  /** Its own spreads of fragments that no file defines. */
  missing: Word[];
}

const IMPORT = /^[ \t]*#[ \t]*import\s[^"'\n]*["'](\.[^"'\n]+)["']/gm;
const parses = new WeakMap<FileDefinition, boolean>();

export class Fragments {
  private index: Map<string, Fragment[]> | undefined;
  private readonly imports = new Map<TextFile, TextFile[]>();

  /** The files are asked for only once a fragment is not found nearer. */
  constructor(
    private readonly files: () => TextFile[],
    private readonly fileAt: (path: string) => TextFile | undefined,
  ) {}

  /** The nearest of each name. */
  inReachOf(file: TextFile): Fragment[] {
    const names = new Set([...this.importsOf(file).flatMap(namesIn), ...this.byName().keys()]);
    return [...names].flatMap((name) => this.nearest(file, name)[0] ?? []).filter((one) => one.file !== file);
  }

  /** One that is broken, or that several files define in different ways, is neither taken nor missing. */
  borrowedBy(file: TextFile): Borrowing {
    const borrowing: Borrowing = { fragments: [], missing: [] };
    const seen = new Set(namesIn(file));
    const spreaders = definitionsIn(file).map((definition) => ({ file, definition }));
    for (const spreader of spreaders) {
      for (const spread of spreader.definition.spreads) {
        if (seen.has(spread.text)) continue;
        const [fragment, ...rivals] = this.nearest(spreader.file, spread.text);
        if (!fragment) {
          if (spreader.file === file) borrowing.missing.push(spread);
          continue;
        }
        seen.add(spread.text);
        if (!isWhole(fragment) || rivals.some((rival) => textOf(rival) !== textOf(fragment))) continue;
        borrowing.fragments.push(fragment);
        spreaders.push(fragment);
      }
    }
    return borrowing;
  }

  /** In the file itself, or in one that it imports, or in those that share the most folders with it. */
  private nearest(file: TextFile, name: string): Fragment[] {
    for (const near of [file, ...this.importsOf(file)]) {
      const found = fragmentsIn(near).get(name);
      if (found) return [found];
    }
    const all = this.byName().get(name) ?? [];
    if (all.length < 2) return all;
    const distances = all.map((one) => distanceOf(file, one.file));
    const least = distances.reduce((a, b) => Math.min(a, b));
    return all.filter((_, index) => distances[index] === least);
  }

  /** `#import "./fields.graphql"`, as bundlers and GraphQL Tools read it. */
  private importsOf(file: TextFile): TextFile[] {
    return remembered(this.imports, file, () =>
      [...file.text.matchAll(IMPORT)].flatMap(([, path = ""]) => this.fileAt(resolve(dirname(file.path), path)) ?? []),
    );
  }

  private byName(): Map<string, Fragment[]> {
    if (this.index) return this.index;
    this.index = new Map();
    for (const file of this.files()) {
      for (const [name, fragment] of fragmentsIn(file))
        remembered(this.index, name, (): Fragment[] => []).push(fragment);
    }
    return this.index;
  }
}

const fragments = new WeakMap<FileDefinition[], Map<string, Fragment>>();

function fragmentsIn(file: TextFile): Map<string, Fragment> {
  const definitions = definitionsIn(file);
  return remembered(fragments, definitions, () => {
    const found = new Map<string, Fragment>();
    for (const definition of definitions) {
      const { kind, name } = definition;
      if (kind === "fragment" && name) found.set(name.text, { file, definition, name });
    }
    return found;
  });
}

function namesIn(file: TextFile): string[] {
  return [...fragmentsIn(file).keys()];
}

function textOf({ file, definition }: Fragment): string {
  return file.textOf(definition);
}

function isWhole(fragment: Fragment): boolean {
  return remembered(parses, fragment.definition, () => parseDocument(textOf(fragment), []).kind === "parsed");
}

/** Twice the folders to go up, and one more for going down at all. */
function distanceOf(from: TextFile, to: TextFile): number {
  const steps = relative(dirname(from.path), dirname(to.path)).split(sep).filter(Boolean);
  const up = steps.filter((step) => step === "..").length;
  return 2 * up + (steps.length > up ? 1 : 0);
}
