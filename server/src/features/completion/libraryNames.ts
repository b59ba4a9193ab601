// The library's names that fit a place, with their documentation: for completion and for hover.
import { Library } from "../../project/library/version";
import type { SourceFile } from "../../project/sourceFile";
import type { Span } from "../../syntax/summary";
import type { Block } from "../kit/markdown";
import { wordAt } from "../kit/nameAtCursor";
import { type Slot, slotAt } from "./cursor";
import { ANNOTATIONS, METHODS, own } from "../../project/library/api";

interface LibraryName {
  name: string;
  kind: "method" | "annotation" | "field";
  /** In Ballerina. */
  signature: string;
  documentation: string;
  /** In LSP's snippet syntax. */
  template: string;
}

export function libraryNamesFor(slot: Slot, library: Library): LibraryName[] {
  if (slot.kind === "method") {
    return Object.entries(METHODS[slot.of]).map(([name, { parameters, returns, documentation }]) => ({
      name,
      kind: "method",
      signature: `function ${name}(${parameters.join(", ")})${returns ? ` returns ${returns}` : ""}`,
      documentation,
      template: `${name}(${parameters.map((one, index) => `\${${index + 1}:${one.replace(/.* /, "")}}`).join(", ")})`,
    }));
  }
  if (slot.kind === "annotation") {
    return Object.entries(own(ANNOTATIONS, slot.module ?? "") ?? {}).map(([name, { on, documentation, fields }]) => ({
      name,
      kind: "annotation",
      signature: `annotation ${name} on ${on}`,
      documentation,
      template: fields ? `${name} {$0}` : name,
    }));
  }
  if (slot.kind !== "annotation field") return [];
  return Object.entries(slot.fields)
    .filter(([name]) => !slot.taken.includes(name) && !library.lacksField(name))
    .map(([name, { type, defaultValue, documentation, fields }]) => ({
      name,
      kind: "field",
      signature: `${type} ${name}${defaultValue === undefined ? "" : ` = ${defaultValue}`}`,
      documentation,
      template: fields ? `${name}: {$0}` : `${name}: `,
    }));
}

export function libraryItemAt(file: SourceFile, offset: number): { span: Span; blocks: Block[] } | undefined {
  const word = wordAt(file, offset);
  const slot = word && slotAt(file, word.start);
  const item = slot && libraryNamesFor(slot, Library.ASSUMED).find(({ name }) => name === word.text);
  return (
    item && { span: word, blocks: [{ language: "ballerina", code: item.signature }, { prose: item.documentation }] }
  );
}
