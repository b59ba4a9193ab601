// An error type in a union that the compiler takes for data.
import type { Scoped } from "../../project/types";
import type { TypeNode } from "../../syntax/summary";
import { Draft } from "../kit/fixing/draft";
import { capitalised } from "../kit/fixing/identifiers";
import type { Context, Fix } from "../kit/problem";
import { defineRule } from "../kit/rule";
import { inVersion } from "../kit/messages/versions";
import { quoteType } from "../kit/messages/wording";
import { types } from "./types";
import { unions } from "./unions";

const REMEDY = "Write `error` in its place: the resolver can still return the same errors.";

export const keptErrors = defineRule({
  codes: { ...unions.codes, ...types.codes },

  onRootOrType({ misfits, surprises, home: { library } }, report) {
    for (const misfit of misfits) {
      const { type, reason } = misfit;
      if (reason.kind !== "kept error") continue;
      const fault = `the compiler takes ${quoteType(type.node)} for data`;
      const message =
        reason.why === "named"
          ? inVersion(library, "refusesNamedErrors", `${fault}, as it does any error type with a name`, REMEDY)
          : `${fault}, as it does any error type that is made with \`&\`, and refuses this union. ${REMEDY}`;
      report(reason.isBesideStream ? "GRAPHQL_125" : "GRAPHQL_110", type, capitalised(message), {
        site: misfit,
        fixes: (context) => widen(type, context),
      });
    }
    for (const surprise of surprises.filter(({ kind }) => kind === "perhaps kept error")) {
      const { type } = surprise;
      const message = `${quoteType(type.node)} comes from an error type that is made with \`&\`, so the compiler may take it for data and refuse this union. ${REMEDY}`;
      report("MAY_NOT_COMPILE", type, message, { site: surprise, fixes: (context) => widen(type, context) });
    }
  },
});

function widen(type: Scoped<TypeNode>, context: Context): Fix[] {
  const draft = new Draft(context);
  draft.replace(type, "error");
  return draft.finish("Write `error` in its place");
}
