// Objects that code attaches to a listener, and that the compiler has written no schema for.
import { annotationField } from "../../project/annotations";
import { type Definition, isKind } from "../../project/module";
import { definitionOf } from "../../project/resolve";
import { type Followed, Values } from "../../project/values";
import { placeOfName } from "../../schema/model";
import { Mounts } from "../../schema/mounts";
import type { ClassDefinition } from "../../syntax/summary";
import { defineRule, warning } from "../kit/rule";

const OBJECT_CONSTRUCTOR = /^(?:@[^]*?\s)?(?:(?:isolated|service)\s+)+object\b/;

export const attachedObjects = defineRule({
  codes: { NO_SCHEMA: warning("An attached object that the compiler writes no schema for") },

  onPackageBodies({ package: subject }, report) {
    if (subject.library.isNewerThanModelled) return;
    const values = new Values(subject);
    for (const { listener, attachment, service, scope } of new Mounts(values).attached()) {
      if (listener.kind !== "graphql" || !attachment || service) continue;
      if (scope.file.bodies.codeAt(attachment.call)?.isBroken) continue;
      const attached = { node: attachment.attached, scope };
      const object = values.follow(attached);
      const type = classMadeBy(object);
      if (type && !type.declaration.annotations.some((one) => annotationField(one, "schemaString"))) {
        const message =
          `The compiler writes no schema for a class, so attaching a \`${type.declaration.name.text}\` fails and nothing is served. ` +
          "Move its resolvers to a service declaration, or to `graphql:Service name = service object {…};`.";
        report("NO_SCHEMA", attached, message, { related: [{ place: placeOfName(type), message: "The class" }] });
      } else if (isOverlookedConstructor(object)) {
        const message =
          "The compiler writes no schema for this service object, so attaching it fails and nothing is served. " +
          "Declare it as `graphql:Service name = service object {…};`, and attach that.";
        report("NO_SCHEMA", { node: attachment.call.method, scope }, message);
      }
    }
  },
});

function classMadeBy({ node, scope, types }: Followed): Definition<ClassDefinition> | undefined {
  if (node.kind !== "new") return undefined;
  const type = node.type ? { node: node.type, scope } : types.at(-1);
  const definition = type?.node.kind === "reference" ? definitionOf(type.scope, type.node) : undefined;
  return definition && isKind(definition, "class") ? definition : undefined;
}

/** The compiler looks only at one that is the whole initialiser of a variable or a field with a type. */
function isOverlookedConstructor({ node, scope: { file } }: Followed): boolean {
  if (node.kind !== "unknown") return false;
  const text = file.textOf(node);
  if (!OBJECT_CONSTRUCTOR.test(text) || text.includes("schemaString")) return false;
  return !file.summary.declarations.some((one) => one.kind === "service" && one.braces.end === node.end);
}
