// Settings that the compiler takes and the library refuses as the service starts.
import { memoise } from "../../project/caches/memo";
import type { Expansion } from "../../schema/expansion";
import { inspectedAtStart } from "../kit/reading/outputs";
import { defineRule, type Report, warning } from "../kit/rule";
import { annotatedIn, resolverSettings, serviceSettings, type Setting } from "../kit/reading/settings";

/** What `java.net.URI` refuses after a host: a character, a broken escape, a bracket in the path, a second `#`. */
const NOT_IN_URL = /[\p{Cc}\p{Z}"<>\\^`{|}]|%(?![\da-f]{2})|(?<=^[^?#]*)[[\]]|(?<=#.*)#/iu;

export const settingRanges = defineRule({
  codes: { REFUSED_SETTING: warning("A setting that stops the service from starting") },

  onRoot({ service, home: { library } }, report) {
    const settings = serviceSettings(service);
    if (settings.isAbsent) return;
    const atLeast = (least: number, group: Setting, name: string, remedy: string): void =>
      checkLeast(least, group.at(name), name, remedy, report);

    atLeast(1, settings, "maxQueryDepth", "For no limit, remove it.");
    if (!library.lacksField("queryComplexityConfig")) {
      const complexity = settings.at("queryComplexityConfig");
      atLeast(0, complexity, "maxComplexity", "For no limit, make it 0.");
      atLeast(0, complexity, "defaultFieldComplexity", "For fields that cost nothing, make it 0.");
    }
    const [answers, documents] = [settings.at("cacheConfig"), settings.at("documentCacheConfig")];
    if (!library.lacksField("documentCacheConfig") && documents.at("enabled").boolean(true)) {
      atLeast(1, documents, "maxSize", "For no cache, write `enabled: false`.");
    }
    if (answers.at("enabled").boolean(true)) {
      atLeast(1, answers, "maxSize", "For no cache, write `enabled: false`.");
      atLeast(-1, answers, "maxAge", "Give the seconds for which an answer is kept.");
    }
    checkGraphiqlPath(settings.at("graphiql"), report);
  },

  onService({ package: subject, walk }, report) {
    const faulty = annotatedIn(walk).filter(({ expansion }) => negativeComplexitiesIn(expansion).length > 0);
    if (faulty.length === 0 || subject.library.lacksField("complexity")) return;
    const inspected = inspectedAtStart(walk.service);
    for (const visit of faulty.filter(({ expansion }) => inspected.has(expansion))) {
      for (const setting of negativeComplexitiesIn(visit.expansion)) {
        const message = `A \`complexity\` of ${setting.number()} stops the service from starting. For a field that costs nothing, make it 0.`;
        report("REFUSED_SETTING", setting, message, { visit });
      }
    }
  },
});

const negativeComplexitiesIn = memoise(({ resolvers }: Expansion): Setting[] =>
  resolvers
    .filter(({ node }) => node.annotations.length > 0)
    .map((resolver) => resolverSettings(resolver).at("complexity"))
    .filter((setting) => (setting.number() ?? 0) < 0),
);

function checkLeast(
  least: number,
  setting: Setting,
  name: string,
  remedy: string,
  report: Report<typeof settingRanges>,
): void {
  const value = setting.number();
  if (value === undefined || value >= least) return;
  const message = `A \`${name}\` of ${value} stops the service from starting. ${remedy}`;
  report("REFUSED_SETTING", setting, message, { fixes: () => (name === "maxQueryDepth" ? setting.removal() : []) });
}

function checkGraphiqlPath(graphiql: Setting, report: Report<typeof settingRanges>): void {
  const path = graphiql.at("path");
  // Java drops the white space at the end of a URL.
  const fault = graphiql.at("enabled").boolean(false) && NOT_IN_URL.exec(path.string()?.trimEnd() ?? "")?.[0];
  if (!fault) return;
  const character = /^[\p{Cc}\p{Z}]/u.test(fault) ? "white space" : fault === "`" ? "a backtick" : `this \`${fault}\``;
  const message = `A URL cannot have ${character}, so this GraphiQL path stops the service from starting. Keep to letters, digits, \`-\` and \`/\`.`;
  report("REFUSED_SETTING", path, message);
}
