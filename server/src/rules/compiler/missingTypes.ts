// Names that lead to no type, or to one that their module may not use.
import { type Definition, isType, type Module, type Scope } from "../../project/module";
import { moduleIdOf, type Resolution, resolve } from "../../project/resolve";
import type { Scoped } from "../../project/types";
import type { Site } from "../../schema/expansion";
import { placeOf, placeOfName } from "../../schema/model";
import { graphqlMarkOf, includedBy } from "../../schema/services";
import { tokenAfter } from "../../syntax/recovery/tokens";
import type { Reference, TypeNode } from "../../syntax/summary";
import { insert, takeSuggestions } from "../kit/fixing/edits";
import { asIdentifier } from "../kit/fixing/identifiers";
import { importPrefix } from "../kit/fixing/imports";
import { definitionsNear } from "../kit/messages/nameIndex";
import type { Context, Fix } from "../kit/problem";
import { defineRule, error, type Report, warning } from "../kit/rule";
import { didYouMean, notImported, qualified, quoteType, similarNames } from "../kit/messages/wording";
import { declareType } from "./declareType";

const ALONE = " Declare it in this file: with no Ballerina.toml, other files are not part of the program.";
const BUILT_IN_NAMES = ["string", "int", "float", "decimal", "boolean"];

export const missingTypes = defineRule({
  codes: {
    UNKNOWN_TYPE: error("A type that is not declared"),
    PRIVATE_TYPE: error("A type that its module does not make public"),
    UNRESOLVED_TYPE: warning("A type that is not on this machine", { blocksExport: true }),
  },

  onRootOrType({ misfits, type: { definition } }, report) {
    for (const site of misfits)
      if (site.reason.kind === "missing") explain(site.type, site.reason.resolution, report, site);
    if (definition?.declaration.kind === "class")
      checkNames(definition.declaration.inclusions, definition.scope, report);
  },

  onRoot({ service }, report) {
    checkNames(includedBy(service.declaration), service.scope, report);
    const mark = graphqlMarkOf(service);
    if (!mark || service.declaration.form !== "declaration") return;
    if (moduleIdOf(mark.scope, mark.node) === undefined) {
      checkNames([mark.node], mark.scope, report);
      return;
    }
    if (mark.node.name === "Listener") return;
    const right = [qualified({ ...mark.node, name: "Listener" })];
    const message = `There is no listener named ${quoteType(mark.node)}.${didYouMean(right)}`;
    report("UNKNOWN_TYPE", mark, message, { fixes: () => takeSuggestions(placeOf(mark), right) });
  },
});

/** For names that give the schema no field, so that it is whole even if they are not on this machine. */
function checkNames(references: Reference[], scope: Scope, report: Report<typeof missingTypes>): void {
  for (const node of references) {
    const resolution = resolve(scope, node);
    if (resolution.kind !== "unresolved") explain({ node, scope }, resolution, report);
  }
}

function explain(
  type: Scoped<TypeNode>,
  resolution: Resolution,
  report: Report<typeof missingTypes>,
  site?: Site,
): void {
  const { node, scope } = type;
  const [written, place] = [quoteType(node), placeOf(type)];
  if (resolution.kind === "unresolved") {
    const names =
      resolution.module && node.kind === "reference"
        ? suggestionsFor(node, resolution.module).map((name) => qualified({ ...node, name }))
        : [];
    const message = `${written} is not on this machine, so it is not checked and the schema is not exported. ${resolution.remedy}${didYouMean(names)}`;
    return report("UNRESOLVED_TYPE", place, message, { site, fixes: () => takeSuggestions(place, names) });
  }
  if (resolution.kind === "private") {
    const { definition } = resolution;
    const message = `${written} is not public, so only its own module can name it. Declare \`${definition.declaration.name.text}\` with \`public\`.`;
    const related = [{ place: placeOfName(definition), message: "Declared here" }];
    return report("PRIVATE_TYPE", place, message, { site, related, fixes: () => makePublic(definition) });
  }
  if (resolution.kind !== "unknown" || node.kind !== "reference") return;
  if (!resolution.module) {
    const { prefix = "" } = node;
    const fixes = (context: Context): Fix[] => importPrefix(scope, prefix, context);
    return report("UNKNOWN_TYPE", place, notImported(prefix, written), { site, fixes });
  }
  const suggestions = suggestionsFor(node, resolution.module);
  const advice =
    didYouMean(suggestions) || (resolution.module.options.isSingleFile ? ALONE : " Declare it, or correct the name.");
  const { module } = resolution;
  // A name in lower case that is near another is a slip of the finger.
  const mayBeNew = suggestions.length === 0 || !/^[a-z]/.test(node.name);
  const fixes = (context: Context, onlySafe?: boolean): Fix[] => [
    ...takeSuggestions(place, suggestions, (name) => qualified({ ...node, name: asIdentifier(name) })),
    ...(mayBeNew && !onlySafe ? declareType({ node, scope }, module, context) : []),
  ];
  report("UNKNOWN_TYPE", place, `There is no type named ${written}.${advice}`, { site, fixes });
}

function suggestionsFor({ prefix, name }: Reference, module: Module): string[] {
  const declared = definitionsNear(module, name)
    .filter(isType)
    .flatMap(({ declaration }) => (declaration.isPublic || prefix === undefined ? [declaration.name.text] : []));
  // These are so short that any new name, such as `Thing`, is a few edits from one of them.
  const builtIn = BUILT_IN_NAMES.filter((one) => prefix === undefined && one.startsWith(name.charAt(0).toLowerCase()));
  return similarNames(name, [...declared, ...builtIn]);
}

function makePublic({ declaration, scope: { file } }: Definition): Fix[] {
  const metadata = declaration.annotations.at(-1) ?? declaration.documentation;
  const start = tokenAfter(file.text, metadata?.end ?? declaration.start)?.start ?? declaration.start;
  return [
    { title: `Make \`${declaration.name.text}\` public`, edits: [insert(file, start, "public ")], isSafe: false },
  ];
}
