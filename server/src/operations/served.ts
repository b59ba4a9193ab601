// A schema as a client meets it: from a service's source, or from an SDL file.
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
  validateSchema,
} from "graphql";
import { reasonOf } from "../project/fileSystem";
import type { Place, TextFile } from "../project/textFile";
import { type Element, ROOTS, type Schema } from "../schema/model";
import { SdlBuilder } from "../schema/sdl";

export interface Served {
  schema: GraphQLSchema;
  /** Set where the server is known to be Ballerina's, whose engine departs from the specification in places. */
  model: Schema | undefined;
  /** Where a type, a field, an argument or an enum value is declared, given its `astNode`. */
  placeOf(node: { name: NameNode }): Place | undefined;
}

/** The model must be fit for export. */
export function servedByService(model: Schema): Served {
  const builder = new SdlBuilder(model);
  const document = builder.document();
  const origins: ReadonlyMap<object, Element> = builder.origins;
  return {
    schema: buildASTSchema(model.entities ? asSubgraph(document) : document, { assumeValid: true }),
    model,
    placeOf: (node) => origins.get(node)?.place,
  };
}

/** Or what is wrong with the file, as a sentence. */
export function servedByFile(file: TextFile): Served | string {
  if (file.refusal) return file.refusal.message;
  try {
    const document = parse(file.text);
    // Federation's directives are used without being declared.
    const schema = buildASTSchema(isSubgraph(document) ? asSubgraph(document) : document, { assumeValidSDL: true });
    const [fault] = validateSchema(schema);
    if (fault) return describe(fault);
    return {
      schema,
      model: undefined,
      placeOf: ({ name: { loc } }) => loc && { file, span: { start: loc.start, end: loc.end } },
    };
  } catch (error) {
    return describe(error);
  }
}

function describe(error: unknown): string {
  const line = error instanceof GraphQLError ? error.locations?.[0]?.line : undefined;
  return line === undefined ? reasonOf(error) : `Line ${line}: ${reasonOf(error)}`;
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
