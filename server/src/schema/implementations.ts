// The types that join a schema with no resolver naming them.
import { annotationField, findAnnotation } from "../project/annotations";
import { memoise } from "../project/caches/memo";
import type { Definition, Module } from "../project/module";
import { SUBGRAPH } from "../project/resolve";
import { hasQualifier } from "../project/types";
import type { Annotation, ClassDefinition, ObjectBody, TypeDefinition } from "../syntax/summary";
import type { Entity } from "./model";

type ObjectDefinition = Definition<ClassDefinition | TypeDefinition>;

export interface EntityDefinition extends Entity {
  definition: ObjectDefinition;
  annotation: Annotation;
}

export function objectBodyOf({ declaration }: Definition): ObjectBody | undefined {
  if (declaration.kind === "class") return declaration;
  return declaration.kind === "type" && declaration.type.kind === "object" ? declaration.type : undefined;
}

/** Those that include the interface directly. The compiler goes by its name, within the service's module. */
export function implementationsOf(home: Module, candidate: Definition): ObjectDefinition[] {
  if (!isServiceObject(candidate)) return [];
  return includersByName(home).get(candidate.declaration.name.text) ?? [];
}

const includersByName = memoise((home: Module) => {
  const includers = new Map<string, ObjectDefinition[]>();
  for (const definition of home.objects().filter(isServiceObject)) {
    for (const name of new Set(objectBodyOf(definition)?.inclusions.map((inclusion) => inclusion.name))) {
      const known = includers.get(name);
      if (known) known.push(definition);
      else includers.set(name, [definition]);
    }
  }
  return includers;
});

function isServiceObject(definition: Definition): boolean {
  const body = objectBodyOf(definition);
  return body !== undefined && hasQualifier(body, "service");
}

/** The records and service classes of the module that have `@subgraph:Entity`. */
export const entitiesOf = memoise((home: Module): EntityDefinition[] =>
  home.objects().flatMap((definition) => {
    const { declaration, scope } = definition;
    const annotation = findAnnotation(scope, declaration.annotations, SUBGRAPH, "Entity");
    const canBeOne = declaration.kind === "class" ? isServiceObject(definition) : declaration.type.kind === "record";
    return annotation && canBeOne ? [{ definition, annotation, ...readEntity(annotation) }] : [];
  }),
);

/** Only literals count: the served subgraph schema has the keys that the compiler could read. */
function readEntity(annotation: Annotation): Entity {
  const key = annotationField(annotation, "key")?.value;
  const keys = (key?.kind === "list" ? key.items : [key]).flatMap((one) => (one?.kind === "string" ? [one.value] : []));
  const resolver = annotationField(annotation, "resolveReference");
  return { keys, isResolvable: resolver !== undefined && resolver.value?.kind !== "nil" };
}
