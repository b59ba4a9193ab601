// The questions that are put to the disk, and how to find out cheaply whether each answer still holds.
import { isDeepStrictEqual } from "node:util";
import { type EntryFilter, type FileSystem, type FolderEntry, reasonOf, type Stat } from "./fileSystem";
import { isTooLarge } from "../textFile";

/** The coarsest clock of a file system in use, that of FAT. A second write within one tick can leave a stamp as it was. */
const TICK_MS = 2000;
const BYTES_PER_STAT = 16_000;
const ENTRIES_PER_STAT = 4;

type Answer<Value> = { value: Value } | { error: unknown };

export interface Fact<Value = unknown> {
  answer: Answer<Value>;
  /** Of `holds`, counted in calls of `stat`. */
  cost: number;
  holds(): boolean;
  /** Whether a later answer to the same question is as good as this one. */
  agreesWith(later: Answer<Value>): boolean;
}

export function factOfValue<Value>(
  question: () => Value,
  cost: number,
  isSame: (a: Value, b: Value) => boolean = isDeepStrictEqual,
): Fact<Value> {
  const answer = attempt(question);
  const agreesWith = (other: Answer<Value>): boolean =>
    "value" in answer
      ? "value" in other && isSame(answer.value, other.value)
      : "error" in other && reasonOf(answer.error) === reasonOf(other.error);
  return { answer, cost, holds: () => agreesWith(attempt(question)), agreesWith };
}

/** Nothing that is kept depends on more than what is there, and the size of a file that may be too large to read. */
export function factOfStat(fileSystem: FileSystem, path: string): Fact<Stat | undefined> {
  return factOfValue(
    () => fileSystem.stat(path),
    1,
    (a, b) => a?.kind === b?.kind && (a?.size === b?.size || !isTooLarge(Math.max(a?.size ?? 0, b?.size ?? 0))),
  );
}

/** Only the entries that one of `filters` takes count, so the output of a build changes nothing. */
export function factOfFolder(fileSystem: FileSystem, folder: string, filters: Set<EntryFilter>): Fact<FolderEntry[]> {
  const wanted = (entries: FolderEntry[]): string =>
    entries
      .filter((entry) => [...filters].some((matters) => matters(entry, folder)))
      .map(({ kind, name }) => `${kind} ${name}`)
      .join("/");
  const fact = factOfValue(
    () => fileSystem.list(folder),
    1,
    (a, b) => wanted(a) === wanted(b),
  );
  if ("value" in fact.answer && fact.answer.value.length > 0)
    fact.cost += 3 + fact.answer.value.length / ENTRIES_PER_STAT;
  return fact;
}

/**
 * The bytes are compared until they have been found the same a whole tick after their stamp was first seen. From then on
 * the stamp is enough. Only our own clock is read, as that of a network drive may be far off.
 */
export function factOfFile(
  fileSystem: FileSystem,
  path: string,
  now: () => number,
): Fact<Uint8Array> & { stat: Stat | undefined } {
  let stat = fileSystem.stat(path);
  let seenAt = now();
  let isStampEnough = false;
  const bytes = factOfValue(
    () => fileSystem.readFile(path),
    3 + (stat?.size ?? 0) / BYTES_PER_STAT,
    (a, b) => Buffer.compare(a, b) === 0,
  );
  return {
    ...bytes,
    stat,
    get cost() {
      return isStampEnough ? 1 : bytes.cost;
    },
    holds() {
      const before = stat;
      stat = fileSystem.stat(path);
      const hasSameStamp = stat?.stamp !== undefined && stat.stamp === before?.stamp;
      if (hasSameStamp && isStampEnough) return true;
      if (stat?.kind !== before?.kind || stat?.size !== before?.size) return false;
      if (!hasSameStamp) seenAt = now();
      // A file that could not be read is always tried again: the cause may have been a passing one.
      isStampEnough = hasSameStamp && "value" in bytes.answer && now() - seenAt > TICK_MS;
      return bytes.holds();
    },
  };
}

function attempt<Value>(question: () => Value): Answer<Value> {
  try {
    return { value: question() };
  } catch (error) {
    return { error };
  }
}
