// Annotations that the compiler refuses. Passed over, they would leave a schema with no `ID`, or with no entity.
import { ANNOTATIONS, type LibraryAnnotation, own } from "../../../project/library/api";
import type { Definition, Scope } from "../../../project/module";
import { GRAPHQL, moduleIdOf, SUBGRAPH } from "../../../project/resolve";
import { isSubgraph } from "../../../schema/services";
import type { Annotation } from "../../../syntax/summary";
import { defineRule, error, type Report } from "../../kit/rule";
import { qualified } from "../../kit/messages/wording";
import { checkAnnotationFields } from "./fields";
import { checkAnnotationName } from "./names";

/** Where an annotation stands, in the words of an annotation's declaration. */
type Point = "service" | "type" | "class" | "const" | "object function" | "parameter" | "return" | "record field";

const WHERE_IT_GOES: Record<string, string> = {
  ServiceConfig: "above a service",
  Subgraph: "above a service",
  ResourceConfig: "above a resolver",
  InterceptorConfig: "above an interceptor's class",
  Entity: "above a record type or a service class",
  ID: "before the type of a parameter or of a record's field, or after `returns`",
};

export const annotations = defineRule({
  codes: {
    UNKNOWN_ANNOTATION: error("An annotation that is not declared"),
    INVALID_ANNOTATION: error("An annotation in the wrong place, or with a wrong field"),
  },

  onRootOrType({ type: { definition }, resolvers, record }, report) {
    if (definition) checkDefinition(definition, report);
    for (const { node, scope } of record?.fields ?? []) check(node.annotations, scope, "record field", report);
    for (const { node, scope } of resolvers) {
      check(node.annotations, scope, "object function", report);
      check(node.returnAnnotations, scope, "return", report);
      for (const parameter of node.parameters) check(parameter.annotations, scope, "parameter", report);
    }
  },

  onRoot({ service }, report) {
    const { declaration, scope } = service;
    check(declaration.annotations, scope, "service", report);
    if (isSubgraph(service))
      for (const definition of scope.module.objects().filter(isMeantAsEntity)) checkDefinition(definition, report);
  },
});

/** A subgraph reaches an entity through its annotation, so it does not reach one whose annotation is misnamed. */
function isMeantAsEntity({ declaration, scope }: Definition): boolean {
  return declaration.annotations.some(({ name }) => {
    const moduleId = moduleIdOf(scope, name);
    if (moduleId === SUBGRAPH) return name.name !== "Entity";
    return name.name === "Entity" && (name.prefix === undefined || moduleId === undefined || moduleId === GRAPHQL);
  });
}

function checkDefinition({ declaration, scope }: Definition, report: Report<typeof annotations>): void {
  check(declaration.annotations, scope, declaration.kind === "class" ? "class" : "type", report);
  if (declaration.kind === "enum")
    for (const member of declaration.members) check(member.annotations, scope, "const", report);
}

function check(written: readonly Annotation[], scope: Scope, point: Point, report: Report<typeof annotations>): void {
  if (written.length === 0) return;
  const seen = new Set<LibraryAnnotation>();
  for (const annotation of written) {
    const at = { node: annotation.name, scope };
    const known = own(own(ANNOTATIONS, moduleIdOf(scope, at.node) ?? ""), at.node.name);
    if (!known) checkAnnotationName(at, report);
    // A later release may allow more.
    if (!known || scope.module.library.isNewerThanModelled) continue;
    const name = `\`@${qualified(at.node)}\``;
    // Whether the compiler takes a service class for a service is not certain.
    if (!known.on.split(", ").includes(point) && !(point === "class" && known.on === "service")) {
      report(
        "INVALID_ANNOTATION",
        at,
        `${name} cannot stand here. It goes ${WHERE_IT_GOES[at.node.name] ?? "elsewhere"}.`,
      );
    } else if (seen.has(known)) {
      report("INVALID_ANNOTATION", at, `${name} is already given here. Keep one, with all the fields.`);
    } else if (
      at.node.name === "Entity" &&
      (annotation.value?.fields ?? []).every((one) => "name" in one && one.name.text === "resolveReference")
    ) {
      report("INVALID_ANNOTATION", at, `${name} needs the fields that identify the entity, as in \`{key: "id"}\`.`);
    } else if (annotation.value && !scope.module.library.isOlderThanModelled) {
      checkAnnotationFields({ node: annotation.value, scope }, known.fields ?? {}, name, report);
    }
    seen.add(known);
  }
}
