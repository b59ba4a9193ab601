import { hasQualifier } from "../project/types";
import type { Expansion } from "../schema/expansion";
import { objectBodyOf } from "../schema/implementations";
import { makeDistinct } from "./fixes/qualifiers";
import type { Finding } from "./kit/problem";

export function checkInterface({ type }: Expansion): Finding[] {
  const { definition } = type;
  const body = type.kind === "interface" && definition ? objectBodyOf(definition) : undefined;
  if (!definition || !body || hasQualifier(body, "distinct")) return [];
  const message = `\`${type.name}\` is a GraphQL interface, so it must be distinct. Declare it as a \`distinct service object\`.`;
  return [{ code: "GRAPHQL_116", message, place: type.place, fixes: () => makeDistinct([definition]) }];
}
