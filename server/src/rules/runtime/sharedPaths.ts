// Two services at one path of one listener.
import type { Definition } from "../../project/module";
import type { Place } from "../../project/textFile";
import { placeOf } from "../../schema/model";
import { basePathOf, listenerOf } from "../../schema/services";
import type { Service } from "../../syntax/summary";
import { defineRule } from "../kit/rule";

export const sharedPaths = defineRule({
  codes: {},

  onPackage({ walks }, report) {
    const taken = new Map<Definition, Map<string, Definition<Service>>>();
    for (const { service } of walks) {
      const listener = listenerOf(service);
      if (!listener) continue;
      const paths = taken.get(listener) ?? new Map<string, Definition<Service>>();
      const path = basePathOf(service);
      const first = paths.get(path);
      taken.set(listener, paths.set(path, first ?? service));
      if (!first) continue;
      const message = `\`${listener.declaration.name.text}\` already has a service at \`${path || "/"}\`, so it fails to start. Give this one another base path.`;
      const related = [{ place: placeOfPath(first), message: "The other service" }];
      report("STARTUP_FAILURE", placeOfPath(service), message, { related });
    }
  },
});

function placeOfPath({ declaration, scope }: Definition<Service>): Place {
  return placeOf({ node: declaration.basePath ?? declaration.keyword, scope });
}
