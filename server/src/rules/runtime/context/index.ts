// What resolvers take from the context of a request, and nothing has put there.
import { Values } from "../../../project/values";
import { defineRule, warning } from "../../kit/rule";
import { emptyLoaders } from "./dispatch";
import { entriesOf } from "./entries";
import { flowOf } from "./flow";
import { ATTRIBUTES, LOADERS, missingKeys, type Warning } from "./keys";

/** Every warning starts from one of these calls. Without any, no resolver's body has to be read. */
const CLUES = [...ATTRIBUTES.readers, ...LOADERS.readers].map((method) => `.${method}(`);

export const context = defineRule({
  codes: {
    CONTEXT_KEY: warning("A context key that nothing sets"),
    DATA_LOADER: warning("A data loader that is not registered, or has no results"),
  },

  onPackageBodies({ package: subject, walks }, report) {
    if (!subject.files.some(({ bodies }) => CLUES.some((clue) => bodies.mentions(clue)))) return;
    const values = new Values(subject);
    const flows = walks.filter((walk) => entriesOf(walk).holders.length > 0).map((walk) => flowOf(walk, values));
    const reportAll = (code: "CONTEXT_KEY" | "DATA_LOADER", warnings: Warning[]): void => {
      for (const { place, message, ...details } of warnings) report(code, place, message, details);
    };
    reportAll("CONTEXT_KEY", missingKeys(ATTRIBUTES, flows, values));
    reportAll("DATA_LOADER", [...missingKeys(LOADERS, flows, values), ...emptyLoaders(flows, values)]);
  },
});
