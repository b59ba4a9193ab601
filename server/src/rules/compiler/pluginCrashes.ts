// Valid Ballerina on which the official GraphQL plugin throws, which ends the build with no word of where.
import { annotationField } from "../../project/annotations";
import { definitionOf } from "../../project/resolve";
import type { Scoped } from "../../project/types";
import { entitiesOf } from "../../schema/implementations";
import { placeOf } from "../../schema/model";
import { isSubgraph } from "../../schema/services";
import type { Expression } from "../../syntax/summary";
import { Draft } from "../kit/fixing/draft";
import { indentAt, reindent, replace, takeSuggestions } from "../kit/fixing/edits";
import { resourceConfigOf } from "../kit/reading/prefetchName";
import type { Context, Fix } from "../kit/problem";
import { defineRule, error, type Report } from "../kit/rule";

const CRASH = "or the build ends with a crash of the GraphQL plugin";
/** The plugin reads a size as a decimal Java `int`. */
const MAX_SIZE = 2 ** 31 - 1;

export const pluginCrashes = defineRule({
  codes: { PLUGIN_CRASH: error("A form that crashes the compiler's GraphQL plugin") },

  onRootOrType({ resolvers, home }, report) {
    if (home.library.isNewerThanModelled) return;
    for (const resolver of resolvers) {
      const { node, scope } = resolver;
      // The plugin reads the setting only on a `get` method that is defined in the service's module.
      if (node.kind !== "resource" || node.name.text !== "get" || !node.body || scope.module.source !== home.source)
        continue;
      const value = annotationField(resourceConfigOf(resolver), "cacheConfig")?.value;
      if (value) checkCacheConfig({ node: value, scope }, report);
    }
  },

  onService({ package: subject, walk }, report) {
    if (!isSubgraph(walk.service) || subject.library.isNewerThanModelled) return;
    for (const { annotation, definition } of entitiesOf(walk.service.scope.module)) {
      const field = annotationField(annotation, "resolveReference");
      if (!field || field.value) continue;
      const { scope } = definition;
      const full = "resolveReference: resolveReference";
      report("PLUGIN_CRASH", { node: field, scope }, `Write this field in full, as \`${full}\`, ${CRASH}.`, {
        fixes: () => [{ title: "Write the field in full", edits: [replace(scope.file, field, full)], isSafe: true }],
      });
    }
  },
});

function checkCacheConfig(setting: Scoped<Expression>, report: Report<typeof pluginCrashes>): void {
  const { node, scope } = setting;
  // These are of the wrong type, and do not get as far as the plugin.
  if (["boolean", "number", "string", "list"].includes(node.kind)) return;
  if (node.kind !== "mapping") {
    const message = `The \`cacheConfig\` of a resolver must be written in place, as in \`{maxAge: 60}\`, ${CRASH}.`;
    return report("PLUGIN_CRASH", setting, message, { fixes: (context) => writeMapping(setting, context) });
  }
  const valueOf = (name: string): Expression | undefined =>
    node.fields.find((field) => field.kind === "named" && !field.isQuoted && field.name.text === name)?.value;
  const [enabled, size] = [valueOf("enabled"), valueOf("maxSize")];
  if (size?.kind !== "number" || (enabled?.kind === "boolean" && !enabled.value)) return;
  if (!/^0x[\da-f]+$/i.test(size.text) && !(/^\d+$/.test(size.text) && Number(size.text) > MAX_SIZE)) return;
  const decimal = String(Math.min(Number(size.text), MAX_SIZE));
  report(
    "PLUGIN_CRASH",
    { node: size, scope },
    `Write \`maxSize\` in decimal digits, and no larger than ${MAX_SIZE}, ${CRASH}.`,
    {
      fixes: () => takeSuggestions(placeOf({ node: size, scope }), [decimal]),
    },
  );
}

function writeMapping(setting: Scoped<Expression>, context: Context): Fix[] {
  const { node, scope } = setting;
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  const declaration = definition?.declaration;
  const isFixed =
    declaration?.kind === "constant" ||
    (declaration?.kind === "variable" && !declaration.qualifiers.includes("configurable"));
  if (!definition || !isFixed || declaration.value?.kind !== "mapping") return [];
  const draft = new Draft(context);
  const text = draft.copy({ node: declaration.value, scope: definition.scope }, scope);
  draft.replace(
    setting,
    reindent(text, indentAt(definition.scope.file, declaration.name.start), indentAt(scope.file, node.start)),
  );
  return draft.finish(`Write the value of \`${declaration.name.text}\` in place`);
}
