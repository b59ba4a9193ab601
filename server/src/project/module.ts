import type {
  ClassDefinition,
  ConstantDefinition,
  Declaration,
  EnumDefinition,
  EnumMember,
  FunctionDefinition,
  Import,
  LostDeclaration,
  OtherNames,
  TypeDefinition,
  VariableDeclaration,
} from "../syntax/summary";
import { Library } from "./library/version";
import { Input } from "./caches/memo";
import type { SourceFile } from "./sourceFile";

type NamedDeclaration =
  TypeDefinition | ClassDefinition | EnumDefinition | ConstantDefinition | VariableDeclaration | FunctionDefinition;

/** A declaration with the scope of the names in it. It is the same object for as long as its meaning holds. */
export interface Definition<Kind extends Declaration = NamedDeclaration> {
  declaration: Kind;
  scope: Scope;
  /** Set where the name is that of one of the enum's members. */
  member?: EnumMember;
}

/** A module that is not on this machine, and how to get it. */
export interface MissingModule {
  remedy: string;
}

export interface ModuleOptions {
  /** As in `ballerina/graphql.subgraph`. */
  id: string;
  files: SourceFile[];
  /** A library's files are not the user's to edit; a known library's are not even on disk. */
  origin: "user" | "library" | "known library";
  /** Why a name that is not found may exist all the same, and how to get it. */
  gap?: string;
  /** Whether it is a file outside any package. */
  isSingleFile?: boolean;
  /** For a module's tests: the module itself, whose names they see. */
  tested?: Module;
  /** Absent for a module of a dependency. */
  library?: () => Library;
  importModule(wanted: Import): Module | MissingModule;
}

interface Binding {
  input: Input;
  definitions: Definition[];
}

/** One file, as part of one module. */
export class Scope {
  /** Every declaration of the file, named or not. */
  definitions = new Map<Declaration, Definition<Declaration>>();
  imports: Import[] = [];
  /** Those that may declare names that cannot be looked up. */
  unbound: (LostDeclaration | OtherNames)[] = [];
  isFailed = false;
  readonly importsInput = new Input();

  constructor(
    readonly file: SourceFile,
    readonly module: Module,
  ) {}

  importOf(prefix: string): Import | undefined {
    this.importsInput.read();
    return this.imports.find((candidate) => candidate.prefix === prefix);
  }
}

/** The files that share one namespace. They are parsed on the first question about it. */
export class Module {
  private knownScopes: Scope[] | undefined;
  private readonly bindings = new Map<string, Binding>();
  private readonly boundTwice = new Set<Binding>();
  /** Stands for all names that are not bound, so that half-typed ones leave nothing behind. */
  private readonly unboundInput = new Input();
  private readonly objectsInput = new Input();
  private readonly wholenessInput = new Input();

  constructor(readonly options: ModuleOptions) {}

  /** The module itself, if these are its tests. */
  get source(): Module {
    return this.options.tested ?? this;
  }

  /** The `ballerina/graphql` that compiles the module's services. */
  get library(): Library {
    return this.options.library?.() ?? Library.ASSUMED;
  }

  get scopes(): Scope[] {
    return this.knownScopes ?? this.load();
  }

  lookUp(name: string): Definition | undefined {
    if (!this.knownScopes) this.load();
    const binding = this.bindings.get(name);
    (binding?.input ?? this.unboundInput).read();
    return binding?.definitions[0] ?? this.options.tested?.lookUp(name);
  }

  /** Everything with a name, in source order. For suggestions: it follows new names, not changed meanings. */
  definitions(): Definition[] {
    this.unboundInput.read();
    const own = this.scopes.flatMap((scope) => [...scope.definitions.values()].filter(isNamed));
    return [...(this.options.tested?.definitions() ?? []), ...own];
  }

  /** What can join a schema with no resolver naming it: classes, object types and annotated types. */
  objects(): Definition<ClassDefinition | TypeDefinition>[] {
    this.objectsInput.read();
    const own = this.scopes.flatMap((scope) => [...scope.definitions.values()].filter(isObject));
    return [...(this.options.tested?.objects() ?? []), ...own];
  }

  /** Whether a syntax error or a refused file may hide a declaration. */
  get hasLostText(): boolean {
    this.wholenessInput.read();
    const isLossy = (scope: Scope): boolean => scope.isFailed || scope.unbound.some(({ kind }) => kind === "lost");
    return this.scopes.some(isLossy) || (this.options.tested?.hasLostText ?? false);
  }

  /** Whether it has an annotation or an XML prefix of that name, or a variable that a pattern binds. */
  hasOtherName(space: OtherNames["space"], name: string): boolean {
    this.wholenessInput.read();
    const declares = (one: LostDeclaration | OtherNames): boolean =>
      one.kind === "other names" && one.space === space && one.names.includes(name);
    return (
      this.scopes.some(({ unbound }) => unbound.some(declares)) || !!this.options.tested?.hasOtherName(space, name)
    );
  }

