// A schema as a client meets it: from a service's source, or from an SDL file.
import { basename } from "node:path";
import {
  buildASTSchema,
  type DocumentNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  type NameNode,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
  parse,
  Source,
  validateSchema,
} from "graphql";
import { reasonOf } from "../../project/fileSystem";
import type { Definition } from "../../project/module";
import type { Place, TextFile } from "../../project/textFile";
import { type Element, ROOTS, type Schema } from "../../schema/model";
import { SdlBuilder } from "../../schema/sdl";
import { walkService } from "../../schema/walk";
import type { Service } from "../../syntax/summary";

export interface Served {
  schema: GraphQLSchema;
  /** What it was built from, before federation's additions. */
  document: DocumentNode;
  /** Set if it is the schema of one service. */
  service: Definition<Service> | undefined;
  /** Set where the server is known to be Ballerina's, whose engine departs from the specification in places. */
  model: Schema | undefined;
  /** Where a type, a field, an argument or an enum value is declared, given its `astNode`. */
  placeOf(node: { name: NameNode }): Place | undefined;
}

/** Its model must be fit for export. */
export function servedByService(service: Definition<Service>): Served {
  const { schema: model } = walkService(service);
  const builder = new SdlBuilder(model);
  const document = builder.document();
  const origins: ReadonlyMap<object, Element> = builder.origins;
  const whole = model.entities ? asSubgraph(document) : document;
  return {
    schema: buildASTSchema(whole, { assumeValid: true }),
    document,
    service,
    model,
    placeOf: (node) => origins.get(node)?.place,
  };
}

/** The one schema that files and services make together, or what is wrong with them, as a sentence. */
export function servedByParts(files: TextFile[], services: Served[]): Served | string {
  const refusal = files.find((file) => file.refusal)?.refusal;
  if (refusal) return refusal.message;
  try {
    const sources = new Map(files.map((file) => [new Source(file.text, basename(file.path)), file]));
    const parts = [...services.map((one) => one.document), ...[...sources.keys()].map((source) => parse(source))];
    const document = merged(parts);
    // Federation's directives are used without being declared.
    const schema = buildASTSchema(isSubgraph(document) ? asSubgraph(document) : document, { assumeValidSDL: true });
    const [fault] = validateSchema(schema);
    if (fault) return describe(fault, parts.length > 1);
    const placeOf: Served["placeOf"] = (node) => {
      const { loc } = node.name;
      const file = loc && sources.get(loc.source);
      if (file) return { file, span: { start: loc.start, end: loc.end } };
      return services.map((one) => one.placeOf(node)).find(Boolean);
    };
    return { schema, document, service: undefined, model: undefined, placeOf };
  } catch (error) {
    return describe(error, files.length > 1);
  }
}

/** A type that an earlier part has too adds its fields to that one. */
function merged(parts: DocumentNode[]): DocumentNode {
  const earlier = new Set<string>();
  const definitions = parts.flatMap((part) => {
    const own = part.definitions.map((one) =>
      one.kind === Kind.OBJECT_TYPE_DEFINITION && earlier.has(one.name.value)
        ? ({ ...one, kind: Kind.OBJECT_TYPE_EXTENSION } as const)
        : one,
    );
    for (const one of own) if (one.kind === Kind.OBJECT_TYPE_DEFINITION) earlier.add(one.name.value);
    return own;
  });
  return { kind: Kind.DOCUMENT, definitions };
}

function describe(error: unknown, isOneOfSeveral: boolean): string {
  const line = error instanceof GraphQLError ? error.locations?.[0]?.line : undefined;
  const where = isOneOfSeveral && error instanceof GraphQLError ? ` of ${error.source?.name ?? ""}` : "";
  return line === undefined ? reasonOf(error) : `Line ${line}${where}: ${reasonOf(error)}`;
}

function objectsIn({ definitions }: DocumentNode): (ObjectTypeDefinitionNode | ObjectTypeExtensionNode)[] {
  return definitions.filter(
    (one) => one.kind === Kind.OBJECT_TYPE_DEFINITION || one.kind === Kind.OBJECT_TYPE_EXTENSION,
  );
}

function entitiesIn(document: DocumentNode): string[] {
  const entities = objectsIn(document).filter(({ directives }) => directives?.some(({ name }) => name.value === "key"));
  return [...new Set(entities.map(({ name }) => name.value))];
}

/** One that does not yet have what federation adds. */
function isSubgraph(document: DocumentNode): boolean {
  if (objectsIn(document).some(({ name }) => name.value === "_Service")) return false;
  const isLinked = document.definitions.some(
    (one) => one.kind === Kind.SCHEMA_EXTENSION && one.directives?.some(({ name }) => name.value === "link"),
  );
  return isLinked || entitiesIn(document).length > 0;
}

function asSubgraph(document: DocumentNode): DocumentNode {
  const entities = entitiesIn(document);
  const hasQuery = objectsIn(document).some(
    ({ kind, name }) => kind === Kind.OBJECT_TYPE_DEFINITION && name.value === ROOTS.query,
  );
  const forEntities = `
    scalar _Any
    union _Entity = ${entities.join(" | ")}
    extend type Query { _entities(representations: [_Any!]!): [_Entity]! }`;
  const additions = `
    type _Service { sdl: String! }
    ${hasQuery ? "extend " : ""}type Query { _service: _Service! }
    ${entities.length > 0 ? forEntities : ""}`;
  return { ...document, definitions: [...document.definitions, ...parse(additions, { noLocation: true }).definitions] };
}
