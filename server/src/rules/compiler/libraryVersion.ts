// What the package's release of the library does not take, though the latest does.
import { annotationFields, findAnnotation } from "../../project/annotations";
import type { Library } from "../../project/library/version";
import { MISSING_FIELDS, OLDEST_RELEASE, type Quirk } from "../../project/library/history";
import type { Scope } from "../../project/module";
import { definitionOf, GRAPHQL } from "../../project/resolve";
import type { Annotation, Argument, ListenerConstruction } from "../../syntax/summary";
import { removeSetting } from "../kit/fixing/annotations";
import { capitalised } from "../kit/fixing/identifiers";
import { defineRule, error, type Report } from "../kit/rule";
import { inVersion } from "../kit/messages/versions";
import { listenerConstructionsIn, listeners } from "./listeners";

export const libraryVersion = defineRule({
  codes: {
    ...listeners.codes,
    NOT_IN_VERSION: error("A setting that this version of the library does not have"),
    OLD_LIBRARY: {
      title: "A version of the library that is older than those modelled",
      severity: "information",
      blocksExport: false,
    },
  },

  onPackage({ package: { library }, walks: [first] }, report) {
    if (!first || !library.isOlderThanModelled) return;
    const { declaration, scope } = first.service;
    const message =
      `This package ${library.isPinned ? "uses" : "seems to use"} ballerina/graphql ${library.version}. Its schemas are ` +
      `worked out as for ${OLDEST_RELEASE}, the oldest version that we model, so the service may differ in details, ` +
      "such as default values. If it is built with a later version, set `libraryVersion`.";
    report("OLD_LIBRARY", { node: declaration.keyword, scope }, message);
  },

  onService({ walk: { service } }, report) {
    const { declaration, scope } = service;
    const { library } = scope.module;
    const annotation = findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig");
    if (!annotation) return;
    checkFields(annotation, scope, library, report);
    if (annotation.name.prefix === "graphql" || !applies(library, "overlooksOtherPrefix")) return;
    const fault = "the compiler knows this annotation only as `@graphql:ServiceConfig`, and adds a second one";
    const message = inVersion(library, "overlooksOtherPrefix", fault, "Import the module without `as`.");
    report("MAY_NOT_COMPILE", { node: annotation.name, scope }, capitalised(message));
  },

  onRootOrType({ methods, home: { library } }, report) {
    for (const { node, scope } of methods) {
      const annotation = findAnnotation(scope, node.annotations, GRAPHQL, "ResourceConfig");
      if (annotation) checkFields(annotation, scope, library, report);
    }
  },

  onDeclaration(definition, report) {
    const { scope } = definition;
    for (const { expression, locals } of listenerConstructionsIn(definition)) {
      const [port, option] = expression.arguments;
      const refusal = port && option && refusalOf(port, locals, scope);
      if (!refusal) continue;
      const { library } = scope.module;
      const message = capitalised(inVersion(library, ...refusal));
      report(library.certainlyHas(refusal[0]) ? "GRAPHQL_109" : "MAY_NOT_COMPILE", { node: port, scope }, message);
    }
  },
});

/** Of an older version, we say only what we assume. */
function applies(library: Library, quirk: Quirk): boolean {
  return library.has(quirk) && !library.isOlderThanModelled;
}

function checkFields(
  annotation: Annotation,
  scope: Scope,
  library: Library,
  report: Report<typeof libraryVersion>,
): void {
  for (const field of annotationFields(annotation)) {
    const { name } = field;
    const quirk = MISSING_FIELDS.get(name.text);
    if (!quirk || !applies(library, quirk)) continue;
    const message = inVersion(
      library,
      quirk,
      `there is no setting \`${name.text}\``,
      "Remove it, or change the version.",
    );
    report(
      library.certainlyHas(quirk) ? "NOT_IN_VERSION" : "MAY_NOT_COMPILE",
      { node: name, scope },
      capitalised(message),
      {
        fixes: () => [
          { title: `Remove \`${name.text}\``, edits: removeSetting(scope, annotation, field), isSafe: false },
        ],
      },
    );
  }
}

/** For the first argument of a listener that also has options. */
function refusalOf(
  { name, value }: Argument,
  locals: ListenerConstruction["locals"],
  scope: Scope,
): [quirk: Quirk, fault: string, remedy: string] | undefined {
  const { library } = scope.module;
  if (name !== undefined) {
    if (!applies(library, "crashesOnNamedPort")) return undefined;
    return [
      "crashesOnNamedPort",
      "the compiler crashes on a listener with options whose first argument is named",
      "Give the port first, without its name.",
    ];
  }
  if (value.kind !== "reference") return undefined;
  if (applies(library, "wantsLiteralPort")) {
    return [
      "wantsLiteralPort",
      "listener options go only with a port that is a number written in place",
      "Write the number here.",
    ];
  }
  const local = locals.find((one) => value.prefix === undefined && one.name === value.name);
  const isRefused = local ? local.isParameter : definitionOf(scope, value)?.declaration.kind === "constant";
  if (!isRefused || !applies(library, "refusesConstantPort")) return undefined;
  return [
    "refusesConstantPort",
    "listener options do not go with a port that is a constant or a parameter",
    "Put the port in a variable of type `int`.",
  ];
}
