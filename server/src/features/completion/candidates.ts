// The named types that a file can refer to and that match what has been typed, the nearest first.
import { type Definition, isType, Module } from "../../project/module";
import { dependsOn } from "../../rules/kit/fixing/imports";
import { type Completion, type Cursor, importing, type Prefix } from "./offer";

type Spelling = Pick<Completion, "label" | "filter" | "extraEdit">;

interface Candidate {
  definition: Definition;
  spelling: Spelling;
}

/** `typedPrefix` is the module prefix that stands before the cursor, if any. */
export function* candidatesAt(cursor: Cursor, typedPrefix: string | undefined): Generator<Candidate> {
  const typed = cursor.file.textOf(cursor.span).toLowerCase();
  const loose: Candidate[] = [];
  for (const [module, prefix] of modulesInReach(cursor, typedPrefix)) {
    for (const definition of module.definitions()) {
      if (!isType(definition) || (prefix && !definition.declaration.isPublic)) continue;
      const { declaration, scope } = definition;
      const spelling = spell(cursor, scope.file.textOf(declaration.name), prefix, typedPrefix);
      if (!spelling || module.lookUp(declaration.name.text) !== definition) continue;
      // So that a list that is cut short still has the type whose name has been typed.
      const name = (spelling.filter ?? spelling.label).toLowerCase();
      if (name.startsWith(typed)) yield { definition, spelling };
      else loose.push({ definition, spelling });
    }
  }
  yield* loose;
}

/** How a name is written at the cursor. Nothing if what has been typed rules it out. */
export function spell(
  { file, span }: Cursor,
  name: string,
  from: Prefix | undefined,
  typedPrefix: string | undefined,
): Spelling | undefined {
  if (typedPrefix !== undefined && typedPrefix !== from?.prefix) return undefined;
  const typed = file.textOf(span);
  const label = from && typedPrefix === undefined ? `${from.prefix}:${name}` : name;
  if (!hasInOrder(label, typed)) return undefined;
  // Some editors match only the start of a label, and `Bo` is to find `shelf:Book`.
  const isOfName = label !== name && typed !== "" && name.toLowerCase().startsWith(typed.toLowerCase());
  const isOfLabel = label.toLowerCase().startsWith(typed.toLowerCase());
  return { label, filter: isOfName && !isOfLabel ? name : undefined, extraEdit: from?.extraEdit };
}

/** Whether the name has the typed letters in order, from the start of one of its words. The editor narrows further. */
export function hasInOrder(name: string, typed: string): boolean {
  const lower = name.toLowerCase();
  const startsWord = (at: number): boolean => at === 0 || name[at] !== lower[at] || /[:_'@]/.test(name.charAt(at - 1));
  const first = typed.charAt(0).toLowerCase();
  let at = lower.indexOf(first);
  while (at > 0 && !startsWord(at)) at = lower.indexOf(first, at + 1);
  if (at < 0) return false;
  for (const letter of typed.toLowerCase()) {
    at = lower.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

/** A dependency is read only when its prefix has been typed. A module that imports this one cannot be imported by it. */
function* modulesInReach(cursor: Cursor, typedPrefix: string | undefined): Generator<[Module, Prefix | undefined]> {
  const scope = cursor.scope();
  const { module: own } = scope;
  const imported = typedPrefix === undefined ? undefined : scope.importOf(typedPrefix);
  if (imported) {
    const module = own.options.importModule(imported);
    if (module instanceof Module) yield [module, { prefix: imported.prefix, extraEdit: undefined }];
    return;
  }
  if (typedPrefix === undefined) yield [own, undefined];
  for (const module of cursor.subject.modules) {
    const { id, tested } = module.options;
    if (!tested && !dependsOn(id, own.options.id, cursor.subject)) yield [module, importing(cursor, id)];
  }
}
