// Which `# + name -` entry the official generator finds for an output field or an argument.
import type { Docs, Section } from "../project/documentation";
import type { Library } from "../project/library/version";
import type { Name } from "../syntax/summary";

export type Described = "field" | "argument";

/** It looks an argument up as it is written, and a field without its quote. */
export function isSpeltAsSought(entry: Section, name: Name, what: Described): boolean {
  return (entry.hasQuote ?? false) === (what === "argument" && (name.hasQuote ?? false));
}

export function descriptionIn(docs: Docs, name: Name, what: Described, library: Library): string | undefined {
  const entry = docs.parameters.get(name.text);
  const isFound = entry && (isSpeltAsSought(entry, name, what) || !library.likelyHas("keepsQuoteInDocumentation"));
  return isFound ? entry.text : undefined;
}
