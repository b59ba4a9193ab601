// Where an upload may be taken.
import type { Visit } from "../../schema/walk";
import { defineRule, error } from "../kit/rule";
import { hopsTo } from "../kit/messages/wayFromResolver";

export const uploads = defineRule({
  codes: {
    GRAPHQL_119: error("An upload outside a mutation"),
    GRAPHQL_120: error("Uploads in nested lists"),
  },

  onService({ walk }, report) {
    for (const { step: site, visit } of walk.uploads) {
      // The compiler counts the lists around an upload through every record on the way from the parameter.
      let { dimensions } = site;
      for (let outer: Visit | undefined = visit; outer?.step?.role === "input"; outer = outer.parent) {
        dimensions += outer.step.dimensions;
      }
      if (dimensions > 1) {
        const message = "Uploads cannot be in a list of lists. Take one flat `graphql:Upload[]`.";
        report("GRAPHQL_120", site.place, message, { site, visit });
      }
      const method = site.hop?.method ?? hopsTo(visit).findLast((hop) => hop.method)?.method;
      if (method?.kind === "resource") {
        const message = "Only a mutation can take an upload. Take it in a `remote function` of the service.";
        report("GRAPHQL_119", site.place, message, { site, visit });
      }
    }
  },
});
