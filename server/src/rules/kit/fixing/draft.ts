// A fix that declares names or moves code between files, and so has imports and name clashes to mind.
import type { Definition, Scope } from "../../../project/module";
import { definitionOf, moduleIdOf, resolve } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import { BUILT_IN_SCALARS, ROOTS } from "../../../schema/model";
import { spansIn } from "../../../syntax/spans";
import type { Reference, Span } from "../../../syntax/summary";
import { append, editedText, findToken, remove, replace, tokensIn } from "./edits";
import { unusedName } from "./identifiers";
import { addImports, dependsOn, importsLeftUnused, importsLosingUses, type ImportSource, prefixFor } from "./imports";
import type { Context, Edit, Fix } from "../problem";

/** The annotations that every module has. */
const BUILT_IN_ANNOTATIONS = ["deprecated", "display"];
/** Names that a schema may come to have, or that federation reserves. */
const GENERATED_TYPES: string[] = [...Object.values(ROOTS), "Decimal", "Upload", "FieldSet"];

/** New text for a name, or nothing to keep what it stands for. */
export type Substitute = (reference: Scoped<Reference>) => string | undefined;

export class Draft {
  private readonly edits: Edit[] = [];
  private readonly newImports = new Map<Scope, Map<string, string>>();
  private readonly newNames = new Set<string>();
  private readonly touched = new Set<Scope>();
  private isPossible = true;

  constructor(private readonly context: Pick<Context, "package"> & Partial<Context>) {}

  add(scope: Scope, edit: Edit): void {
    this.touched.add(scope);
    this.edits.push(edit);
  }

  replace({ node, scope }: Scoped<Span>, text: string): void {
    this.add(scope, replace(scope.file, node, text));
  }

  /** After the top-level declaration that holds the anchor. */
  declare({ node, scope }: Scoped<Span>, text: string): void {
    const holder = scope.file.summary.declarations.find((declaration) => covers(declaration, node)) ?? node;
    this.add(scope, append(scope.file, holder.end, `\n\n${text}`));
  }

  /** A name for a type, which neither the module nor the schema has. */
  newTypeName(scope: Scope, wanted: string): string {
    const types = this.context.walk?.schema.types;
    return this.newName(
      scope,
      wanted,
      (name) => !!types?.has(name) || BUILT_IN_SCALARS.has(name) || GENERATED_TYPES.includes(name),
    );
  }

  newName(scope: Scope, wanted: string, isReserved?: (name: string) => boolean): string {
    const name = unusedName(wanted, (candidate) => this.isDeclared(scope, candidate) || !!isReserved?.(candidate));
    this.newNames.add(name);
    return name;
  }

  /** In the module or its tests, or by this fix. */
  isDeclared({ module }: Scope, name: string): boolean {
    const neighbours = this.context.package.modules.filter(({ source }) => source === module.source);
    return this.newNames.has(name) || neighbours.some((one) => one.lookUp(name));
  }

  /** How a file spells a module's name. The import is added if the file lacks it. */
  spell(scope: Scope, moduleId: string, name: string): string {
    if (moduleId === scope.module.options.id) return name;
    const added = this.newImports.get(scope) ?? new Map<string, string>();
    const { prefix, isImported } = prefixFor(scope, moduleId, added);
    if (!isImported) this.newImports.set(scope, added.set(moduleId, prefix));
    if (!isImported && dependsOn(moduleId, scope.module.options.id, this.context.package)) this.isPossible = false;
    return `${prefix}:${name}`;
  }

  /** A piece of a summary as text that means the same in another file. `changes` are made to the copy alone. */
  copy(source: Scoped<Span>, target: Scope, substitute?: Substitute, changes: Edit[] = []): string {
    const { node, scope } = source;
    const isKept = (span: Span): boolean => covers(node, span) && !changes.some((edit) => covers(edit.span, span));
    const edits = referencesIn(node)
      .filter(isKept)
      .map((reference) => {
        const scoped = { node: reference, scope };
        return replace(scope.file, reference, substitute?.(scoped) ?? this.respell(scoped, target));
      });
    if (hasHiddenNames(source, target, isKept)) this.isPossible = false;
    return editedText(scope.file, node, [...changes, ...edits]);
  }

  /** Nothing, if some code could not be moved, or two modules would import each other. */
  finish(title: string, isSafe = false): Fix[] {
    if (!this.isPossible) return [];
    // The compiler refuses an import that is not used.
    const unused = [...this.touched].flatMap((scope) =>
      importsLeftUnused(scope, this.edits).map((one) => remove(scope.file, one)),
    );
    const added = [...this.newImports].flatMap(([scope, prefixes]) =>
      addImports(
        scope,
        [...prefixes].map(([moduleId, prefix]) => [this.sourceOf(moduleId), prefix]),
      ),
    );
    const imports = [...this.touched].flatMap((scope) => {
      const dropped = importsLosingUses(scope, this.edits).map(({ prefix }) => prefix);
      return [...dropped, ...(this.newImports.get(scope)?.values() ?? [])].map((one) => `${scope.file.path} ${one}:`);
    });
    const edits = [...added, ...unused, ...this.edits];
    // A module that is no longer imported is no longer initialised.
    return [{ title, edits, isSafe: isSafe && unused.length === 0, claims: [...this.newNames, ...imports] }];
  }

  private respell({ node, scope }: Scoped<Reference>, target: Scope): string {
    const written = scope.file.textOf(node);
    if (scope === target) return written;
    const moduleId = moduleIdOf(scope, node);
    const name = written.slice(node.prefix === undefined ? 0 : written.indexOf(":") + 1);
    const resolution = resolve(scope, node);
    if (resolution.kind === "language") return resolution.name;
    if (moduleId === target.module.options.id) return name;
    if (node.prefix === undefined && BUILT_IN_ANNOTATIONS.includes(node.name)) return written;
    const definition = definitionOf(scope, node);
    if (moduleId === undefined || (node.prefix === undefined && !(definition && isPublic(definition)))) {
      this.isPossible = false;
    }
    return this.spell(target, moduleId ?? "", name);
  }

  private sourceOf(moduleId: string): ImportSource {
    const [organisation = "", module = ""] = moduleId.split("/");
    const isOwn = this.context.package.moduleNamed(module)?.options.id === moduleId;
    return { organisation: isOwn ? undefined : organisation, module };
  }
}

export function referencesIn(node: Span): Reference[] {
  return spansIn(node).filter((span): span is Reference => "kind" in span && span.kind === "reference");
}

export function isPublic({ declaration, scope }: Definition): boolean {
  return findToken(scope.file, { start: declaration.start, end: declaration.name.start }, "public") !== undefined;
}

/** Whether a part that the summary does not look into names something that the target may not know by that name. */
function hasHiddenNames({ node, scope }: Scoped<Span>, target: Scope, isKept: (span: Span) => boolean): boolean {
  if (scope === target) return false;
  const isName = (span: Span): boolean => ("kind" in span ? span.kind === "reference" : "text" in span);
  const understood = spansIn(node).filter(isName);
  return [...tokensIn(scope.file, node)].some((token) => {
    if (token.kind !== "word" || !isKept(token) || understood.some((name) => covers(name, token))) return false;
    if (scope.file.text[token.end] === ":" && scope.importOf(token.text)) return true;
    return scope.module.lookUp(token.text) !== target.module.lookUp(token.text);
  });
}
