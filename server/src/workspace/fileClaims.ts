// Shares out the files of one folder among services that want the same name.
import { once } from "../project/caches/remembered";
import type { Schema } from "../schema/model";
import { printSchema } from "../schema/sdl";
import type { ExportTarget } from "./exportTargets";
import { areAlike, distance, likeness, type Traits, traitsOf } from "./resemblance";

/** A service's wish for a file. */
export interface Claim {
  /** The same in every workspace that has the service. */
  id: string;
  /** The path of the file that declares the service. */
  source: string;
  fileName: string;
  traits: () => Traits;
  /** It keeps a file that holds its schema, but no name is kept free for it. */
  isBystander?: boolean;
}

/** The schema files of a folder, by name. */
export type Files = Map<string, () => Traits>;

/** The names of files, by the ids of the claims that have them. */
export type Names = ReadonlyMap<string, string>;

export function claimOf(target: ExportTarget, index: number): Claim {
  const traits = once(() => traitsOf(untypedFieldsOf(target.service.schema) + printSchema(target.service.schema)));
  return { id: `${target.file.path} ${index}`, source: target.file.path, fileName: target.fileName, traits };
}

/** They are not printed, but a service with an error, or with a library that is not installed, keeps its file by them. */
function untypedFieldsOf({ types }: Schema): string {
  return [...types.values()]
    .flatMap(({ name, fields }) => fields.flatMap((field) => (field.type ? [] : `type ${name} { ${field.name} }\n`)))
    .join("");
}

/** Only services whose names have the same stem can come to want the same file. */
export function stemOf(fileName: string): string {
  const words = fileName.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const last = words.findLastIndex((word, index) => index < words.length - 1 && /\D/.test(word));
  return words.slice(1, last + 1).join("_");
}

/** Whether an export can have given this file to a service that wants `fileName`. */
export function isVariantOf(fileName: string, name: string): boolean {
  // Release 0.1 left out a base path that has no ASCII in it.
  const wanted = /^[ -~]*$/.test(fileName) ? [fileName] : [fileName, "schema_.graphql"];
  return wanted.includes(name) || wanted.includes(name.replace(/_\d+(?=\.graphql$)/, ""));
}

/**
 * Each file goes to the service that it is most like, so a service keeps its file when others come and go. Those
 * that are left get the names that are left, in order. `settled` has names, by id, that are not to be changed.
 */
export function shareOut(claims: Claim[], files: Files, settled: Names): Map<string, string> {
  const names = new Map(settled);
  const open = claims.filter(({ id }) => !names.has(id));
  const usual = withFreeNames(open, names);
  if (open.length === 1 && [...files.keys()].every((name) => [...usual.values()].includes(name))) return usual;

  // `schema_v_1.graphql` stays with `/v/1`, however like it a second `/v` is.
  const spokenFor = new Set(
    open.flatMap(({ fileName, traits }) => {
      const file = files.get(fileName);
      return file && areAlike(traits(), file()) ? fileName : [];
    }),
  );
  const taken = new Set(names.values());
  const pairs = open.flatMap((claim) =>
    [...files]
      .filter(
        ([name]) =>
          !taken.has(name) && (name === claim.fileName || (isVariantOf(claim.fileName, name) && !spokenFor.has(name))),
      )
      .map(([name, traits]) => ({ claim, name, score: likeness(claim.traits(), traits()) }))
      .filter(({ score }) => score > 0),
  );
  const rank = ({ claim, name }: (typeof pairs)[number]): number =>
    claim.isBystander ? 2 : usual.get(claim.id) === name ? 0 : 1;
  for (const { claim, name } of pairs.sort((a, b) => b.score - a.score || rank(a) - rank(b))) {
    if (names.has(claim.id) || taken.has(name)) continue;
    names.set(claim.id, name);
    taken.add(name);
  }
  const holds = ({ traits }: Claim, name: string): boolean => files.get(name)?.().text === traits().text;
  // After an edit, a service may be more like its twin's file than its own. Their order then says more.
  for (const claim of open) {
    const [held, due] = [names.get(claim.id), usual.get(claim.id)];
    const holder = held !== due && open.find(({ id }) => names.get(id) === due && usual.get(id) === held);
    if (held && due && holder && !(holds(claim, held) && holds(holder, due)) && couldTrade(claim, holder, files, names))
      names.set(claim.id, due).set(holder.id, held);
  }
  // Those that sort before the holder of the first name came later, so a file that nobody is like is not theirs.
  const first = Math.max(
    0,
    open.findIndex(({ id, fileName }) => names.get(id) === fileName),
  );
  return withFreeNames([...open.slice(first), ...open.slice(0, first)], names);
}

/** Another service whose file this one may have been given, or which may have been given this one's. */
export function rivalOf(claim: Claim, claims: Claim[], files: Files, names: Names): Claim | undefined {
  return claims.find((other) => other.id !== claim.id && names.has(other.id) && couldTrade(claim, other, files, names));
}

/** Whether the files fit the two services as well the other way round. */
function couldTrade(a: Claim, b: Claim, files: Files, names: Names): boolean {
  const [ofA = "", ofB = ""] = [names.get(a.id), names.get(b.id)];
  if (!isVariantOf(a.fileName, ofB) || !isVariantOf(b.fileName, ofA)) return false;
  const [fileOfA, fileOfB] = [files.get(ofA)?.(), files.get(ofB)?.()];
  if (!(fileOfA && areAlike(b.traits(), fileOfA)) && !(fileOfB && areAlike(a.traits(), fileOfB))) return false;
  // A package's copy and the package, since edited, look just like the package and its copy, since edited.
  if (!fileOfA || !fileOfB) return true;
  const costOf = (first: Traits, second: Traits): number => distance(a.traits(), first) + distance(b.traits(), second);
  return costOf(fileOfB, fileOfA) <= costOf(fileOfA, fileOfB);
}

/** A name that is taken gets `_1`, `_2` and so on. Case does not count, as some file systems ignore it. */
function withFreeNames(claims: Claim[], given: Names): Map<string, string> {
  const names = new Map(given);
  const waiting = claims.filter(({ id, isBystander }) => !isBystander && !names.has(id));
  const wanted = new Set(waiting.map(({ fileName }) => fileName.toLowerCase()));
  const taken = new Set([...names.values()].map((name) => name.toLowerCase()));
  for (const { id, fileName } of waiting) {
    let name = fileName;
    const isFree = (): boolean =>
      !taken.has(name.toLowerCase()) && (name === fileName || !wanted.has(name.toLowerCase()));
    for (let number = 1; !isFree(); number++) name = fileName.replace(/(?=\.graphql$)/, `_${number}`);
    taken.add(name.toLowerCase());
    names.set(id, name);
  }
  return names;
}
