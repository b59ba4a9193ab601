// "Did you mean" among thousands of names, at a cost that does not grow with their number.
import { memoise } from "../../../project/caches/memo";
import type { Definition, Module } from "../../../project/module";

/** So few names are all compared with a misspelt one. */
const FEW = 100;
/** Of more, how many on each side of it are, in each order. */
const REACH = 10;

interface Entry {
  name: string;
  key: string;
}

/** A slip leaves the start or the end of a name as it was, so the name that was meant is near it in one of these. */
const ORDERS = [
  (name: string): string => name.toLowerCase(),
  (name: string): string => name.toLowerCase().split("").reverse().join(""),
];

/** Those of a module's definitions and enum members that a misspelt name may stand for, to give to `similarNames`. */
export function definitionsNear(module: Module, name: string): Definition[] {
  return searchOf(module)(name).flatMap((near) => module.lookUp(near) ?? []);
}

const searchOf = memoise((module: Module): ((name: string) => string[]) => {
  const named = module
    .definitions()
    .flatMap(({ declaration }) => [declaration, ...(declaration.kind === "enum" ? declaration.members : [])]);
  const names = [...new Set(named.map(({ name }) => name.text))];
  if (names.length <= FEW) return () => names;
  const lists = ORDERS.map((keyOf) => ({
    keyOf,
    entries: names.map((name) => ({ name, key: keyOf(name) })).sort(compare),
  }));
  return (name) =>
    lists.flatMap(({ keyOf, entries }) => {
      const at = positionOf({ name, key: keyOf(name) }, entries);
      return entries.slice(Math.max(0, at - REACH), at + REACH).map((entry) => entry.name);
    });
});

function compare(a: Entry, b: Entry): number {
  if (a.key === b.key) return a.name < b.name ? -1 : 1;
  return a.key < b.key ? -1 : 1;
}

function positionOf(wanted: Entry, entries: Entry[]): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compare(entries[middle] ?? wanted, wanted) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
