// Entities that a router cannot resolve.
import { annotationField, findAnnotation } from "../../project/annotations";
import { type Definition, isKind, type Scope } from "../../project/module";
import { definitionOf, SUBGRAPH } from "../../project/resolve";
import type { Place } from "../../project/textFile";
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
import type { Term } from "../../syntax/bodies/model";
import type { Annotation, Expression, Span, TypeNode } from "../../syntax/summary";
import { defineRule, warning } from "../kit/rule";
import { qualified, quoteType } from "../kit/messages/wording";

export const entityReferences = defineRule({
  codes: { ENTITY_REFERENCE: warning("An entity that a router cannot resolve") },

  onService({ package: { library }, walk }, report) {
    const { entities } = walk.schema;
    if (!entities || library.isNewerThanModelled) return;
    const [first, ...others] = walk.visits.flatMap((visit) => {
      const { definition, kind, name } = visit.expansion.type;
      const annotation = kind === "object" && definition && !entities.has(name) && entityAnnotationOf(definition);
      if (!annotation || definition.scope.module.source === walk.service.scope.module.source) return [];
      return { name, visit, place: placeOf({ node: annotation.name, scope: definition.scope }) };
    });
    if (!first) return;
    const more = others.length > 0 ? ` The same goes for ${others.length} more.` : "";
    const message = `\`${first.name}\` will be served with no key, so a router cannot resolve it: the compiler finds entities only in the module of their service. Declare it there.${more}`;
    const related = others.map(({ name, place }) => ({ place, message: `Likewise \`${name}\`` }));
    report("ENTITY_REFERENCE", first.place, message, { visit: first.visit, related });
  },

  // A function that is written in the annotation is a body too.
  onBodies({ package: { library }, walk }, report) {
    for (const resolver of referenceResolversOf(walk)) {
      const { entity, mention, subject, returned, declared } = resolver;
      const { text: name } = entity.declaration.name;
      if (returned.every((type) => isNever(type, entity))) {
        const types = returned.map(({ node }) => quoteType(node)).join(" or ");
        const remedy = declared ? `Name a function that returns \`${name}\`.` : `Make it return \`${name}\`.`;
        const message = `Every reference to \`${name}\` will be answered with an error, as ${subject} returns ${types}. ${remedy}`;
        const related = declared ? [{ place: declared, message: "The reference resolver" }] : [];
        report("ENTITY_REFERENCE", { node: mention, scope: entity.scope }, message, { related });
      }
      const mapping = !library.isNewerThanModelled && untypedMappingOf(resolver);
      if (!mapping) continue;
      const message = `This is made as a plain mapping, going by the return type, so the reference to \`${name}\` will be answered with an error. Declare ${subject} to return \`${name}\`.`;
      const related = [{ place: placeOf({ node: mention, scope: entity.scope }), message: "Its entity" }];
      report("ENTITY_REFERENCE", mapping, message, { related, isAdvice: true });
    }
  },
});

interface ReferenceResolver {
  entity: EntityDefinition["definition"];
  /** In the entity's annotation. */
  mention: Span;
  /** How a message speaks of it. */
  subject: string;
  /** Absent for one that is written in place. */
  declared: Place | undefined;
  /** All but nil and errors. There is at least one. */
  returned: Scoped<TypeNode>[];
  results: () => Scoped<Term>[];
}

function referenceResolversOf({ service, schema }: Walk): ReferenceResolver[] {
  return (schema.entities ? entitiesOf(service.scope.module) : []).flatMap(({ definition: entity, annotation }) => {
    const field = annotationField(annotation, "resolveReference");
    const resolver = field?.value && resolverIn(field.name, field.value, entity.scope);
    return resolver?.returned.length ? { ...resolver, entity } : [];
  });
}

function resolverIn(field: Span, value: Expression, home: Scope): Omit<ReferenceResolver, "entity"> | undefined {
  const definition = value.kind === "reference" ? definitionOf(home, value) : undefined;
  if (value.kind === "reference" && definition && isKind(definition, "function")) {
    const { declaration, scope } = definition;
    return {
      mention: value,
      subject: `\`${qualified(value)}\``,
      declared: placeOfName(definition),
      returned: valuesIn(declaration.returnType, scope),
      results() {
        const code = scope.file.bodies.codeAt(declaration);
        return code && !code.isBroken ? code.returns.map((node) => ({ node, scope })) : [];
      },
    };
  }
  const term = value.kind === "other" ? home.file.bodies.termAt(value) : undefined;
  if (term?.kind !== "function" || home.file.bodies.codeAt(term)?.isBroken) return undefined;
  return {
    mention: field,
    subject: "its reference resolver",
    declared: undefined,
    returned: valuesIn(term.returnType, home),
    results: () => term.routine.returns.map((node) => ({ node, scope: home })),
  };
}

function valuesIn(returnType: TypeNode | undefined, scope: Scope): Scoped<TypeNode>[] {
  return (returnType ? writtenMembers(returnType) : [])
    .map((node) => ({ node, scope }))
    .filter((type) => !isBuiltin(type.node, "nil") && !isErrorType(type));
}

/** The library tests the value's own type and converts nothing, and a `map` or a `record {}` requires no field. */
function untypedMappingOf({ entity, returned, results }: ReferenceResolver): Scoped<Term> | undefined {
  const isUntyped = ({ node, scope }: Scoped<TypeNode>): boolean =>
    node.kind === "map" || node.kind === "object" || /^record\s*\{\s*\}$/.test(scope.file.textOf(node));
  if (!returned.every(isUntyped)) return undefined;
  const record = recordBodyOf(entity);
  const fields = record && fieldsOf({ node: record, scope: entity.scope }).members;
  return fields?.every(({ node }) => node.isOptional)
    ? undefined
    : results().find(({ node }) => node.kind === "mapping");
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
