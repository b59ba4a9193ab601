// Resource paths, and the names of fields.
import { between } from "../../project/spans";
import type { Place } from "../../project/textFile";
import type { Scoped } from "../../project/types";
import type { Resolver } from "../../schema/expansion";
import { placeOf } from "../../schema/model";
import { tokenAfter } from "../../syntax/recovery/tokens";
import type { Method, PathSegment } from "../../syntax/summary";
import { replace, tokensIn } from "../kit/fixing/edits";
import { fromAccessorToPath, inEachRelative, isSubscription, joinedPath } from "../kit/fixing/methods";
import { insertParameter, rankOf } from "../kit/fixing/parameters";
import type { Context, Fix } from "../kit/problem";
import { defineRule, error, type Report } from "../kit/rule";
import { nameOfMethod } from "../kit/messages/wording";

export const paths = defineRule({
  codes: {
    GRAPHQL_111: error("A field name that starts with two underscores"),
    GRAPHQL_117: error("A path parameter"),
    GRAPHQL_118: error("A resource path with no name"),
    GRAPHQL_124: error("A subscription with a hierarchical path"),
  },

  onRootOrType({ resolvers, record, role, type }, report) {
    if (record && role === "output") for (const { name, place } of type.fields) checkName(name, place, report);
    for (const resolver of resolvers) checkPath(resolver, !type.definition, report);
  },
});

function checkPath(resolver: Resolver, isRoot: boolean, report: Report<typeof paths>): void {
  const { node: method, scope } = resolver;
  const { path } = method;
  const [first, last] = [path[0], path.at(-1)];
  if (!first || !last) return checkName(method.name.text, placeOf({ node: method.name, scope }), report);
  if (isRoot && isSubscription(method) && path.length > 1) {
    const message = `A subscription is a single field, so its path cannot have several segments. Give \`${nameOfMethod(method)}\` one name.`;
    return report("GRAPHQL_124", { node: between(first, last), scope }, message, {
      fixes: (context) => joinPath(resolver, context),
    });
  }
  for (const segment of path) {
    const place = placeOf({ node: segment, scope });
    if (segment.kind === "name") checkName(segment.text, place, report);
    else if (segment.kind === "dot")
      report("GRAPHQL_118", place, "A GraphQL field needs a name. Replace `.` with one.");
    else {
      const message = "GraphQL has no path parameters. Make this an ordinary parameter of the method.";
      report("GRAPHQL_117", place, message, { fixes: (context) => makePathParametersOrdinary(resolver, context) });
    }
  }
}

function checkName(name: string, place: Place, report: Report<typeof paths>): void {
  if (!name.startsWith("__")) return;
  report(
    "GRAPHQL_111",
    place,
    `\`${name}\` starts with two underscores, which GraphQL keeps for introspection. Rename it.`,
  );
}

function joinPath(method: Scoped<Method>, context: Context): Fix[] {
  if (method.node.path.some(({ kind }) => kind !== "name")) return [];
  const name = joinedPath(method);
  return inEachRelative(method, context, `Rename it to \`${name}\``, ({ node, scope }) => [
    replace(scope.file, { start: node.path[0]?.start ?? 0, end: fromAccessorToPath(node).end }, name),
  ]);
}

/** `get book/[int id]()` becomes `get book(int id)`, and `[string... names]` an array. */
function makePathParametersOrdinary(method: Scoped<Method>, context: Context): Fix[] {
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
  return file.text.slice(start, name.end).replace(/(?<!\s)\s*\.\.\.\s*/, "[] ");
}
