// `graphql:Context` first and `graphql:Field` second: required before version 1.6, and recommended since.
import type { Expansion } from "../schema/expansion";
import { specialParameterOf } from "../schema/mapType";
import { placeOf } from "../schema/model";
import type { Finding } from "./problem";

export function checkParameterOrder({ resolvers }: Expansion): Finding[] {
  return resolvers.flatMap(({ node: { parameters }, scope }): Finding[] => {
    const kinds = parameters.map(({ type }) => specialParameterOf({ node: type, scope }));
    const ranks = kinds.map((kind) => (kind === "Context" ? 0 : kind === "Field" ? 1 : 2));
    const index = ranks.findIndex((rank, at) => rank < (ranks[at - 1] ?? 0));
    const parameter = parameters[index];
    if (!parameter) return [];
    const position = kinds[index] === "Context" || !kinds.includes("Context") ? "first" : "right after the context";
    const message = `The \`graphql:${kinds[index] ?? ""}\` parameter should come ${position}, before the field's arguments. Move it there.`;
    return [{ code: "PARAMETER_ORDER", message, place: placeOf({ node: parameter, scope }), isAdvice: true }];
  });
}