  /** The definitions of each name that has several, the one that counts first. No memoised result may use this. */
  namesakes(): Definition[][] {
    if (!this.knownScopes) this.load();
    return [...this.boundTwice].map(({ definitions }) => definitions);
  }

  private load(): Scope[] {
    this.knownScopes = this.options.files.map((file) => new Scope(file, this));
    for (const scope of this.knownScopes) {
      this.refresh(scope, () => undefined);
      scope.file.watchers.add(() => this.refresh(scope, (input) => input.change()));
    }
    return this.knownScopes;
  }

  /** Brings the scope up to its file's summary, and reports the inputs that this changes. */
  private refresh(scope: Scope, touch: (input: Input) => void): void {
    const { imports, declarations } = scope.file.summary;
    if (imports.length !== scope.imports.length || imports.some((one, index) => one !== scope.imports[index])) {
      scope.imports = [...imports];
      touch(scope.importsInput);
    }
    if (scope.isFailed !== (scope.file.failure !== undefined)) {
      scope.isFailed = !scope.isFailed;
      touch(this.wholenessInput);
    }

    const before = scope.definitions;
    scope.definitions = new Map(declarations.map((one) => [one, before.get(one) ?? { declaration: one, scope }]));
    const removed = [...before.values()].filter(({ declaration }) => !scope.definitions.has(declaration));
    const added = [...scope.definitions.values()].filter(({ declaration }) => !before.has(declaration));
    // Binding before unbinding keeps a name that was only edited from counting as a new one.
    for (const definition of added) this.bind(definition, touch);
    for (const definition of removed) this.unbind(definition, touch);

    const changed = [...added, ...removed];
    scope.unbound = declarations.filter(isUnbound);
    if (changed.some(({ declaration }) => isUnbound(declaration))) touch(this.wholenessInput);
    if (changed.some(isObject) || isReordered(before, scope.definitions)) touch(this.objectsInput);
    // Services have no name to be looked up by, but whole analyses are kept by revision.
    else if (changed.length > 0) touch(new Input());
  }

  private bind(definition: Definition<Declaration>, touch: (input: Input) => void): void {
    if (!isNamed(definition)) return;
    const { declaration } = definition;
    const members = declaration.kind === "enum" ? declaration.members : [];
    for (const named of [definition, ...members.map((member) => ({ ...definition, member }))]) {
      const name = (named.member ?? declaration).name.text;
      const binding = this.bindings.get(name);
      touch(binding?.input ?? this.unboundInput);
      if (binding) this.boundTwice.add(binding);
      if (binding) binding.definitions = [...binding.definitions, named].sort((a, b) => this.compare(a, b));
      else this.bindings.set(name, { input: new Input(), definitions: [named] });
    }
  }

  private unbind(definition: Definition<Declaration>, touch: (input: Input) => void): void {
    if (!isNamed(definition)) return;
    const { declaration } = definition;
    for (const { name } of [declaration, ...(declaration.kind === "enum" ? declaration.members : [])]) {
      const binding = this.bindings.get(name.text);
      if (!binding) continue;
      touch(binding.input);
      binding.definitions = binding.definitions.filter((other) => other.declaration !== declaration);
      if (binding.definitions.length < 2) this.boundTwice.delete(binding);
      if (binding.definitions.length > 0) continue;
      this.bindings.delete(name.text);
      touch(this.unboundInput);
    }
  }

  /** Of two declarations of one name a type wins, and then the first in the source, whatever the order of the edits. */
  private compare(a: Definition, b: Definition): number {
    return (
      Number(isType(b)) - Number(isType(a)) ||
      this.scopes.indexOf(a.scope) - this.scopes.indexOf(b.scope) ||
      a.declaration.start - b.declaration.start
    );
  }
}

function isReordered(before: Map<Declaration, unknown>, after: Map<Declaration, unknown>): boolean {
  const kept = [...before.keys()].filter((declaration) => after.has(declaration));
  return [...after.keys()].filter((one) => before.has(one)).some((one, index) => one !== kept[index]);
}

export function isType(
  definition: Definition,
): definition is Definition<TypeDefinition | ClassDefinition | EnumDefinition> {
  return "isPublic" in definition.declaration && !definition.member;
}

function isUnbound(declaration: Declaration): declaration is LostDeclaration | OtherNames {
  return declaration.kind === "lost" || declaration.kind === "other names";
}

function isNamed(definition: Definition<Declaration>): definition is Definition {
  return "name" in definition.declaration;
}

function isObject(definition: Definition<Declaration>): definition is Definition<ClassDefinition | TypeDefinition> {
  const { declaration } = definition;
  if (declaration.kind !== "type") return declaration.kind === "class";
  return declaration.type.kind === "object" || declaration.annotations.length > 0;
}

export function isKind<Kind extends Declaration["kind"]>(
  definition: Definition<Declaration>,
  kind: Kind,
): definition is Definition<Extract<Declaration, { kind: Kind }>> {
  return definition.declaration.kind === kind;
}
