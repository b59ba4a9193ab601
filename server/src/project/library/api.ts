// What `ballerina/graphql` offers to a service's code, as of its version 1.17.
import { GRAPHQL, SUBGRAPH } from "../resolve";

interface LibraryMethod {
  parameters: string[];
  returns?: string;
  documentation: string;
}

export interface LibraryField {
  type: string;
  /** As written in Ballerina. */
  defaultValue?: string;
  documentation: string;
  fields?: Fields;
}

export type Fields = Record<string, LibraryField>;

export interface LibraryAnnotation {
  /** Where it may stand. */
  on: string;
  documentation: string;
  fields?: Fields;
}

const ATTRIBUTE = "value:Cloneable|isolated object {}";

export const METHODS: Record<"Context" | "Field", Record<string, LibraryMethod>> = {
  Context: {
    set: {
      parameters: ["string 'key", `${ATTRIBUTE} value`],
      documentation: "Stores a value for the rest of this request, replacing any under the same key. Data is copied.",
    },
    get: {
      parameters: ["string 'key"],
      returns: `${ATTRIBUTE}|graphql:Error`,
      documentation: "What is stored under the key, or an error if nothing is. Narrow it with `ensureType()`.",
    },
    remove: {
      parameters: ["string 'key"],
      returns: `${ATTRIBUTE}|graphql:Error`,
      documentation: "Takes out what is stored under the key and gives it back, or an error if nothing is.",
    },
    registerDataLoader: {
      parameters: ["string key", "dataloader:DataLoader dataloader"],
      documentation: "Makes a data loader available to this request's resolvers. Usually called in `contextInit`.",
    },
    getDataLoader: {
      parameters: ["string key"],
      returns: "dataloader:DataLoader",
      documentation: "The data loader that was registered under the key. Panics if there is none.",
    },
    invalidate: {
      parameters: ["string path"],
      returns: "error?",
      documentation: "Drops the cached results of one field, named by a dotted path such as `book.author`.",
    },
    invalidateAll: { parameters: [], returns: "error?", documentation: "Drops every cached result of the service." },
    resolve: {
      parameters: ["graphql:Field 'field"],
      returns: "anydata",
      documentation:
        "In an interceptor: runs the next interceptor or, after the last, the resolver, and gives its value.",
    },
  },
  Field: {
    getName: { parameters: [], returns: "string", documentation: "The field's name in the schema." },
    getAlias: {
      parameters: [],
      returns: "string",
      documentation: "The key that the field has in the response: its alias if the request gave one, or else its name.",
    },
    getPath: {
      parameters: [],
      returns: "readonly & (string|int)[]",
      documentation: "The way from the top of the response to this field, with an index for each list on the way.",
    },
    getSubfields: {
      parameters: [],
      returns: "graphql:Field[]?",
      documentation: "The fields that the request selects below this one, or nil if it selects none.",
    },
    getSubfieldNames: {
      parameters: [],
      returns: "string[]",
      documentation:
        "The names that the request selects below this field, fragments included. Use it to fetch no more.",
    },
    getType: {
      parameters: [],
      returns: "graphql:__Type",
      documentation: "The field's GraphQL type, in the form that introspection uses.",
    },
    getLocation: {
      parameters: [],
      returns: "graphql:Location",
      documentation: "The line and column at which the request's document names this field.",
    },
  },
};

function field(type: string, documentation: string, defaultValue?: string): LibraryField {
  return { type, documentation, defaultValue };
}

const INTERCEPTORS = "(readonly & graphql:Interceptor)|(readonly & graphql:Interceptor)[]";

const CACHE: Fields = {
  enabled: field("boolean", "Whether results are cached.", "true"),
  maxAge: field("decimal", "For how many seconds a result is kept.", "60"),
  maxSize: field("int", "How many results are kept at most.", "120"),
};

