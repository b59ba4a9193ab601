// What a service already has, from our own analysis of it.
import type { Quirk } from "../../project/library/history";
import type { Definition, Module } from "../../project/module";
import type { Package } from "../../project/package";
import { definitionOf } from "../../project/resolve";
import { hasQualifier, methodsOf, type Scoped, withoutReadonly } from "../../project/types";
import type { Context } from "../../rules/kit/problem";
import { nameOfMethod } from "../../rules/kit/messages/wording";
import { expandersFor } from "../../schema/expand";
import type { Expansion } from "../../schema/expansion";
import { objectBodyOf } from "../../schema/implementations";
import type { Field, SchemaType } from "../../schema/model";
import type { Walk } from "../../schema/walk";
import type { Method, ObjectBody } from "../../syntax/summary";
import { named, type WantedType } from "../wanted/model";

interface ExistingType {
  type: SchemaType;
  /** Absent for what has no declaration: a root, a segment of a resource path, or an unnamed union. */
  definition: Definition | undefined;
  expansion: Expansion | undefined;
  /** By their fields' names. An interface has those that it includes too. */
  resolvers: Map<string, Scoped<Method>>;
}

export class ExistingCode {
  readonly walk: Walk;
  readonly package: Package;
  /** The module of the service. */
  readonly home: Module;
  private readonly types = new Map<string, ExistingType>();
  private knownIncluders: Map<Definition, Definition[]> | undefined;

  constructor(readonly context: Context) {
    const { walk } = context;
    this.walk = walk;
    this.package = context.package;
    this.home = walk.service.scope.module;
    for (const [name, type] of walk.schema.types) {
      this.types.set(name, { type, definition: type.definition, expansion: undefined, resolvers: new Map() });
    }
    for (const { expansion } of walk.visits) this.take(expansion);
  }

  /** Those of the service's schema, and those that have been adopted. */
  get all(): Iterable<ExistingType> {
    return this.types.values();
  }

  typeNamed(name: string): ExistingType | undefined {
    return this.types.get(name);
  }

  /** Nothing if the code has another kind of type by that name. */
  typeFor({ name, kind }: WantedType): ExistingType | undefined {
    const existing = this.types.get(name);
    return existing?.type.kind === kind ? existing : undefined;
  }

  fieldFor(owner: WantedType, name: string): Field | undefined {
    return named(this.typeFor(owner)?.type.fields ?? [], name);
  }

  resolverFor(owner: WantedType, name: string): Scoped<Method> | undefined {
    return this.typeFor(owner)?.resolvers.get(name);
  }

  /** Of a class or an interface. */
  bodyOf(type: WantedType): Scoped<ObjectBody> | undefined {
    const definition = this.typeFor(type)?.definition;
    const node = definition && objectBodyOf(definition);
    return node && { node, scope: definition.scope };
  }

  /** A module's types, constants, enum members, functions and variables share one namespace, with its tests. */
  declarationsOf(name: string): Definition[] {
    const modules = this.package.modules.filter(({ source }) => source === this.home.source);
    return modules.flatMap((module) => module.lookUp(name) ?? []);
  }

  /** Takes a declaration that the service does not reach yet for the type, if that would serve nothing unwanted. */
  adopt(wanted: WantedType, name: string): boolean {
    const definition = this.home.lookUp(name);
    if (!definition || definition.member || !["type", "class", "enum"].includes(definition.declaration.kind))
      return false;
    const body = objectBodyOf(definition);
    const qualifiers = wanted.kind === "interface" ? ["service", "distinct"] : ["service"];
    if (body && !qualifiers.every((word) => hasQualifier(body, word))) return false;
    const expansion = expandersFor(this.home)[wanted.kind === "input" ? "input" : "output"](definition);
    const { type } = expansion;
    const isAmong = (parts: { name: string }[]) => (part: { name: string }) => named(parts, part.name);
    const fits =
      type.kind === wanted.kind &&
      expansion.misfits.length === 0 &&
      type.fields.every(isAmong(wanted.fields)) &&
      type.values.every(isAmong(wanted.values));
    if (!fits) return false;
    this.types.set(name, { type, definition, expansion, resolvers: new Map() });
    this.take(expansion);
    return true;
  }

