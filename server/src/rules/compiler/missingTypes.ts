// Names that lead to no type.
import type { Module } from "../../project/module";
import type { Resolution } from "../../project/resolve";
import type { Misfit } from "../../schema/expansion";
import { placeOf } from "../../schema/model";
import type { Reference } from "../../syntax/summary";
import { asIdentifier, takeSuggestions } from "../kit/edits";
import { importPrefix } from "../kit/imports";
import type { Fix } from "../kit/problem";
import { defineRule, error, type Report, warning } from "../kit/rule";
import { didYouMean, qualified, quoteType, similarNames } from "../kit/wording";

const ALONE = " Declare it in this file: with no Ballerina.toml, other files are not part of the program.";
const BUILT_IN_NAMES = ["string", "int", "float", "decimal", "boolean"];

export const missingTypes = defineRule({
  codes: {
    UNKNOWN_TYPE: error("A type that is not declared"),
    UNRESOLVED_TYPE: warning("A type that is not on this machine", { blocksExport: true }),
  },

  onRootOrType({ misfits }, report) {
    for (const site of misfits) if (site.reason.kind === "missing") explain(site, site.reason.resolution, report);
  },
});

function explain(site: Misfit, resolution: Resolution, report: Report<typeof missingTypes>): void {
  const { node, scope } = site.type;
  const [written, place] = [quoteType(node), placeOf(site.type)];
  if (resolution.kind === "unresolved") {
    const message = `${written} is not on this machine, so it is not checked and the schema is not exported. ${resolution.remedy}`;
    return report("UNRESOLVED_TYPE", place, message, { site });
  }
  if (resolution.kind !== "unknown" || node.kind !== "reference") return;
  if (!resolution.module) {
    const { prefix = "" } = node;
    const message = `No module is imported as \`${prefix}\`, so ${written} is unknown. Add the import to this file.`;
    return report("UNKNOWN_TYPE", place, message, { site, fixes: (context) => importPrefix(scope, prefix, context) });
  }
  const suggestions = suggestionsFor(node, resolution.module);
  const advice =
    didYouMean(suggestions) || (resolution.module.options.isSingleFile ? ALONE : " Declare it, or correct the name.");
  const fixes = (): Fix[] =>
    takeSuggestions(place, suggestions, (name) => qualified({ ...node, name: asIdentifier(name) }));
  report("UNKNOWN_TYPE", place, `There is no type named ${written}.${advice}`, { site, fixes });
}

function suggestionsFor({ prefix, name }: Reference, module: Module): string[] {
  const declared = module
    .definitions()
    .flatMap(({ declaration }) =>
      "isPublic" in declaration && (declaration.isPublic || prefix === undefined) ? [declaration.name.text] : [],
    );
  return similarNames(name, prefix === undefined ? [...declared, ...BUILT_IN_NAMES] : declared);
}
