// What kind of method something is and what it is called, for the fixes that change either.
import type { Scoped } from "../../../project/types";
import type { Method, Span } from "../../../syntax/summary";
import { capitalised, pascalCase } from "./identifiers";
import type { Context, Edit, Fix } from "../problem";
import { ownerOf, relativesOf } from "./signatures";
import { nameOfMethod } from "../messages/wording";

export function isSubscription({ kind, name }: Method): boolean {
  return kind === "resource" && name.text === "subscribe";
}

/** A free name for a resource: its path, or else its accessor and path, as in `deleteBook`. */
export function methodNameFor(method: Scoped<Method>): string | undefined {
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

export function joinedPath({ node: { path }, scope }: Scoped<Method>): string {
  const [first, ...rest] = path.map((segment) => scope.file.textOf(segment).replace(/^'/, path.length > 1 ? "" : "'"));
  return `${first ?? ""}${rest.map(capitalised).join("")}`;
}

export function fromAccessorToPath({ name, path }: Method): Span {
  return { start: name.start, end: (path.at(-1) ?? name).end };
}

export function inEachRelative(
  method: Scoped<Method>,
  context: Context,
  title: string,
  edit: (relative: Scoped<Method>) => Edit[],
): Fix[] {
  return [{ title, edits: relativesOf(method, context.package).flatMap(edit), isSafe: false }];
}

/** Equal for two methods that one object cannot both have. */
export function keyOfMethod(method: Method): string {
  return `${method.kind === "resource" ? method.name.text : ""} ${method.kind} ${nameOfMethod(method)}`;
}
