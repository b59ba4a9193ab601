// The edits that give a service what its schema has and its code lacks.
import type { Definition, Scope } from "../../project/module";
import { SUBGRAPH } from "../../project/resolve";
import { hasQualifier, type Scoped, withoutReadonly, writtenMembers } from "../../project/types";
import { Draft } from "../../rules/kit/draft";
import { findToken, indentUnit, insert } from "../../rules/kit/edits";
import type { Edit } from "../../rules/kit/problem";
import { entitiesOf } from "../../schema/implementations";
import { tokenAfter } from "../../syntax/recovery/tokens";
import type { EnumDefinition, Metadata, Method, ObjectBody, RecordType, Span, TypeNode } from "../../syntax/summary";
import type { Adaptation } from "../adapt/adaptation";
import type { Declaration } from "../ballerina/declarations";
import type { Documentation } from "../ballerina/documentation";
import { paragraphs, printDeclaration, printMethod, printRecordField } from "../ballerina/print";
import type { ExistingCode } from "../existing/code";
import { Modules } from "../existing/modules";
import { isAsWanted, isIsolated } from "../existing/signatures";
import {
  directInterfaces,
  named,
  operationOf,
  Refusal,
  typeInSdl,
  type WantedField,
  type WantedType,
} from "../wanted/model";
import { Declarer, documentationOfMethod, documentationOfType, enumMember, isInherited } from "./declare";
import { annotating, atEndOfFile, documenting, inBody, inEnum, inSignature } from "./insertions";
import { Spelling } from "./spelling";

export interface Additions {
  edits: Edit[];
  /** The types, and the parts of existing types, by their coordinates. */
  added: string[];
}

export function additionsFor(adaptation: Adaptation): Additions {
  return new Writer(adaptation).run();
}

class Writer {
  private readonly code: ExistingCode;
  private readonly draft: Draft;
  private readonly modules: Modules;
  private readonly spelling: Spelling;
  private readonly declarer: Declarer;
  private readonly added: string[] = [];
  /** By what they come after. The roots share one body, so their methods are gathered before any is inserted. */
  private readonly methods = new Map<Span, { body: Scoped<ObjectBody>; blocks: string[][] }>();

  constructor(private readonly adaptation: Adaptation) {
    this.code = adaptation.code;
    this.draft = new Draft(this.code.context);
    this.modules = new Modules(adaptation.schema, this.code);
    this.spelling = new Spelling(adaptation, this.modules, this.draft);
    this.declarer = new Declarer(adaptation, this.spelling, this.draft);
  }

  run(): Additions {
    const { code, modules } = this;
    const { schema } = this.adaptation;
    const { service } = code.walk;
    const declarations = new Map<Scope, Declaration[]>();
    this.growService();
    for (const type of schema.types) {
      const existing = code.typeNamed(type.name);
      if (operationOf(schema, type)) this.growResolvers(type, { node: service.declaration, scope: service.scope });
      else if (existing) this.grow(type);
      else {
        const scope = modules.fileIn(modules.moduleOf(type));
        const declaration = this.declarer.type(type, scope);
        if (!declarations.get(scope)?.push(declaration)) declarations.set(scope, [declaration]);
        this.added.push(type.name);
      }
    }
    this.insertMethods();
    const home = modules.fileIn(code.home);
    declarations.set(home, [...this.spelling.constants.values(), ...(declarations.get(home) ?? [])]);
    const unit = indentUnit(service.scope.file);
    for (const [scope, list] of declarations) {
      if (list.length > 0) this.draft.add(scope, atEndOfFile(scope.file, list.map(printDeclaration), unit));
    }
    const [fix] = this.draft.finish("");
    if (!fix)
      throw new Refusal("What the schema has gained would make two modules import each other, or use a private name.");
    return { edits: fix.edits, added: this.added };
  }

  private growService(): void {
    const { schema } = this.adaptation;
    const { service, schema: served } = this.code.walk;
    const { declaration, scope } = service;
    if (declaration.form !== "declaration") return;
    this.document({ node: declaration, scope }, { description: schema.description });
    if (!schema.isSubgraph || served.entities) return;
    this.draft.add(scope, annotating(scope.file, declaration, [`@${this.draft.spell(scope, SUBGRAPH, "Subgraph")}`]));
  }

