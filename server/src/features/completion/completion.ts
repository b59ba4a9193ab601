// What can be typed at a place in Ballerina code: the GraphQL library's names, and snippets.
import type { Scope } from "../../project/module";
import type { Package } from "../../project/package";
import type { SourceFile } from "../../project/sourceFile";
import { insert } from "../../rules/kit/edits";
import type { Edit } from "../../rules/kit/problem";
import { findServices } from "../../schema/services";
import type { Span } from "../../syntax/summary";
import type { Block } from "../kit/markdown";
import { scopeOf, touches, wordAt } from "../kit/nameAtCursor";
import { type Slot, slotAt } from "./cursor";
import { type LibraryName, libraryNamesFor } from "./libraryNames";
import { type Snippet, SNIPPETS, withoutPlaceholders } from "./snippets";

export interface Completion {
  label: string;
  kind: LibraryName["kind"] | "snippet";
  detail: string;
  documentation: Block[];
  /** What has been typed of it. */
  span: Span;
  /** In LSP's snippet syntax. */
  template: string;
  /** Adds the import that it needs. */
  extraEdit?: Edit | undefined;
}

export function completionsAt(subject: Package, file: SourceFile, offset: number): Completion[] {
  // A service may be started in any file, and a package with none need not be parsed for that.
  const scope = subject.usesGraphql ? scopeOf(subject, file) : undefined;
  const word = wordAt(file, offset);
  const span = { start: word?.start ?? offset, end: offset };
  const slot = slotAt(file, span.start);
  if (!slot) return [];
  const isCalled = file.text[offset] === "(";
  const names = libraryNamesFor(slot, subject.library).map(({ name, kind, signature, documentation, template }) => ({
    label: name,
    kind,
    detail: signature,
    documentation: [{ prose: documentation }],
    span,
    template: isCalled ? name : template,
  }));
  const where = placeOf(slot, scope, offset);
  const snippets = SNIPPETS.filter((snippet) => snippet.where === where && (scope ?? snippet.name === "service"));
  return [...names, ...snippets.map((snippet) => completionOf(snippet, file, span))];
}

function placeOf(slot: Slot, scope: Scope | undefined, offset: number): Snippet["where"] | undefined {
  if (slot.kind === "declaration") return "module";
  if (slot.kind !== "member" || !slot.head.includes("service") || !scope) return undefined;
  if (slot.head.includes("class")) return "class";
  const isGraphql = findServices(scope.module).some((one) => one.scope === scope && touches(one.declaration, offset));
  return isGraphql ? "service" : undefined;
}

function completionOf({ name, description, lines }: Snippet, file: SourceFile, span: Span): Completion {
  const { imports } = file.summary;
  const imported = imports.find(({ organisation, module }) => organisation === "ballerina" && module === "graphql");
  const written = lines.join("\n");
  let template = written.replaceAll("graphql:", `${imported?.prefix ?? "graphql"}:`);
  let extraEdit;
  if (!imported && written.includes("graphql:")) {
    const start = imports[0]?.start ?? Number(file.text.startsWith("\uFEFF"));
    const text = `import ballerina/graphql;\n${imports.length > 0 ? "" : "\n"}`;
    // Two edits at one place would have no order.
    if (start === span.start) template = text + template;
    else extraEdit = insert(file, start, text);
  }
  const documentation: Block[] = [{ language: "ballerina", code: withoutPlaceholders(template) }];
  return { label: name, kind: "snippet", detail: description, documentation, span, template, extraEdit };
}
