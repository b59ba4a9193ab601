// Adding and removing a file's imports.
import { knownLibraryIds } from "../../../project/library/knownModules";
import type { Scope } from "../../../project/module";
import type { Package } from "../../../project/package";
import { moduleIdOf } from "../../../project/resolve";
import type { Import } from "../../../syntax/summary";
import { append, editedText, insert, tokensIn } from "./edits";
import { unusedName } from "./identifiers";
import type { Context, Edit, Fix } from "../problem";

export type ImportSource = Pick<Import, "organisation" | "module">;

/** For a prefix that the file does not import: what other files import by it, or else any module of that name. */
export function importPrefix(scope: Scope, prefix: string, { package: subject }: Context): Fix[] {
  const { id } = scope.module.options;
  const elsewhere = subject.scopes.flatMap((other) => other.importOf(prefix) ?? []);
  const own = subject.modules.map(({ options }) => ({ ...sourceOf(options.id), organisation: undefined }));
  const named = [...(subject.manifest ? own : []), ...knownLibraryIds().map(sourceOf)].filter(
    ({ module }) => defaultPrefixOf(module) === prefix,
  );
  const sources = (elsewhere.length > 0 ? elsewhere : named).filter(({ module }) => module !== sourceOf(id).module);
  return [...new Map(sources.map((source) => [pathOf(source), source]))].map(([path, source]) => ({
    title: `Import \`${path}\``,
    edits: addImports(scope, [[source, prefix]]),
    isSafe: false,
  }));
}

/** `added` has the prefixes that a fix has already given to other modules. */
export function prefixFor(
  scope: Scope,
  moduleId: string,
  added: ReadonlyMap<string, string>,
): { prefix: string; isImported: boolean } {
  const known = scope.imports.find((one) => one.prefix !== "_" && idOf(scope, one) === moduleId)?.prefix;
  const isTaken = (prefix: string): boolean => !!scope.importOf(prefix) || [...added.values()].includes(prefix);
  const prefix = known ?? added.get(moduleId) ?? unusedName(defaultPrefixOf(sourceOf(moduleId).module), isTaken);
  return { prefix, isImported: known !== undefined };
}

export function addImports(scope: Scope, added: [source: ImportSource, prefix: string][]): Edit[] {
  return added
    .toSorted(([a], [b]) => (sortKeyOf(a) < sortKeyOf(b) ? -1 : 1))
    .map(([source, prefix], index) => addImport(scope, source, prefix, index === added.length - 1));
}

function addImport({ file, imports }: Scope, source: ImportSource, prefix: string, isLast: boolean): Edit {
  const text = `import ${pathOf(source)}${prefix === defaultPrefixOf(source.module) ? "" : ` as ${prefix}`};`;
  const previous = imports.findLast((other) => sortKeyOf(other) <= sortKeyOf(source));
  if (previous) return append(file, previous.end, `\n${text}`);
  if (imports[0]) return insert(file, imports[0].start, `${text}\n`);
  // A comment that a blank line follows is the file's header, and stays on top.
  const header = /^(?:[ \t]*\/\/.*\r?\n)+\s*\n/.exec(file.text)?.[0] ?? "";
  return insert(file, header.length, isLast ? `${text}\n\n` : `${text}\n`);
}

export function importsLosingUses({ file, imports }: Scope, edits: readonly Edit[]): Import[] {
  const replaced = edits.filter((edit) => edit.file === file).map(({ span }) => file.textOf(span));
  return imports.filter(({ prefix }) => replaced.some((text) => text.includes(`${prefix}:`)));
}

/** Those whose last use the edits take away. */
export function importsLeftUnused(scope: Scope, edits: readonly Edit[]): Import[] {
  const { file } = scope;
  return importsLosingUses(scope, edits).filter(({ prefix }) => {
    const text = editedText(file, { start: 0, end: file.text.length }, edits);
    for (const token of tokensIn({ text })) {
      if (token.text.replace(/^'/, "") === prefix && text[token.end] === ":") return false;
      if (token.kind === "template" && token.text.includes(`${prefix}:`)) return false;
    }
    return true;
  });
}

/** Through the imports of the package's own modules. */
export function dependsOn(moduleId: string, otherId: string, { modules }: Package): boolean {
  const reached = new Set<string | undefined>([moduleId]);
  for (const id of reached) {
    const scopes = modules.find(({ options }) => options.id === id)?.scopes ?? [];
    for (const scope of scopes) for (const one of scope.imports) reached.add(idOf(scope, one));
  }
  return reached.has(otherId);
}

function idOf(scope: Scope, { prefix }: Import): string | undefined {
  return moduleIdOf(scope, { kind: "reference", prefix, name: "", start: 0, end: 0 });
}

function sourceOf(moduleId: string): ImportSource {
  const [organisation, module = ""] = moduleId.split("/");
  return { organisation, module };
}

function pathOf({ organisation, module }: ImportSource): string {
  return organisation === undefined ? module : `${organisation}/${module}`;
}

/** The package's own modules come first, as `bal format` has them. */
function sortKeyOf({ organisation, module }: ImportSource): string {
  return `${organisation ?? ""}/${module}`;
}

function defaultPrefixOf(module: string): string {
  return module.slice(module.lastIndexOf(".") + 1);
}