  private grow(type: WantedType): void {
    const { code } = this;
    const existing = code.typeFor(type);
    if (!existing || !code.canGrow(type)) return;
    if (!existing.definition) {
      const segment = code.pathTo(type);
      if (segment) this.growResolvers(type, segment.body, segment.path);
      return;
    }
    const { declaration, scope } = existing.definition;
    this.document({ node: declaration, scope }, documentationOfType(type));
    this.markEntity(type, existing.definition);
    const body = code.bodyOf(type);
    if (body) this.growObject(type, body);
    else if (declaration.kind === "enum") this.growEnum(type, { node: declaration, scope });
    else if (declaration.kind === "type") {
      const node = withoutReadonly(declaration.type) ?? declaration.type;
      if (node.kind === "record") this.growRecord(type, { node, scope });
      else this.growUnion(type, { node, scope });
    }
  }

  private markEntity(type: WantedType, definition: Definition): void {
    const { code } = this;
    const { declaration, scope } = definition;
    if (!type.entity || entitiesOf(scope.module).some((entity) => entity.definition === definition)) return;
    if (scope.module === code.home && code.typeFor(type)?.expansion?.record?.isPlain !== false) {
      this.draft.add(
        scope,
        annotating(scope.file, declaration, this.declarer.entity(type, scope).join("").split("\n")),
      );
      this.added.push(`${type.name} @key`);
    } else {
      const reason = "an entity must be a class or a plain record in the module of the service";
      this.adaptation.notes.withhold(type.place, `${type.name} @key`, reason, code.typeFor(type)?.type.place);
    }
  }

  private growObject(type: WantedType, body: Scoped<ObjectBody>): void {
    const { node, scope } = body;
    const { file } = scope;
    const gained = directInterfaces(type).filter((one) => !this.code.includes(type, one));
    if (gained.length > 0) {
      const last = node.inclusions.at(-1);
      const lines = gained.map((one) => `*${this.spelling.name(one, scope)};`);
      this.draft.add(
        scope,
        inBody(file, node.braces, topOf(body), last || type.kind === "interface" ? lines : [...lines, ""]),
      );
      this.added.push(...gained.map((one) => `${type.name} implements ${one.name}`));
    }
    const isMember = this.adaptation.schema.types.some(({ members }) => members.includes(type));
    if (!hasQualifier(node, "distinct") && (gained.length > 0 || isMember)) {
      this.draft.add(scope, insert(file, (node.qualifiers[0] ?? node.keyword).start, "distinct "));
    }
    this.growResolvers(type, body);
  }

  private growResolvers(type: WantedType, body: Scoped<ObjectBody>, path?: string[]): void {
    const { code } = this;
    const own = new Set(body.node.methods);
    const resolvers = [...(code.typeFor(type)?.resolvers.values() ?? [])].filter(({ node }) => own.has(node));
    // A resolver follows the style of the others, which is for the user to choose.
    const style = resolvers.length > 0 ? resolvers : body.node.methods.map((node) => ({ node, scope: body.scope }));
    const areIsolated = type.kind !== "interface" && style.length > 0 && style.every(isIsolated);
    const serviceType = body.node === code.walk.service.declaration ? code.serviceType : undefined;
    let previous = resolvers.at(-1);

    for (const field of type.fields) {
      const resolver = code.resolverFor(type, field.name);
      if (resolver && own.has(resolver.node)) {
        this.growResolver(type, field, resolver);
        previous = resolver;
      } else if (this.needsMethod(type, field)) {
        const method = this.declarer.method(type, field, body.scope, path);
        this.addMethod(body, previous?.node, printMethod({ ...method, isIsolated: method.isIsolated || areIsolated }));
        this.added.push(`${type.name}.${field.name}`);
        if (!serviceType || !code.canEdit(serviceType)) continue;
        const declared = { ...this.declarer.method(type, field, serviceType.scope, path), body: undefined };
        this.addMethod(serviceType, previous && code.declarationOf(previous)?.node, printMethod(declared));
      }
    }
  }

  /** An interface declares a method that it includes once more, if it says something else of it, such as a description. */
  private needsMethod(type: WantedType, field: WantedField): boolean {
    const { code } = this;
    if (isInherited(type, field)) return false;
    if (!code.fieldFor(type, field.name)) return true;
    const includesIt = directInterfaces(type).some(({ fields }) => named(fields, field.name));
    return type.kind === "interface" && includesIt && isAsWanted(type, field.name, code);
  }

  private growResolver(type: WantedType, field: WantedField, resolver: Scoped<Method>): void {
    const existing = this.code.fieldFor(type, field.name)?.arguments ?? [];
    const gained = field.arguments.filter(({ name }) => !named(existing, name));
    this.document(resolver, documentationOfMethod(field));
    if (gained.length === 0) return;
    for (const { node, scope } of [resolver, this.code.declarationOf(resolver) ?? []].flat()) {
      for (const edit of inSignature(
        scope.file,
        node,
        this.declarer.parameters(type, field, scope, resolver.node.parameters),
      ))
        this.draft.add(scope, edit);
    }
    this.added.push(...gained.map(({ name }) => `${type.name}.${field.name}(${name}:)`));
  }

