// Resource paths, and the names of fields.
import { between } from "../project/spans";
import type { Expansion, Resolver } from "../schema/expansion";
import { placeOf, type SourcePlace } from "../schema/model";
import { isSubscription } from "./accessors";
import { joinPath, makePathParametersOrdinary } from "./fixes/methods";
import { gather } from "./kit/gather";
import type { Finding } from "./kit/problem";
import { nameOfMethod } from "./kit/wording";

export function checkPaths({ resolvers, record, role, type }: Expansion): Finding[] {
  const fields = role === "output" ? type.fields : [];
  return record
    ? gather(fields, ({ name, place }) => checkName(name, place))
    : gather(resolvers, (resolver) => checkPath(resolver, !type.definition));
}

function checkPath(resolver: Resolver, isRoot: boolean): Finding[] {
  const { node: method, scope } = resolver;
  const { path } = method;
  const [first, last] = [path[0], path.at(-1)];
  if (!first || !last) return checkName(method.name.text, placeOf({ node: method.name, scope }));
  if (isRoot && isSubscription(method) && path.length > 1) {
    const message = `A subscription is a single field, so its path cannot have several segments. Give \`${nameOfMethod(method)}\` one name.`;
    return [
      {
        code: "GRAPHQL_124",
        message,
        place: { file: scope.file, span: between(first, last) },
        fixes: (context) => joinPath(resolver, context),
      },
    ];
  }
  return gather(path, (segment): Finding[] => {
    const place = placeOf({ node: segment, scope });
    if (segment.kind === "name") return checkName(segment.text, place);
    return segment.kind === "dot"
      ? [{ code: "GRAPHQL_118", message: "A GraphQL field needs a name. Replace `.` with one.", place }]
      : [
          {
            code: "GRAPHQL_117",
            message: "GraphQL has no path parameters. Make this an ordinary parameter of the method.",
            place,
            fixes: (context) => makePathParametersOrdinary(resolver, context),
          },
        ];
  });
}

function checkName(name: string, place: SourcePlace): Finding[] {
  if (!name.startsWith("__")) return [];
  const message = `\`${name}\` starts with two underscores, which GraphQL keeps for introspection. Rename it.`;
  return [{ code: "GRAPHQL_111", message, place }];
}
