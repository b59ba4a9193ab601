// What can begin or go on with a declaration or a resolver: snippets, the library's imports and its listener.
import { GRAPHQL, SUBGRAPH } from "../../project/resolve";
import { endOfLine } from "../../syntax/recovery/tokens";
import { spell } from "./candidates";
import { type Completion, type Cursor, importing, withoutPlaceholders } from "./offer";
import { SERVICE, type Snippet, SNIPPETS } from "./snippets";

const MODULES = {
  [GRAPHQL]: "GraphQL services and clients",
  [`${GRAPHQL}.dataloader`]: "Batched loading for resolvers",
  [SUBGRAPH]: "Apollo Federation",
};

/** These may stand before or among a snippet's words. */
const QUALIFIERS = new Set(["public", "isolated", "transactional"]);

/** `written` are the words that the declaration or member has so far. */
export function snippetsAt(cursor: Cursor, where: Snippet["where"], written: string[]): Completion[] {
  const words = written.filter((word) => !QUALIFIERS.has(word));
  const { text } = cursor.file;
  const after = text.slice(cursor.span.end, endOfLine(text, cursor.span.end));
  if (where !== "module" && words.at(-1) === ")" && words.includes("function") && !words.includes("returns")) {
    return words.includes("=>") ? [] : [{ label: "returns", kind: "keyword", detail: "The field's type comes next" }];
  }
  const hasRest = !/^\s*(?:\}|\/\/|$)/.test(after);
  const snippets = where === "module" && !cursor.subject.usesGraphql ? [SERVICE] : SNIPPETS;
  return snippets
    .filter((snippet) => snippet.where === where)
    .flatMap((snippet): Completion[] => {
      const rest = restOf(snippet, words);
      const keywords = rest && /^[a-z]+(?: [a-z]+)*/.exec(rest)?.[0];
      if (!keywords) return [];
      // In the middle of a line that is already written, only the keywords are wanted.
      if (hasRest) return where === "module" ? [] : [{ label: keywords, kind: "keyword", detail: snippet.description }];
      const offer = offerOf(cursor, snippet, rest);
      return (words.length > 0 ? [keywords] : snippet.names).map((label) => ({ ...offer, label }));
    });
}

/** What is left of a snippet after these words, if it starts with them. A placeholder takes any word. */
function restOf({ lines }: Snippet, words: string[]): string | undefined {
  const parts = lines.join("\n").split(" ");
  const fits = words.every((word, at) => parts[at] === word || /^\$\{\d+:\w+\}$/.test(parts[at] ?? ""));
  return fits ? parts.slice(words.length).join(" ") : undefined;
}

function offerOf(cursor: Cursor, { description }: Snippet, written: string): Omit<Completion, "label"> {
  const library = written.includes("graphql:") ? importing(cursor, GRAPHQL) : undefined;
  let template = written.replaceAll("graphql:", `${library?.prefix}:`);
  let extraEdit = library?.extraEdit;
  // Two edits at one place would have no order.
  if (extraEdit?.span.start === cursor.span.start) [template, extraEdit] = [extraEdit.text + template, undefined];
  const code = withoutPlaceholders(template);
  return {
    kind: "snippet",
    detail: description,
    documentation: [{ language: "ballerina", code }],
    template,
    extraEdit,
  };
}

/** Whole imports, where a declaration begins and none but imports stands before it. */
export function importsAt(cursor: Cursor): Completion[] {
  const first = cursor.file.summary.declarations.find(({ kind }) => kind !== "lost");
  return first && first.end < cursor.span.start ? [] : modulesAfter(cursor, "", "import ");
}

/** The library's modules that the file does not import yet. `path` is what stands between `import` and the name. */
export function modulesAfter({ file, span }: Cursor, path: string, keyword = ""): Completion[] {
  const others = file.summary.imports.filter(({ start, end }) => span.start <= start || end <= span.start);
  const hasEnd = /^[ \t]*(?:;|as\b)/.test(file.text.slice(span.end, endOfLine(file.text, span.end)));
  return Object.entries(MODULES)
    .filter(([id]) => id.startsWith(path) && /^$|[/.]$/.test(path))
    .filter(([id]) => !others.some(({ organisation, module }) => `${organisation}/${module}` === id))
    .map(([id, detail]) => {
      const label = keyword + id.slice(path.length);
      return { label, kind: "module", detail, template: hasEnd ? label : `${label};` };
    });
}

export function listenerAt(cursor: Cursor, typedPrefix: string | undefined): Completion[] {
  const spelling = spell(cursor, "Listener", importing(cursor, GRAPHQL), typedPrefix);
  if (!spelling) return [];
  const template = cursor.file.text[cursor.span.end] === "(" ? spelling.label : `${spelling.label}(\${1:9090})`;
  return [{ ...spelling, kind: "class", detail: "Serves GraphQL on a port", template }];
}
