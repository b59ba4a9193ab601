// A `# + name -` entry that the library does not find, because of a quote that it has or lacks.
import { docsOf } from "../../project/documentation";
import type { Library } from "../../project/library/version";
import type { Scoped } from "../../project/types";
import { type Described, isSpeltAsSought } from "../../schema/descriptions";
import { isArgument } from "../../schema/fields";
import type { Metadata, Name } from "../../syntax/summary";
import { replace } from "../kit/fixing/edits";
import type { Fix } from "../kit/problem";
import { defineRule, type Report } from "../kit/rule";
import { documentation } from "./documentation";

export const quotedNames = defineRule({
  codes: documentation.codes,

  onRootOrType({ resolvers, record, role, type: { definition }, home: { library } }, report) {
    for (const resolver of resolvers.filter(({ node }) => node.documentation)) {
      const parameters = resolver.node.parameters.filter((parameter) => isArgument(resolver.scope, parameter));
      checkEntries(resolver, parameters, "argument", library, report);
    }
    if (!record || role !== "output" || !definition?.declaration.documentation) return;
    const fields = record.fields.map(({ node }) => node);
    checkEntries({ node: definition.declaration, scope: definition.scope }, fields, "field", library, report);
  },
});

function checkEntries(
  { node: owner, scope }: Scoped<Metadata>,
  members: { name: Name }[],
  what: Described,
  library: Library,
  report: Report<typeof quotedNames>,
): void {
  const { parameters } = docsOf(owner);
  for (const { name } of members) {
    const entry = parameters.get(name.text);
    if (!entry?.text || isSpeltAsSought(entry, name, what)) continue;
    const quote = entry.hasQuote ? "" : "'";
    const verb = library.likelyHas("keepsQuoteInDocumentation") ? "does" : "may";
    const how = what === "field" ? "an output field by its name without a quote" : "an argument by its name as written";
    const message = `This ${verb} not reach the schema: the library looks up ${how}. Write \`# + ${quote}${name.text} - …\`.`;
    const fixes = (): Fix[] => {
      const text = scope.file.textOf(entry.span).replace(/(?!\s)(?<=\+\s*)'?/, quote);
      return [
        {
          title: `${quote ? "Add" : "Remove"} the quote`,
          edits: [replace(scope.file, entry.span, text)],
          isSafe: false,
        },
      ];
    };
    report("LOST_DOCUMENTATION", { node: entry.span, scope }, message, { isAdvice: true, fixes });
  }
}
