// Files of operations as documents: each with the fragments that it needs, and with its schema.
import type { Package } from "../../project/package";
import { remembered } from "../../project/caches/remembered";
import { touches } from "../../project/spans";
import type { TextFile } from "../../project/textFile";
import type { Problem } from "../../rules/kit/problem";
import { rootsOf } from "../../schema/model";
import { exportTargetsOf } from "../../workspace/exportTargets";
import type { Workspace } from "../../workspace/workspace";
import type { ForeignFragment, GraphqlDocument } from "../document";
import { DocumentText, MAX_LENGTH } from "../documentText";
import { type Parse, parseDocument } from "../parse";
import { type Candidates, candidatesOf, type Located, NO_CANDIDATES } from "../schemas/services";
import { configuredSchemas, packagesNamedBy } from "./configuredSchemas";
import { definitionsIn, type FileDefinition, type Word } from "./definitions";
import { type Borrowing, Fragments } from "./fragments";
import { type Home, Homes } from "./homes";
import { operationFileAt } from "./listing";

export interface FileDocument extends GraphqlDocument {
  /** False for a file of another API, which gets nothing. */
  isOurs: boolean;
  /** Its spreads of fragments that no file defines. */
  missing: Word[];
  /** Its project has documents in code too, whose fragments are not read. */
  mayLackFragments: boolean;
}

const CODE_GLOB = /\b(?:[cm]?[jt]sx?|vue|svelte|astro)\b[^/]*$|\*$/;
const parses = new WeakMap<TextFile, { text: string; parse: Parse }>();

/** It remembers what it has found, so it lasts only until something changes. */
export class FileDocuments {
  readonly homes: Homes;
  private readonly fragments = new Map<Home | undefined, Fragments>();
  private readonly borrowings = new Map<TextFile, Borrowing>();
  private readonly configured = new Map<Home, ReturnType<typeof configuredSchemas>>();
  private readonly roots = new Map<Home, (Located & { fields: Set<string> })[]>();
  private readonly borrowers = new Map<Home, Map<TextFile, TextFile[]>>();
  private readonly packages = new Map<Home, Package[]>();
  private readonly candidates = new Map<string, Candidates>();

  constructor(private readonly workspace: Workspace) {
    this.homes = new Homes(workspace);
  }

  /** Of the graphql-configs that the files so far have needed. */
  get problems(): Problem[] {
    return [...this.homes.problems, ...[...this.configured.values()].flatMap(({ problems }) => problems)];
  }

  /** `cursor` is where a word is being typed. A file with no other root field may yet be for any service near it. */
  of(file: TextFile, cursor?: number): FileDocument {
    const home = this.homes.of(file.path);
    const { fragments, missing } = this.borrowedBy(file);
    const text = new DocumentText();
    text.add("plain", file.text, { file, span: { start: 0, end: file.text.length } }, file);
    for (const { file: lender, definition } of fragments) {
      const { start, end } = definition;
      text.add("escape", "\n\n", { file: lender, span: { start, end: start } }, definition);
      text.add("plain", lender.textOf(definition), { file: lender, span: { start, end } }, definition);
    }
    const candidates = home === undefined ? NO_CANDIDATES : this.candidatesFor(file, home, cursor);
    return {
      file,
      text,
      get parse() {
        return parseOf(file, text.text);
      },
      candidates,
      isOurs: candidates.isComplete || candidates.isBlocked === true,
      missing,
      mayLackFragments:
        typeof home === "object" && [...home.documents, ...home.include].some((glob) => CODE_GLOB.test(glob)),
      fragmentsInReach: () => this.inReachOf(file),
    };
  }

  /** Those that the file's schema is likely to come from. None is parsed, so that a caller can do that in slices. */
  packagesBehind(path: string): Package[] {
    const home = this.homes.of(path);
    if (home === undefined) return [];
    return remembered(this.packages, home, () =>
      typeof home === "string" ? [this.packageIn(home) ?? []].flat() : packagesNamedBy(this.workspace, home),
    );
  }

  private packageIn(root: string): Package | undefined {
    const manifest = this.workspace.project.manifestIn(root);
    return manifest && this.workspace.project.packageIn(root, manifest);
  }

