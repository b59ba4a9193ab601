// Fixes that change what kind of method something is, or what it is called.
import type { Scoped } from "../../project/types";
import { splitUnion } from "../../schema/members";
import { tokenAfter } from "../../syntax/recovery/tokens";
import type { Method, PathSegment, Span } from "../../syntax/summary";
import type { Context, Edit, Fix } from "../kit/problem";
import { nameOfMethod } from "../kit/wording";
import { insertParameter, rankOf } from "./parameters";
import { ownerOf, relativesOf } from "./signatures";
import { capitalised, insert, pascalCase, remove, replace, tokensIn } from "../kit/edits";

const READING_ACCESSORS = /^(get|query|read|fetch|find|list|head)/i;

/** The likeliest first: a stream can only be a subscription, and `post` or `delete` change something. */
export function correctRootAccessor(method: Scoped<Method>, context: Context): Fix[] {
  const { node, scope } = method;
  const returned = node.returnType && splitUnion({ node: node.returnType, scope }).data[0];
  if (returned?.kind === "stream") return useAccessor(method, "subscribe", context);
  const [query, mutation] = [useAccessor(method, "get", context), makeRemote(method, context)];
  return READING_ACCESSORS.test(node.name.text) ? [...query, ...mutation] : [...mutation, ...query];
}

/** Of a resource or a remote method. */
export function useAccessor(method: Scoped<Method>, accessor: string, context: Context): Fix[] {
  const path = nameOfMethod(method.node);
  const isTaken = (other: Method): boolean =>
    other.kind === "resource" && other.name.text === accessor && nameOfMethod(other) === path;
  if (ownerOf(method)?.node.methods.some(isTaken)) return [];
  return inEachRelative(method, context, `Make it \`resource function ${accessor} ${path}\``, ({ node, scope }) =>
    node.kind === "resource"
      ? [replace(scope.file, node.name, accessor)]
      : [replace(scope.file, node.keyword, "resource"), insert(scope.file, node.name.start, `${accessor} `)],
  );
}

function makeRemote(method: Scoped<Method>, context: Context): Fix[] {
  const name = methodNameFor(method);
  if (name === undefined) return [];
  return inEachRelative(method, context, `Make it the mutation \`remote function ${name}\``, ({ node, scope }) => [
    replace(scope.file, node.keyword, "remote"),
    replace(scope.file, fromAccessorToPath(node), name),
  ]);
}

export function makeOrdinary(method: Scoped<Method>): Fix[] {
  const { node, scope } = method;
  const name = node.kind === "resource" ? methodNameFor(method) : scope.file.textOf(node.name);
  if (name === undefined) return [];
  const edits = [remove(scope.file, node.keyword), replace(scope.file, fromAccessorToPath(node), name)];
  return [{ title: "Make it an ordinary method", edits, isSafe: false }];
}

/** A free name for a resource: its path, or else its accessor and path, as in `deleteBook`. */
function methodNameFor(method: Scoped<Method>): string | undefined {
  const { node } = method;
  if (node.path.some(({ kind }) => kind !== "name")) return undefined;
  const { methods = [], fields = [] } = ownerOf(method)?.node ?? {};
  const taken = [...methods.filter(({ kind }) => kind !== "resource"), ...fields].map(({ name }) => name.text);
  const path = joinedPath(method);
  const names = [path, `${node.name.text}${pascalCase(path)}`];
  // `post book` and `delete book` cannot both be `book`.
  const isShared = methods.some((other) => other !== node && nameOfMethod(other) === nameOfMethod(node));
  return names.slice(isShared ? 1 : 0).find((name) => !taken.includes(name.replace(/^'/, "")));
}

export function joinPath(method: Scoped<Method>, context: Context): Fix[] {
  if (method.node.path.some(({ kind }) => kind !== "name")) return [];
  const name = joinedPath(method);
  return inEachRelative(method, context, `Rename it to \`${name}\``, ({ node, scope }) => [
    replace(scope.file, { start: node.path[0]?.start ?? 0, end: fromAccessorToPath(node).end }, name),
  ]);
}

function joinedPath({ node: { path }, scope }: Scoped<Method>): string {
  const [first, ...rest] = path.map((segment) => scope.file.textOf(segment).replace(/^'/, path.length > 1 ? "" : "'"));
  return `${first ?? ""}${rest.map(capitalised).join("")}`;
}

/** `get book/[int id]()` becomes `get book(int id)`, and `[string... names]` an array. */
export function makePathParametersOrdinary(method: Scoped<Method>, context: Context): Fix[] {
  const { path } = method.node;
  if (path[0]?.kind !== "name" || path.some((one) => one.kind !== "name" && !asParameter({ ...method, node: one }))) {
    return [];
  }
  return inEachRelative(method, context, "Take the path parameters as arguments", ({ node, scope }) => {
    const moved = node.path.flatMap((segment, index) => {
      const span = { start: node.path[index - 1]?.end ?? segment.start, end: segment.end };
      return segment.kind === "name" ? [] : [{ span, text: asParameter({ node: segment, scope }) }];
    });
    const index = node.parameters.findIndex((one) => one.kind !== "required" || rankOf({ node: one.type, scope }) > 1);
    const parameters = moved.map(({ text }) => text).join(", ");
    return [
      ...moved.map(({ span }) => replace(scope.file, span, "")),
      insertParameter(scope.file, node, index, parameters),
    ];
  });
}

/** Nothing for a segment that has a type and no name. */
function asParameter({ node, scope: { file } }: Scoped<PathSegment>): string | undefined {
  const inner = { start: node.start + 1, end: node.end - 1 };
  const [before, name] = [...tokensIn(file, inner)].slice(-2);
  if (!before || name?.kind !== "word" || before.text === ":" || before.text === "|") return undefined;
  const start = tokenAfter(file.text, inner.start)?.start;
  return file.text.slice(start, name.end).replace(/\s*\.\.\.\s*/, "[] ");
}

function fromAccessorToPath({ name, path }: Method): Span {
  return { start: name.start, end: (path.at(-1) ?? name).end };
}

function inEachRelative(
  method: Scoped<Method>,
  context: Context,
  title: string,
  edit: (relative: Scoped<Method>) => Edit[],
): Fix[] {
  return [{ title, edits: relativesOf(method, context.package).flatMap(edit), isSafe: false }];
}
