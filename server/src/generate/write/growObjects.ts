// What the service, and the classes and interfaces of the code, gain.
import { hasQualifier, type Scoped } from "../../project/types";
import { insert } from "../../rules/kit/fixing/edits";
import { tokenAfter } from "../../syntax/recovery/tokens";
import type { Method, ObjectBody, Span } from "../../syntax/summary";
import { paragraphs, printMethod } from "../ballerina/print";
import { isAsWanted, isIsolated } from "../existing/signatures";
import { directInterfaces, named, type WantedField, type WantedType } from "../wanted/model";
import { documentationOfMethod, isInherited } from "./declare";
import { inBody, inSignature } from "./insertions";
import type { Writer } from "./writer";

export class ObjectGrowth {
  /** By what they come after. The roots share one body, so their methods are gathered before any is inserted. */
  private readonly methods = new Map<Span, { body: Scoped<ObjectBody>; blocks: string[][] }>();

  constructor(private readonly writer: Writer) {}

  /** The interfaces and unions that it joins. */
  addRelations(type: WantedType, body: Scoped<ObjectBody>): void {
    const { writer } = this;
    const { node, scope } = body;
    const gained = directInterfaces(type).filter((one) => !writer.code.includes(type, one));
    if (gained.length > 0) {
      const lines = gained.map((one) => `*${writer.spelling.name(one, scope)};`);
      const gap = node.inclusions.length === 0 && type.kind === "object" ? [""] : [];
      writer.edit(scope, inBody(scope.file, node.braces, topOf(body), [...lines, ...gap]));
      writer.added.push(...gained.map((one) => `${type.name} implements ${one.name}`));
    }
    if (hasQualifier(node, "distinct")) return;
    if (gained.length > 0 || writer.adaptation.schema.types.some(({ members }) => members.includes(type))) {
      writer.prefix(scope, insert(scope.file, (node.qualifiers[0] ?? node.keyword).start, "distinct "));
    }
  }

  /** `path` is what comes before the fields' names in a resource path. */
  addResolvers(type: WantedType, body: Scoped<ObjectBody>, path?: string[]): void {
    const { code, declarer, added } = this.writer;
    const own = new Set(body.node.methods);
    const resolvers = [...(code.typeFor(type)?.resolvers.values() ?? [])].filter(({ node }) => own.has(node));
    // A resolver follows the style of the others, which is for the user to choose.
    const style = resolvers.length > 0 ? resolvers : body.node.methods.map((node) => ({ node, scope: body.scope }));
    const areIsolated = type.kind !== "interface" && style.length > 0 && style.every(isIsolated);
    const serviceType = body.node === code.walk.service.declaration ? code.serviceType : undefined;
    // What the schema has before all that is there goes before that in the code too.
    const first = resolvers.find(({ node }) =>
      type.fields.some(({ name }) => code.resolverFor(type, name)?.node === node),
    );
    let previous = first ? undefined : resolvers.at(-1);

    for (const field of type.fields) {
      const resolver = code.resolverFor(type, field.name);
      if (resolver && own.has(resolver.node)) {
        this.addArguments(type, field, resolver);
        previous = resolver;
      } else if (this.needsMethod(type, field)) {
        const method = declarer.method(type, field, body.scope, path);
        const lines = printMethod({ ...method, isIsolated: method.isIsolated || areIsolated });
        this.addMethod(body, placeIn(body.node, previous?.node, first?.node), lines);
        added.push(`${type.name}.${field.name}`);
        if (!serviceType || !code.canEdit(serviceType)) continue;
        const declared = { ...declarer.method(type, field, serviceType.scope, path), body: undefined };
        const [after, before] = [previous, first].map((one) => one && code.declarationOf(one)?.node);
        this.addMethod(serviceType, placeIn(serviceType.node, after, before), printMethod(declared));
      }
    }
  }

  insertMethods(): void {
    for (const [after, { body, blocks }] of this.methods) {
      const { node, scope } = body;
      const isFirst = after === node.braces;
      const isSpaced = blocks.some((lines) => lines.length > 1);
      const gap = isSpaced && (!isFirst || node.inclusions.length > 0) ? [""] : [];
      const isFollowed = isFirst && gap.length === 0 && isSpaced && node.methods.length > 0;
      const lines = [...gap, ...(isSpaced ? paragraphs(blocks) : blocks.flat()), ...(isFollowed ? [""] : [])];
      this.writer.edit(scope, inBody(scope.file, node.braces, isFirst ? topOf(body) : after, lines));
    }
  }

  /** An interface declares a method that it includes once more if it says something else of it, such as a description. */
  private needsMethod(type: WantedType, field: WantedField): boolean {
    const { code } = this.writer;
    if (isInherited(type, field)) return false;
    if (!code.fieldFor(type, field.name)) return true;
    const includesIt = directInterfaces(type).some(({ fields }) => named(fields, field.name));
    return type.kind === "interface" && includesIt && isAsWanted(type, field.name, code);
  }

  private addArguments(type: WantedType, field: WantedField, resolver: Scoped<Method>): void {
    const { writer } = this;
    const existing = writer.code.fieldFor(type, field.name)?.arguments ?? [];
    const gained = field.arguments.filter(({ name }) => !named(existing, name));
    writer.document(resolver, documentationOfMethod(field));
    if (gained.length === 0) return;
    for (const { node, scope } of [resolver, writer.code.declarationOf(resolver) ?? []].flat()) {
      const parameters = writer.declarer.parameters(type, field, scope, resolver.node.parameters);
      writer.edit(scope, ...inSignature(scope.file, node, parameters));
    }
    writer.added.push(...gained.map(({ name }) => `${type.name}.${field.name}(${name}:)`));
  }

  private addMethod(body: Scoped<ObjectBody>, after: Span, lines: string[]): void {
    if (!this.methods.get(after)?.blocks.push(lines)) this.methods.set(after, { body, blocks: [lines] });
  }
}

/** What a new method comes after: `previous`, or else the member before `next`, or else the last. The braces if none. */
function placeIn(
  { methods, fields, braces }: ObjectBody,
  previous: Method | undefined,
  next: Method | undefined,
): Span {
  if (previous && methods.includes(previous)) return previous;
  const limit = !previous && next && methods.includes(next) ? next.start : Infinity;
  const isBefore = ({ start }: Span): boolean => start < limit;
  return methods.findLast(isBefore) ?? fields.findLast(isBefore) ?? braces;
}

/** The last inclusion, with its `*` and `;`, or else the opening brace. */
function topOf({ node: { inclusions, braces }, scope }: Scoped<ObjectBody>): Span {
  const last = inclusions.at(-1);
  if (!last) return { start: braces.start, end: braces.start + 1 };
  return { start: last.start - 1, end: tokenAfter(scope.file.text, last.end)?.end ?? last.end };
}
