// Names that lead to no type.
import type { Module } from "../project/module";
import type { Resolution } from "../project/resolve";
import type { Scoped } from "../project/types";
import { placeOf } from "../schema/model";
import type { Reference, TypeNode } from "../syntax/summary";
import { importPrefix } from "./fixes/imports";
import { takeSuggestions } from "./fixes/suggestions";
import { asIdentifier } from "./kit/edits";
import type { Finding } from "./kit/problem";
import { didYouMean, qualified, quoteType, similarNames } from "./kit/wording";

const ALONE = " Declare it in this file: with no Ballerina.toml, other files are not part of the program.";
const BUILT_IN_NAMES = ["string", "int", "float", "decimal", "boolean"];

export function missingType(type: Scoped<TypeNode>, resolution: Resolution): Finding | undefined {
  const { node } = type;
  const [written, place] = [quoteType(node), placeOf(type)];
  if (resolution.kind === "unresolved") {
    const message = `${written} is not on this machine, so it is not checked and the schema is not exported. ${resolution.remedy}`;
    return { code: "UNRESOLVED_TYPE", message, place };
  }
  if (resolution.kind !== "unknown" || node.kind !== "reference") return undefined;
  if (!resolution.module) {
    const message = `No module is imported as \`${node.prefix ?? ""}\`, so ${written} is unknown. Add the import to this file.`;
    return {
      code: "UNKNOWN_TYPE",
      message,
      place,
      fixes: (context) => importPrefix(type.scope, node.prefix ?? "", context),
    };
  }
  const suggestions = suggestionsFor(node, resolution.module);
  const advice =
    didYouMean(suggestions) || (resolution.module.options.isSingleFile ? ALONE : " Declare it, or correct the name.");
  return {
    code: "UNKNOWN_TYPE",
    message: `There is no type named ${written}.${advice}`,
    place,
    fixes: () => takeSuggestions(place, suggestions, (name) => qualified({ ...node, name: asIdentifier(name) })),
  };
}

function suggestionsFor({ prefix, name }: Reference, module: Module): string[] {
  const declared = module
    .definitions()
    .flatMap(({ declaration }) =>
      "isPublic" in declaration && (declaration.isPublic || prefix === undefined) ? [declaration.name.text] : [],
    );
  return similarNames(name, prefix === undefined ? [...declared, ...BUILT_IN_NAMES] : declared);
}
