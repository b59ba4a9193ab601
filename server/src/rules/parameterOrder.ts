// `graphql:Context` first and `graphql:Field` second: required before version 1.6, and recommended since.
import type { Expansion } from "../schema/expansion";
import { specialParameterOf } from "../schema/mapType";
import { placeOf } from "../schema/model";
import { rankOf, sortParameters } from "./fixes/parameters";
import { gather } from "./kit/gather";
import type { Finding } from "./kit/problem";

export function checkParameterOrder({ resolvers }: Expansion): Finding[] {
  return gather(resolvers, (resolver): Finding[] => {
    const {
      node: { parameters },
      scope,
    } = resolver;
    const ranks = parameters.map(({ type }) => rankOf({ node: type, scope }));
    const index = ranks.findIndex((rank, at) => rank < (ranks[at - 1] ?? 0));
    const parameter = parameters[index];
    if (!parameter) return [];
    const kind = specialParameterOf({ node: parameter.type, scope }) ?? "";
    const position = kind === "Context" || !ranks.includes(0) ? "first" : "right after the context";
    const message = `The \`graphql:${kind}\` parameter should come ${position}, before the field's arguments. Move it there.`;
    return [
      {
        code: "PARAMETER_ORDER",
        message,
        place: placeOf({ node: parameter, scope }),
        isAdvice: true,
        fixes: (context) => sortParameters(resolver, context),
      },
    ];
  });
}