  private candidatesFor(file: TextFile, home: Home, cursor: number | undefined): Candidates {
    if (typeof home !== "string") {
      return remembered(this.configured, home, () => configuredSchemas(this.workspace, home)).candidates;
    }
    const services = this.servicesIn(home);
    if (services.length === 0) return NO_CANDIDATES;
    const isTyped = (word: Word): boolean => cursor !== undefined && touches(word, cursor);
    const own = this.rootFieldsOf(file);
    // A file of fragments is for the service of the files that spread them.
    const fields = own.length > 0 ? own : this.borrowersOf(file, home).flatMap((one) => this.rootFieldsOf(one));
    const isOpen = cursor !== undefined && (fields.length === 0 || (fields === own && own.every(isTyped)));
    const fitting = isOpen ? services : services.filter((one) => fields.some(({ text }) => one.fields.has(text)));
    const key = `${home} ${fitting.map((one) => services.indexOf(one)).join()}`;
    return remembered(this.candidates, key, () => candidatesOf(fitting));
  }

  private servicesIn(root: string): (Located & { fields: Set<string> })[] {
    return remembered(this.roots, root, () => {
      const owner = this.packageIn(root);
      if (!owner) return [];
      return exportTargetsOf(owner).map(({ service: { service, schema } }) => {
        const fields = rootsOf(schema).flatMap(([, type]) => type.fields.map(({ name }) => name));
        return { owner, service, fields: new Set(schema.entities ? [...fields, "_entities", "_service"] : fields) };
      });
    });
  }

  /** With those of the fragments that are spread among them. */
  rootFieldsOf(file: TextFile): Word[] {
    const all = [...definitionsIn(file), ...this.borrowedBy(file).fragments.map(({ definition }) => definition)];
    const fragments = new Map(all.filter(({ kind }) => kind === "fragment").map((one) => [one.name?.text, one]));
    const outermost = new Set<FileDefinition>(all.filter(({ kind }) => kind !== "fragment"));
    for (const { spreads } of outermost) {
      for (const { text, isOutermost } of spreads) {
        const fragment = isOutermost && fragments.get(text);
        if (fragment) outermost.add(fragment);
      }
    }
    return [...outermost].flatMap(({ fields }) => fields).filter(({ text }) => !text.startsWith("__"));
  }

  private borrowersOf(lender: TextFile, home: Home): TextFile[] {
    const byLender = remembered(this.borrowers, home, () => {
      const found = new Map<TextFile, TextFile[]>();
      for (const file of this.homes.filesOf(home)) {
        for (const one of this.borrowedBy(file).fragments) remembered(found, one.file, (): TextFile[] => []).push(file);
      }
      return found;
    });
    return byLender.get(lender) ?? [];
  }

  private borrowedBy(file: TextFile): Borrowing {
    return remembered(this.borrowings, file, () => this.fragmentsAround(file).borrowedBy(file));
  }

  private inReachOf(file: TextFile): Map<string, ForeignFragment> {
    const fragments = this.fragmentsAround(file).inReachOf(file);
    return new Map(
      fragments.map(({ file: lender, name, definition: { typeCondition = "" } }) => [
        name.text,
        { name: { file: lender, span: name }, typeCondition },
      ]),
    );
  }

  private fragmentsAround({ path }: TextFile): Fragments {
    const home = this.homes.of(path);
    const files = (): TextFile[] => (home === undefined ? [] : this.homes.filesOf(home));
    return remembered(
      this.fragments,
      home,
      () => new Fragments(files, (other) => operationFileAt(this.workspace, other)),
    );
  }
}

function parseOf(file: TextFile, text: string): Parse {
  const known = parses.get(file);
  if (known?.text === text) return known.parse;
  const parse = parseWithFragments(file.text, text);
  parses.set(file, { text, parse });
  return parse;
}

function parseWithFragments(own: string, text: string): Parse {
  if (text.length > MAX_LENGTH) return { kind: "unknown" };
  const parse = parseDocument(text, []);
  if (parse.kind === "parsed") return { ...parse, fileEnd: own.length };
  // What the file leaves open would be found wanting in the fragments after it.
  return parse.kind === "broken" && text !== own ? parseDocument(own, []) : parse;
}
