// What else depends on a method's signature: the methods that must agree with it, and its callers.
import { isKind, type Scope } from "../../../project/module";
import type { Package } from "../../../project/package";
import { methodsOf, type Scoped } from "../../../project/types";
import type { Hop } from "../../../schema/expansion";
import { objectBodyOf } from "../../../schema/implementations";
import { includedBy } from "../../../schema/services";
import type { Method, ObjectBody, TypeNode } from "../../../syntax/summary";
import { prefetchNameOf } from "../reading/prefetchName";
import type { Context } from "../problem";
import { nameOfMethod } from "../messages/wording";

interface Owner extends Scoped<ObjectBody> {
  /** Whether other code can name its type, and so call it from anywhere. */
  isNamed: boolean;
  isPublic: boolean;
}

/** The method itself, the interfaces' methods that it implements, and their other implementations. */
export function relativesOf(method: Scoped<Method>, subject: Package): Scoped<Method>[] {
  const isAlike = (other: Method): boolean => hasSameName(other, method.node);
  const groups = ownersIn(subject).flatMap(({ node, scope }) => {
    const own = node.methods.find(isAlike);
    if (!own) return [];
    const included = node.inclusions.flatMap(
      (inclusion) => methodsOf({ node: { ...node, methods: [], inclusions: [inclusion] }, scope }).members,
    );
    return [[{ node: own, scope }, ...included.filter((other) => isAlike(other.node))]];
  });
  const relatives = new Map([[method.node, method]]);
  for (const known of relatives.keys()) {
    const joined = groups.filter((group) => group.some(({ node }) => node === known));
    for (const other of joined.flat()) relatives.set(other.node, other);
  }
  return [...relatives.values()];
}

/** Its relatives and their prefetch methods: all whose parameters of one name must have one type. */
export function counterpartsOf(method: Scoped<Method>, subject: Package): Scoped<Method>[] {
  const relatives = relativesOf(method, subject);
  const prefetches = relatives.flatMap((relative) => {
    const name = prefetchNameOf(relative);
    const node = ownerOf(relative)?.node.methods.find((other) => other.kind === "plain" && other.name.text === name);
    return node ? relativesOf({ node, scope: relative.scope }, subject) : [];
  });
  return [...new Map([...relatives, ...prefetches].map((one) => [one.node, one])).values()];
}

/** The type of the hop's parameter or result, in its own method and in each that must agree with it. */
export function typesAgreeingWith(hop: Hop | undefined, context: Context): Scoped<TypeNode>[] {
  const method = hop && methodOf(hop, context);
  if (!method) return [];
  const name = hop.parameter?.name.text;
  const methods = (name === undefined ? relativesOf : counterpartsOf)(method, context.package);
  return methods.flatMap(({ node, scope }) => {
    const type = name === undefined ? node.returnType : node.parameters.find((one) => one.name.text === name)?.type;
    return type ? [{ node: type, scope }] : [];
  });
}

export function methodOf({ method, place }: Hop, { package: subject }: Context): Scoped<Method> | undefined {
  const scope = subject.scopes.find(({ file }) => file === place.file);
  return method && scope && { node: method, scope };
}

/** White space and comments. */
const GAP = String.raw`(?:\s|//.*[\r\n])*`;

/** True only where it is certain that no code calls the method, and that no type relies on its signature. */
export function isCalledOnlyByTheRuntime(method: Scoped<Method>, subject: Package): boolean {
  const { node, scope } = method;
  const owner = ownerOf(method);
  if (!owner || owner.isPublic || relativesOf(method, subject).length > 1) return false;
  // Types are structural, so an object type can rely on a class that does not include it.
  const isDeclaredByAType = ({ node: body }: Owner): boolean =>
    body.methods.some((other) => !other.body && hasSameName(other, node));
  if (ownersIn(subject).some(isDeclaredByAType) || !/^\w+$/.test(node.name.text)) return false;

  const access = node.kind === "resource" ? `->${GAP}/` : String.raw`(?:\.|->)${GAP}'?${node.name.text}\b`;
  if (owner.isNamed) {
    const anywhere = new RegExp(access);
    return subject.files.every((file) => !file.refusal && !anywhere.test(file.text));
  }
  // A service is reached through `self` alone, unless it hands itself to other code.
  const throughSelf = new RegExp(String.raw`\bself\b(?:${GAP}${access}|(?!${GAP}(?:\.|->)))`);
  return !throughSelf.test(scope.file.textOf(owner.node.braces));
}

export function ownerOf({ node, scope }: Scoped<Method>): Owner | undefined {
  return ownersInFile(scope).find((owner) => owner.node.methods.includes(node));
}

function ownersIn({ scopes }: Package): Owner[] {
  return scopes.flatMap(ownersInFile);
}

function ownersInFile(scope: Scope): Owner[] {
  return [...scope.definitions.values()].flatMap((definition): Owner[] => {
    if (isKind(definition, "service")) {
      const { declaration } = definition;
      return [
        { node: { ...declaration, inclusions: includedBy(declaration) }, scope, isNamed: false, isPublic: false },
      ];
    }
    if (!isKind(definition, "class") && !isKind(definition, "type")) return [];
    const node = objectBodyOf(definition);
    return node ? [{ node, scope, isNamed: true, isPublic: definition.declaration.isPublic }] : [];
  });
}

function hasSameName(a: Method, b: Method): boolean {
  const isLikely = a.kind === b.kind && a.name.text === b.name.text && a.path[0]?.text === b.path[0]?.text;
  return isLikely && nameOfMethod(a) === nameOfMethod(b);
}
