// A schema as a client meets it: from a service's source, or from schema files.
import { basename } from "node:path";
import {
  buildASTSchema,
  type DocumentNode,
  type GraphQLSchema,
  Kind,
  type NameNode,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
  parse,
  type Source,
  validateSchema,
} from "graphql";
import { reasonOf } from "../../project/disk/fileSystem";
import type { Definition } from "../../project/module";
import type { Place, TextFile } from "../../project/textFile";
import { placeInSchema, readSchema } from "../../schema/files/read";
import { type Element, ROOTS, type Schema } from "../../schema/model";
import { SdlBuilder } from "../../schema/sdl";
import { walkService } from "../../schema/walk";
import type { Service } from "../../syntax/summary";
import { type Limits, limitsOf } from "./limits";

export interface Served {
  schema: GraphQLSchema;
  /** What it was built from, before federation's additions. */
  document: DocumentNode;
  /** Set if it is the schema of one service. */
  service: Definition<Service> | undefined;
  /** Set if it is read from files, or is joined from several services. */
  parts?: { files: TextFile[]; services: Served[] };
  /** Set where the server is known to be Ballerina's, whose engine departs from the specification in places. */
  model: Schema | undefined;
  /** Set with `service`. */
  limits?: Limits;
  /** Where a type, a field, an argument or an enum value is declared, given its `astNode`. */
  placeOf(node: { name: NameNode }): Place | undefined;
}

/** Its model must be fit for export. */
export function servedByService(service: Definition<Service>): Served {
  const walk = walkService(service);
  const { schema: model } = walk;
  const builder = new SdlBuilder(model);
  const document = builder.document();
  const origins: ReadonlyMap<object, Element> = builder.origins;
  const whole = model.entities ? asSubgraph(document) : document;
  return {
    schema: buildASTSchema(whole, { assumeValid: true }),
    document,
    service,
    model,
    limits: limitsOf(walk),
    placeOf: (node) => origins.get(node)?.place,
  };
}

/** The one schema that files and services make together, or what is wrong with them, as a sentence. */
export function servedByParts(files: TextFile[], services: Served[], { mayBeInvalid = false } = {}): Served | string {
  const parts = services.map(({ document }) => document);
  const sources = new Map<Source | undefined, TextFile>();
  for (const file of files) {
    const read = readSchema(file, { withLocations: true });
    if ("fault" in read) return `${files.length > 1 ? `\`${basename(file.path)}\`` : "It"} ${read.fault}.`;
    parts.push(read.document);
    if (read.document.loc) sources.set(read.document.loc.source, file);
  }
  const placeOf: Served["placeOf"] = (node) => {
    const file = sources.get(node.name.loc?.source);
    return file ? placeInSchema(file, node.name) : services.map((one) => one.placeOf(node)).find(Boolean);
  };
  try {
    const document = merged(parts);
    // Federation's directives are used without being declared.
    const schema = buildASTSchema(isSubgraph(document) ? asSubgraph(document) : document, { assumeValidSDL: true });
    const [fault] = mayBeInvalid ? [] : validateSchema(schema);
    if (!fault) return { schema, document, service: undefined, parts: { files, services }, model: undefined, placeOf };
    const line = parts.length === 1 ? fault.locations?.[0]?.line : undefined;
    return line === undefined ? fault.message : `Line ${line}: ${fault.message}`;
  } catch (error) {
    return reasonOf(error);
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
