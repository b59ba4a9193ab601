// Entities that a router cannot resolve.
import { annotationField, findAnnotation } from "../../project/annotations";
import { type Definition, isKind } from "../../project/module";
import { definitionOf, SUBGRAPH } from "../../project/resolve";
import {
  fieldsOf,
  hasQualifier,
  isBuiltin,
  isErrorType,
  recordBodyOf,
  type Scoped,
  withoutReadonly,
  writtenMembers,
} from "../../project/types";
import { entitiesOf, type EntityDefinition } from "../../schema/implementations";
import { placeOf, placeOfName } from "../../schema/model";
import type { Walk } from "../../schema/walk";
import type { Annotation, FunctionDefinition, Reference, TypeNode } from "../../syntax/summary";
import { defineRule, warning } from "../kit/rule";
import { qualified, quoteType } from "../kit/wording";

export const entityReferences = defineRule({
  codes: { ENTITY_REFERENCE: warning("An entity that a router cannot resolve") },

  onService({ walk }, report) {
    const { entities } = walk.schema;
    if (!entities) return;
    for (const visit of walk.visits) {
      const { definition, kind, name } = visit.expansion.type;
      const annotation = kind === "object" && definition && !entities.has(name) && entityAnnotationOf(definition);
      if (!annotation || definition.scope.module.source === walk.service.scope.module.source) continue;
      const message = `\`${name}\` will be served with no key, so a router cannot resolve it: the compiler finds entities only in the module of their service. Declare it there.`;
      report("ENTITY_REFERENCE", { node: annotation.name, scope: definition.scope }, message, { visit });
    }

    for (const { entity, mention, resolver, returned } of referenceResolversOf(walk)) {
      if (!returned.every((type) => isNever(type, entity))) continue;
      const { text: name } = entity.declaration.name;
      const message = `Every reference to \`${name}\` will be answered with an error, as \`${qualified(mention)}\` returns ${returned.map(({ node }) => quoteType(node)).join(" or ")}. Name a function that returns \`${name}\`.`;
      const related = [{ place: placeOfName(resolver), message: "The reference resolver" }];
      report("ENTITY_REFERENCE", { node: mention, scope: entity.scope }, message, { related });
    }
  },

  /** The library tests the value's own type and converts nothing, so a mapping that was made as a map is refused. */
  onBodies({ walk }, report) {
    for (const { entity, mention, resolver, returned } of referenceResolversOf(walk)) {
      const { declaration, scope } = resolver;
      const code = returned.every(({ node }) => node.kind === "map") && scope.file.bodies.codeAt(declaration);
      const mapping = code && !code.isBroken && code.returns.find(({ kind }) => kind === "mapping");
      if (!mapping) continue;
      const { text: name } = entity.declaration.name;
      const message = `This is made as a map, going by the return type, so the reference to \`${name}\` will be answered with an error. Declare \`${declaration.name.text}\` to return \`${name}\`.`;
      const related = [{ place: placeOf({ node: mention, scope: entity.scope }), message: "Its entity" }];
      report("ENTITY_REFERENCE", { node: mapping, scope }, message, { related, isAdvice: true });
    }
  },
});

interface ReferenceResolver {
  entity: EntityDefinition["definition"];
  mention: Reference;
  resolver: Definition<FunctionDefinition>;
  /** All but nil and errors. There is at least one. */
  returned: Scoped<TypeNode>[];
}

function referenceResolversOf({ service, schema }: Walk): ReferenceResolver[] {
  return (schema.entities ? entitiesOf(service.scope.module) : []).flatMap(({ definition: entity, annotation }) => {
    const mention = annotationField(annotation, "resolveReference")?.value;
    if (mention?.kind !== "reference") return [];
    const resolver = definitionOf(entity.scope, mention);
    if (!resolver || !isKind(resolver, "function") || !resolver.declaration.returnType) return [];
    const returned = writtenMembers(resolver.declaration.returnType)
      .map((node) => ({ node, scope: resolver.scope }))
      .filter((type) => !isBuiltin(type.node, "nil") && !isErrorType(type));
    return returned.length > 0 ? { entity, mention, resolver, returned } : [];
  });
}

function entityAnnotationOf({ declaration, scope }: Definition): Annotation | undefined {
  return findAnnotation(scope, declaration.annotations, SUBGRAPH, "Entity");
}

/** Whether a value that is declared with the type cannot be the entity. Types are compared by shape. */
function isNever({ node, scope }: Scoped<TypeNode>, entity: Definition): boolean {
  const name = withoutReadonly(node) ?? node;
  const other = name.kind === "reference" ? definitionOf(scope, name) : undefined;
  if (!other || other === entity) return false;
  const [record, wanted] = [recordBodyOf(other), recordBodyOf(entity)];
  if (isKind(other, "class")) {
    if (!isKind(entity, "class")) return true;
    return hasQualifier(entity.declaration, "distinct") && other.declaration.inclusions.length === 0;
  }
  if (!record || !wanted) return record !== undefined;

  const has = fieldsOf({ node: record, scope: other.scope });
  const needs = fieldsOf({ node: wanted, scope: entity.scope });
  if ([has, needs].some(({ broken, unknownInclusions }) => broken || unknownInclusions.length > 0)) return false;
  const lacks = (from: typeof has, to: typeof has): boolean =>
    from.members.some(
      ({ node: field }) => !field.isOptional && !to.members.some((one) => one.node.name.text === field.name.text),
    );
  // An open record may stand for any record with more fields, which another entity is not meant to.
  const isExact = has.rest === undefined || entityAnnotationOf(other) !== undefined;
  return (isExact && lacks(needs, has)) || (needs.rest === undefined && lacks(has, needs));
}