  private addMethod(body: Scoped<ObjectBody>, previous: Method | undefined, lines: string[]): void {
    const { methods, fields, braces } = body.node;
    const after = previous && methods.includes(previous) ? previous : (methods.at(-1) ?? fields.at(-1) ?? braces);
    if (!this.methods.get(after)?.blocks.push(lines)) this.methods.set(after, { body, blocks: [lines] });
  }

  private insertMethods(): void {
    for (const [after, { body, blocks }] of this.methods) {
      const { node, scope } = body;
      const { file } = scope;
      const last = node.inclusions.at(-1);
      const isSpaced = blocks.some((lines) => lines.length > 1);
      const lines = isSpaced ? paragraphs(blocks) : blocks.flat();
      const gap = isSpaced && (after !== node.braces || last) ? [""] : [];
      this.draft.add(scope, inBody(file, node.braces, after === node.braces ? topOf(body) : after, [...gap, ...lines]));
    }
  }

  private growRecord(type: WantedType, { node, scope }: Scoped<RecordType>): void {
    const opener = findToken(scope.file, node, node.isClosed || node.rest ? "{|" : "{") ?? node;
    const body = { start: opener.start, end: node.end };
    const gains = new Map<Span, string[]>();
    let previous: Span = node.fields.at(-1) ?? opener;
    for (const field of type.fields) {
      const own = node.fields.find(({ name }) => name.text === field.name);
      if (own) {
        const { description, deprecation } = field;
        this.document(
          { node: own, scope },
          { description: type.kind === "input" ? description : undefined, deprecation },
        );
        previous = own;
      } else if (!this.code.fieldFor(type, field.name) && !this.getsByInclusion(type, field)) {
        const declared = this.declarer.recordField(type, field, scope);
        gains.set(previous, [...(gains.get(previous) ?? []), ...printRecordField(declared)]);
        this.added.push(`${type.name}.${field.name}`);
        if (declared.defaultValue === undefined)
          this.adaptation.notes.lose("REQUIRED_FIELD", field.place, `${type.name}.${field.name}`);
      }
    }
    for (const [after, lines] of gains) this.draft.add(scope, inBody(scope.file, body, after, lines));
  }

  /** Whether a record that this one includes gains the very same field. */
  private getsByInclusion(type: WantedType, field: WantedField): boolean {
    const isBare = (one: WantedField): boolean =>
      one.type.name !== "ID" && !(one.description ?? one.deprecation ?? one.defaultValue);
    return this.adaptation.schema.types.some((other) => {
      const same = other.record && isBare(field) ? named(other.fields, field.name) : undefined;
      return same && isBare(same) && typeInSdl(same) === typeInSdl(field) && this.code.includes(type, other);
    });
  }

  private growEnum(type: WantedType, { node, scope }: Scoped<EnumDefinition>): void {
    const gains = new Map<Span, WantedType["values"]>();
    let previous = node.members.at(-1);
    for (const value of type.values) {
      const own = node.members.find(({ name }) => name.text === value.name);
      if (own) this.document({ node: own, scope }, enumMember(value).documentation);
      else if (previous && !gains.get(previous)?.push(value)) gains.set(previous, [value]);
      if (!own) this.added.push(`${type.name}.${value.name}`);
      previous = own ?? previous;
    }
    for (const [after, values] of gains) {
      for (const edit of inEnum(scope.file, node, after, values.map(enumMember))) this.draft.add(scope, edit);
    }
  }

  private growUnion(type: WantedType, { node, scope }: Scoped<TypeNode>): void {
    const existing = this.code.typeFor(type)?.type.members ?? [];
    const last =
      writtenMembers(node).findLast((one) => one.kind === "reference" && existing.includes(one.name)) ?? node;
    for (const member of type.members.filter(({ name }) => !existing.includes(name))) {
      this.draft.add(scope, insert(scope.file, last.end, `|${this.spelling.name(member, scope)}`));
      this.added.push(`${type.name} = ${member.name}`);
    }
  }

  private document({ node, scope }: Scoped<Metadata>, documentation: Documentation): void {
    for (const edit of documenting(scope.file, node, documentation)) this.draft.add(scope, edit);
  }
}

/** The last inclusion, with its `*` and `;`, or else the opening brace. */
function topOf({ node: { inclusions, braces }, scope }: Scoped<ObjectBody>): Span {
  const last = inclusions.at(-1);
  if (!last) return { start: braces.start, end: braces.start + 1 };
  return { start: last.start - 1, end: tokenAfter(scope.file.text, last.end)?.end ?? last.end };
}