/** Without `schemaString` and `fieldCacheConfig`, which are the compiler's to write. */
const SERVICE_CONFIG: Fields = {
  maxQueryDepth: field("int", "Requests whose selections nest deeper than this are refused."),
  auth: field("graphql:ListenerAuthConfig[]", "The ways in which a caller may authenticate, and the scopes required."),
  contextInit: field(
    "graphql:ContextInit",
    "The function that makes each request's `graphql:Context` from its HTTP request.",
  ),
  cors: {
    ...field("graphql:CorsConfig", "Which web pages of other origins may call the service."),
    fields: {
      allowOrigins: field("string[]", "The origins that may call."),
      allowHeaders: field("string[]", "The request headers that they may send."),
      allowMethods: field("string[]", "The HTTP methods that they may use."),
      exposeHeaders: field("string[]", "The response headers that they may read."),
      allowCredentials: field("boolean", "Whether they may send cookies and other credentials."),
      maxAge: field("decimal", "For how many seconds a browser may keep the answer to its preflight request."),
    },
  },
  graphiql: {
    ...field("graphql:Graphiql", "Serves GraphiQL, a web page for trying the service out."),
    fields: {
      enabled: field("boolean", "Whether the page is served.", "false"),
      path: field("string", "Where on the listener it is served.", '"graphiql"'),
      printUrl: field("boolean", "Whether its address is printed at start-up.", "true"),
    },
  },
  interceptors: field(INTERCEPTORS, "Run around the service's resolvers, the first outermost.", "[]"),
  introspection: field("boolean", "Whether clients may ask the service for its schema.", "true"),
  validation: field("boolean", "Whether inputs are checked against their `@constraint` annotations.", "true"),
  cacheConfig: { ...field("graphql:ServerCacheConfig", "Caches the results of all queries."), fields: CACHE },
  queryComplexityConfig: {
    ...field("graphql:QueryComplexityConfig", "Limits the total cost of the fields in one operation."),
    fields: {
      maxComplexity: field("int", "The highest total that is allowed.", "100"),
      defaultFieldComplexity: field("int", "The cost of a field that states none.", "1"),
      warnOnly: field("boolean", "Whether an operation over the limit is logged and run, and not refused.", "false"),
    },
  },
  documentCacheConfig: {
    ...field("graphql:DocumentCacheConfig", "Keeps parsed documents, so that a repeated one is not parsed again."),
    fields: {
      enabled: field("boolean", "Whether documents are cached.", "true"),
      maxSize: field("int", "How many documents are kept at most.", "100"),
    },
  },
};

const RESOURCE_CONFIG: Fields = {
  interceptors: field(INTERCEPTORS, "Run around this resolver, inside those of the service.", "[]"),
  prefetchMethodName: field(
    "string",
    "The method that runs first, to queue keys in a data loader. By default `pre` and the field's name.",
  ),
  cacheConfig: { ...field("graphql:ServerCacheConfig", "Caches the results of this field."), fields: CACHE },
  complexity: field("int", "What this field adds to an operation's cost, under `queryComplexityConfig`."),
};

/** By module, then by name. */
export const ANNOTATIONS: Record<string, Record<string, LibraryAnnotation>> = {
  [GRAPHQL]: {
    ServiceConfig: { on: "service", documentation: "Settings of a whole GraphQL service.", fields: SERVICE_CONFIG },
    ResourceConfig: { on: "object function", documentation: "Settings of one resolver.", fields: RESOURCE_CONFIG },
    InterceptorConfig: {
      on: "class",
      documentation: "Settings of an interceptor.",
      fields: {
        global: field(
          "boolean",
          "Whether it runs around nested fields too, and not only around top-level ones.",
          "true",
        ),
      },
    },
    ID: { on: "record field, parameter, return", documentation: "Gives this the GraphQL type `ID`." },
  },
  [SUBGRAPH]: {
    Subgraph: { on: "service", documentation: "Makes the service a subgraph for Apollo Federation." },
    Entity: {
      on: "class, type",
      documentation: "Makes this type a federated entity, which other subgraphs can refer to by its key.",
      fields: {
        key: field("string|string[]", "The fields that identify one, as a selection. A list gives several keys."),
        resolveReference: field(
          "subgraph:ReferenceResolver?",
          "The function that finds one from its key. With nil, this subgraph only refers to it.",
          "()",
        ),
      },
    },
  },
};

/** A lookup by the user's text, which may well be `constructor`. */
export function own<Value>(table: Record<string, Value> | undefined, key: string): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}
