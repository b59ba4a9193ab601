// Names in Ballerina text, in function bodies too, and the types that they stand for.
import type { Definition, Scope } from "../../project/module";
import type { Package } from "../../project/package";
import { definitionOf } from "../../project/resolve";
import type { SourceFile } from "../../project/sourceFile";
import { touches } from "../../project/spans";
import { identifierText } from "../../syntax/read/names";
import type { Name, Span } from "../../syntax/summary";

const IDENTIFIER = /'?(?:[\p{L}\p{M}\p{N}_]|\\u\{\w*\}|\\.)+/gu;

export function scopeOf(subject: Package, file: SourceFile): Scope | undefined {
  const module = subject.modules.find(({ options }) => options.files.includes(file));
  return module?.scopes.find((scope) => scope.file === file);
}

export function wordAt({ lines }: SourceFile, offset: number): Name | undefined {
  const { line } = lines.positionAt(offset);
  for (const { 0: written, index } of lines.textOf(line).matchAll(IDENTIFIER)) {
    const start = lines.startOf(line) + index;
    const span = { start, end: start + written.length };
    if (touches(span, offset)) return { ...span, text: identifierText(written) };
  }
  return undefined;
}

interface NamedType {
  span: Span;
  /** Of a type, a class, an enum or an enum's member. */
  definition: Definition;
}

/** The type whose name is at the offset, where it is declared or used. */
export function typeNamedAt(scope: Scope, offset: number): NamedType | undefined {
  const { file } = scope;
  const word = wordAt(file, offset);
  if (!word) return undefined;
  const meaning = (prefix: string | undefined): Definition | undefined => {
    const found = definitionOf(scope, { ...word, kind: "reference", prefix, name: word.text });
    return found && ["type", "class", "enum"].includes(found.declaration.kind) ? found : undefined;
  };
  const own = meaning(undefined);
  if (own?.scope === scope && touches((own.member ?? own.declaration).name, offset)) {
    return { span: word, definition: own };
  }
  // Only the parser can tell a use from a field's name or a word in a comment. Most words need not be asked about.
  const prefix = file.text[word.start - 1] === ":" ? wordAt(file, word.start - 1)?.text : undefined;
  if (!own && (prefix === undefined || !meaning(prefix))) return undefined;
  const use = file.bodies.nameUses(word.text, word.start).find(({ start }) => start === word.start);
  const definition = use && meaning(use.prefix);
  return definition && { span: word, definition };
}
