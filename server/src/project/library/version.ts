// Which release of `ballerina/graphql` a package is built with, and how sure that is.
import { remembered } from "../caches/remembered";
import {
  BUNDLES,
  LATEST_DISTRIBUTION,
  LATEST_RELEASE,
  MISSING_FIELDS,
  OLDEST_RELEASE,
  type Quirk,
  QUIRKS,
  type Range,
  RELEASES_BY_UPDATE,
} from "./history";

const RELEASES = RELEASES_BY_UPDATE.flat();

/** The manifest gives only the least version that a build may take. */
type VersionSource = "setting" | "lock file" | "dependency" | "distribution" | "later distribution" | "nothing";

export class Library {
  /** What a package gets that says nothing of its version. */
  static readonly ASSUMED = new Library(LATEST_RELEASE, "nothing");

  readonly isOlderThanModelled: boolean;
  /** Such a release may have settings and fixes that we do not know. */
  readonly isNewerThanModelled: boolean;
  /** Rules ask about every field of every type. */
  private readonly likely = new Map<Quirk, boolean>();
  private readonly known = new Map<Quirk, boolean>();

  constructor(
    readonly version: string,
    readonly source: VersionSource,
  ) {
    this.isOlderThanModelled = compare(version, OLDEST_RELEASE) < 0;
    this.isNewerThanModelled = source === "later distribution" || compare(version, LATEST_RELEASE) > 0;
  }

  /** Whether the version is named, and not guessed. */
  get isPinned(): boolean {
    return this.source === "setting" || this.source === "lock file";
  }

  /** As in "graphql 1.14.0", with a word on a guess. */
  get label(): string {
    return `graphql ${this.version}${this.isPinned ? "" : " (assumed)"}`;
  }

  /** The best guess, for what must be decided one way or the other, such as the schema. */
  likelyHas(quirk: Quirk): boolean {
    return remembered(this.likely, quirk, () => isIn(QUIRKS[quirk], this.version));
  }

  /** Whether the version is known and has it. This is the test for a warning. */
  has(quirk: Quirk): boolean {
    return remembered(this.known, quirk, () => {
      const candidates = this.candidates();
      return candidates.length > 0 && candidates.every((release) => isIn(QUIRKS[quirk], release));
    });
  }

  /** The test for an error: a newer distribution than the manifest names would bring a newer release. */
  certainlyHas(quirk: Quirk): boolean {
    return this.isPinned && !this.isOlderThanModelled && this.has(quirk);
  }

  /** Whether a field that some release's annotations have is known to be missing from this one's. */
  lacksField(name: string): boolean {
    const quirk = MISSING_FIELDS.get(name);
    return quirk !== undefined && this.has(quirk);
  }

  /** The releases that a build may take. None if it may be one whose source we have not read. */
  private candidates(): string[] {
    const { version, source } = this;
    if (source === "nothing" || this.isNewerThanModelled) return [];
    if (this.isOlderThanModelled) return [version];
    const update = RELEASES_BY_UPDATE.find((releases) => releases.includes(version)) ?? [];
    return update.filter((release) => (this.isPinned ? release === version : compare(release, version) >= 0));
  }
}

interface VersionClues {
  setting: string;
  required: { version: string; isLocked: boolean } | undefined;
  distribution: string | undefined;
}

export function libraryFrom({ setting, required, distribution }: VersionClues): Library {
  if (setting) return new Library(setting, "setting");
  const bundled = bundledWith(distribution);
  if (!required || !isVersion(required.version)) return bundled ?? Library.ASSUMED;
  if (required.isLocked) return new Library(required.version, "lock file");
  const isBundledLater = bundled && (bundled.isNewerThanModelled || compare(bundled.version, required.version) > 0);
  return isBundledLater ? bundled : new Library(required.version, "dependency");
}

function bundledWith(distribution: string | undefined): Library | undefined {
  if (!distribution || !isVersion(distribution)) return undefined;
  if (compare(distribution, LATEST_DISTRIBUTION) > 0) return new Library(LATEST_RELEASE, "later distribution");
  const release = BUNDLES.findLast(([first]) => compare(first, distribution) <= 0)?.[1];
  return release === undefined ? undefined : new Library(release, "distribution");
}

/** A sentence, as in "Versions 1.11.0 to 1.13.5 and 1.16.2 are free of this." */
export function versionsFreeOf(quirk: Quirk): string {
  const runs: string[][] = [[]];
  for (const release of RELEASES) {
    if (isIn(QUIRKS[quirk], release)) runs.push([]);
    else runs.at(-1)?.push(release);
  }
  const free = runs.filter((run) => run.length > 0);
  if (free.length === 0) return `No version up to ${LATEST_RELEASE} is free of this.`;
  const spans = free.map((run) => (run.length > 1 ? [run[0], run.at(-1)] : run).join(" to "));
  const listed = [spans.slice(0, -1).join(", "), spans.at(-1)].filter(Boolean).join(" and ");
  return free.flat().length > 1 ? `Versions ${listed} are free of this.` : `Version ${listed} is free of this.`;
}

export function isVersion(text: string): boolean {
  return /^\d{1,9}\.\d{1,9}\.\d{1,9}(-[\w.-]+)?$/.test(text);
}

function isIn(ranges: Range[], version: string): boolean {
  return ranges.some(
    ({ from, before }) => (!from || compare(from, version) <= 0) && (!before || compare(version, before) < 0),
  );
}

/** A pre-release counts as the release that it leads to. */
function compare(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map((version) => version.split(/[.-]/, 3).map(Number));
  return first.map((part, index) => part - (second[index] ?? 0)).find((difference) => difference !== 0) ?? 0;
}
