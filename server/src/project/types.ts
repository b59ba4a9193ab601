// Questions about Ballerina types that follow names. None knows GraphQL.
import type { Declaration, Method, ObjectBody, RecordField, RecordType, Reference, TypeNode } from "../syntax/summary";
import type { Definition, Scope } from "./module";
import { definitionOf } from "./resolve";

/** A piece of a summary, with the scope of the names in it. */
export interface Scoped<Node> {
  node: Node;
  scope: Scope;
}

/** The members of a union as they are written, with `T?` as `T` and a nil on the `?`. Anything else is one member. */
export function writtenMembers(type: TypeNode): TypeNode[] {
  const members: TypeNode[] = [];
  addMembers(type, members);
  return members;
}

function addMembers(type: TypeNode, members: TypeNode[]): void {
  if (type.kind === "union") for (const member of type.members) addMembers(member, members);
  else if (type.kind !== "optional") members.push(type);
  else {
    addMembers(type.inner, members);
    members.push({ kind: "builtin", start: type.end - 1, end: type.end, name: "nil" });
  }
}

export function isBuiltin(type: TypeNode, name: string): boolean {
  return type.kind === "builtin" && type.name === name;
}

/** What `readonly & T` is a readonly form of. */
export function withoutReadonly(type: TypeNode): TypeNode | undefined {
  if (type.kind !== "intersection") return undefined;
  const others = type.members.filter((member) => !isBuiltin(member, "readonly"));
  return others.length === 1 ? others[0] : undefined;
}

/** The record that a type definition writes in place, readonly or not. */
export function recordBodyOf({ declaration }: { declaration: Declaration }): RecordType | undefined {
  const type = declaration.kind === "type" ? (withoutReadonly(declaration.type) ?? declaration.type) : undefined;
  return type?.kind === "record" ? type : undefined;
}

/** The types reached by following type definitions' names and whatever `partsOf` gives, that lead no further. */
export function leavesOf(
  start: Scoped<TypeNode>,
  partsOf: (type: TypeNode) => TypeNode[] | undefined,
): Scoped<TypeNode>[] {
  if (start.node.kind === "builtin") return [start];
  const leaves: Scoped<TypeNode>[] = [];
  const waiting = [start];
  let seen: Set<Definition> | undefined;
  for (let next; (next = waiting.pop());) {
    const { node, scope } = next;
    const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
    if (definition?.declaration.kind === "type") {
      if (!seen?.has(definition)) waiting.push({ node: definition.declaration.type, scope: definition.scope });
      (seen ??= new Set()).add(definition);
      continue;
    }
    const parts = partsOf(node);
    if (!parts) leaves.push(next);
    else for (const part of parts.toReversed()) waiting.push({ node: part, scope });
  }
  return leaves;
}

function unionParts(type: TypeNode): TypeNode[] | undefined {
  return type.kind === "union" || type.kind === "optional" ? writtenMembers(type) : undefined;
}

function readonlyParts(type: TypeNode): TypeNode[] | undefined {
  const inner = withoutReadonly(type);
  return inner && [inner];
}

function intersectionParts(type: TypeNode): TypeNode[] | undefined {
  return type.kind === "intersection" ? type.members : undefined;
}

/** The members of a union, through names. */
export function flatMembers(type: Scoped<TypeNode>): Scoped<TypeNode>[] {
  return leavesOf(type, unionParts);
}

/** The same, and through `readonly &`. */
export function plainMembers(type: Scoped<TypeNode>): Scoped<TypeNode>[] {
  return leavesOf(type, (node) => unionParts(node) ?? readonlyParts(node));
}

/** The type behind aliases and `readonly &`; nothing for a cycle of aliases. */
export function underlying(type: Scoped<TypeNode>): Scoped<TypeNode> | undefined {
  return leavesOf(type, readonlyParts)[0];
}

/** The operands of an intersection, through names. Anything else is one operand. */
export function intersected(type: Scoped<TypeNode>): Scoped<TypeNode>[] {
  return leavesOf(type, intersectionParts);
}