  /** Whether the code's type includes the code's interface, at any remove. */
  includes(type: WantedType, contract: WantedType): boolean {
    const [includer, included] = [this.typeFor(type)?.definition, this.typeFor(contract)?.definition];
    return includer !== undefined && included !== undefined && this.includersOf(included).has(includer);
  }

  /** Those of its interfaces that the code's type names in its own body. */
  inclusionsOf(type: WantedType): WantedType[] {
    const inclusions = this.bodyOf(type)?.node.inclusions ?? [];
    return type.interfaces.filter(({ name }) => named(inclusions, name));
  }

  /** The classes, object types and records of the package that include this one, at any remove. */
  includersOf(definition: Definition): Set<Definition> {
    const direct = (this.knownIncluders ??= this.findIncluders());
    const all = new Set(direct.get(definition));
    for (const includer of all) for (const next of direct.get(includer) ?? []) all.add(next);
    return all;
  }

  /** The `service object` type that the service is declared to have, if that lists its resolvers. */
  get serviceType(): Scoped<ObjectBody> | undefined {
    const { declaration, scope } = this.walk.service;
    const definition = declaration.type?.kind === "reference" ? definitionOf(scope, declaration.type) : undefined;
    const body = definition && objectBodyOf(definition);
    return body && body.methods.length > 0 ? { node: body, scope: definition.scope } : undefined;
  }

  /** The service type's declaration of one of the service's methods. */
  declarationOf({ node }: Scoped<Method>): Scoped<Method> | undefined {
    const { serviceType } = this;
    if (!serviceType || !this.walk.service.declaration.methods.includes(node)) return undefined;
    const keyOf = (method: Method): string => `${method.name.text} ${nameOfMethod(method)}`;
    return methodsOf(serviceType).members.find((other) => keyOf(other.node) === keyOf(node));
  }

  /** Of a type that is a part of resource paths: the service or class that has those, and the path up to its fields. */
  pathTo(type: WantedType): { body: Scoped<ObjectBody>; path: string[] } | undefined {
    const [sibling] = this.typeFor(type)?.resolvers.values() ?? [];
    if (!sibling || sibling.node.path.length < 2) return undefined;
    const { node, scope } = sibling;
    const holders = scope.file.summary.declarations.filter((one) => one.kind === "class" || one.kind === "service");
    const holder = holders.find(({ methods }) => methods.includes(node));
    return holder && { body: { node: holder, scope }, path: node.path.slice(0, -1).map(({ text }) => text) };
  }

  /** Whether the type is new, or its declaration can be edited. */
  canGrow(type: WantedType): boolean {
    const home = this.typeFor(type)?.definition ?? this.pathTo(type)?.body;
    return !home || this.canEdit(home);
  }

  /** A library's files are not the user's, and a build writes those under `generated` anew. */
  canEdit({ scope: { file } }: Pick<Definition, "scope">): boolean {
    return this.context.files.has(file) && !/^[\\/]generated[\\/]/.test(file.path.slice(this.package.root.length));
  }

  /** Whether the library may have a fault that the check will not mention, as it does not know the version. */
  mayHave(quirk: Quirk): boolean {
    const { library } = this.package;
    return library.likelyHas(quirk) && !library.has(quirk);
  }

  private take(expansion: Expansion): void {
    const own = this.types.get(expansion.type.name);
    if (own?.definition && own.definition === expansion.type.definition) own.expansion ??= expansion;
    for (const resolver of expansion.resolvers)
      this.types.get(resolver.owner)?.resolvers.set(resolver.field.name, resolver);
  }

  private findIncluders(): Map<Definition, Definition[]> {
    const includers = new Map<Definition, Definition[]>();
    for (const definition of new Set(this.package.modules.flatMap((module) => module.definitions()))) {
      const { declaration } = definition;
      const body = declaration.kind === "type" ? (withoutReadonly(declaration.type) ?? declaration.type) : declaration;
      for (const inclusion of "inclusions" in body ? body.inclusions : []) {
        const included = definitionOf(definition.scope, inclusion);
        if (included && !includers.get(included)?.push(definition)) includers.set(included, [definition]);
      }
    }
    return includers;
  }
}
