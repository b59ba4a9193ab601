// An interface and its implementations must be distinct.
import type { Definition } from "../../project/module";
import { hasQualifier } from "../../project/types";
import { objectBodyOf } from "../../schema/implementations";
import { insert } from "../kit/fixing/edits";
import type { Fix } from "../kit/problem";
import { defineRule, error } from "../kit/rule";
import { quoteType } from "../kit/messages/wording";

export const interfaces = defineRule({
  codes: {
    GRAPHQL_116: error("An interface that is not distinct"),
    GRAPHQL_123: error("An implementation that is not distinct"),
  },

  onRootOrType({ type, misfits }, report) {
    for (const misfit of misfits) {
      const { reason } = misfit;
      if (reason.kind !== "non-distinct implementation") continue;
      const message = `${quoteType(misfit.type.node)} implements a GraphQL interface, so it must be distinct. Declare it as a \`distinct service class\`.`;
      report("GRAPHQL_123", misfit.place, message, { site: misfit, fixes: () => makeDistinct([reason.definition]) });
    }
    const { definition } = type;
    const body = type.kind === "interface" && definition ? objectBodyOf(definition) : undefined;
    if (!definition || !body || hasQualifier(body, "distinct")) return;
    const message = `\`${type.name}\` is a GraphQL interface, so it must be distinct. Declare it as a \`distinct service object\`.`;
    report("GRAPHQL_116", type.place, message, { fixes: () => makeDistinct([definition]) });
  },
});

/** Never safe: it changes which values belong to a type, and so `is` tests. */
export function makeDistinct(definitions: Definition[]): Fix[] {
  const edits = definitions.flatMap((definition) => {
    const body = objectBodyOf(definition);
    return body ? [insert(definition.scope.file, (body.qualifiers[0] ?? body.keyword).start, "distinct ")] : [];
  });
  const names = definitions.map(({ declaration }) => `\`${declaration.name.text}\``).join(", ");
  return [{ title: `Make ${names} distinct`, edits, isSafe: false }];
}