/** One error type, under any name. A union of errors is not. */
export function isErrorType(type: Scoped<TypeNode>): boolean {
  return intersected(type).some(({ node }) => isBuiltin(node, "error"));
}

export function hasQualifier(body: ObjectBody, word: string): boolean {
  return body.qualifiers.some((qualifier) => qualifier.text === word);
}

export interface Members<Member> {
  /** Its own first, then the included ones that it does not override, as the compiler lists them. */
  members: Scoped<Member>[];
  /** Inclusions whose members cannot be known. */
  unknownInclusions: Scoped<Reference>[];
  /** A member was lost to a syntax error. */
  broken: boolean;
}

export function fieldsOf(
  record: Scoped<RecordType>,
): Members<RecordField> & { rest: Scoped<TypeNode> | "open" | undefined } {
  const { bodies, unknownInclusions, broken } = withInclusions(record, ({ node, scope }) =>
    node.kind === "record" ? { node, scope } : undefined,
  );
  const members = firstOfEach(
    bodies,
    (body) => body.fields,
    (field) => field.name.text,
  );
  // A record has its own rest type, or else that of a record that it includes.
  const giver = bodies.find(({ node }) => node.rest ?? !node.isClosed);
  const rest = giver && (giver.node.rest ? { node: giver.node.rest, scope: giver.scope } : "open");
  return { members, unknownInclusions, broken, rest };
}

/** None if it names no record. */
export function fieldsBroughtBy(inclusion: Scoped<Reference>): RecordField[] {
  const included = underlying(inclusion);
  if (included?.node.kind !== "record") return [];
  return fieldsOf({ node: included.node, scope: included.scope }).members.map(({ node }) => node);
}

export function methodsOf(object: Scoped<ObjectBody>): Members<Method> {
  const { bodies, ...known } = withInclusions<ObjectBody>(object, ({ node, scope }) => {
    if (node.kind === "object") return { node, scope };
    const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
    return definition?.declaration.kind === "class"
      ? { node: definition.declaration, scope: definition.scope }
      : undefined;
  });
  const keyOf = (method: Method): string => [method.name, ...method.path].map((part) => part.text).join("/");
  return { ...known, members: firstOfEach(bodies, (body) => body.methods, keyOf) };
}

/** A body and all that it includes, depth first. */
function withInclusions<Body extends { inclusions: Reference[]; broken: boolean }>(
  start: Scoped<Body>,
  asBody: (type: Scoped<TypeNode>) => Scoped<Body> | undefined,
): Omit<Members<never>, "members"> & { bodies: Scoped<Body>[] } {
  if (start.node.inclusions.length === 0) return { bodies: [start], unknownInclusions: [], broken: start.node.broken };
  const bodies = new Map<Body, Scoped<Body>>();
  const unknownInclusions: Scoped<Reference>[] = [];
  const waiting = [start];
  for (let next; (next = waiting.pop());) {
    if (bodies.has(next.node)) continue;
    bodies.set(next.node, next);
    for (const node of next.node.inclusions.toReversed()) {
      const target = underlying({ node, scope: next.scope });
      const body = target && asBody(target);
      if (body) waiting.push(body);
      else
        unknownInclusions.push(
          target?.node.kind === "reference" ? { ...target, node: target.node } : { node, scope: next.scope },
        );
    }
  }
  return { bodies: [...bodies.values()], unknownInclusions, broken: [...bodies.keys()].some((body) => body.broken) };
}

function firstOfEach<Body, Member>(
  bodies: Scoped<Body>[],
  membersOf: (body: Body) => Member[],
  keyOf: (member: Member) => string,
): Scoped<Member>[] {
  const members: Scoped<Member>[] = [];
  const keys = new Set<string>();
  for (const { node: body, scope } of bodies) {
    for (const node of membersOf(body)) {
      if (keys.add(keyOf(node)).size > members.length) members.push({ node, scope });
    }
  }
  return members;
}
