// Starting points for the parts of a GraphQL service, in LSP's snippet syntax.

export interface Snippet {
  /** It is offered under each. The first is what a Ballerina author would type. */
  names: string[];
  description: string;
  /** At the top level of a file, or in a service, a service class or a service object type. */
  where: "module" | "service" | "class" | "interface";
  /** Where it says `graphql:`, the file's own prefix is put. */
  lines: string[];
}

const GET = ["resource function get ${1:name}($2) returns ${3:string} {", '    ${0:return "";}', "}"];

export const SERVICE: Snippet = {
  names: ["service"],
  description: "GraphQL service",
  where: "module",
  lines: [
    "service /${1:graphql} on new graphql:Listener(${2:9090}) {",
    "    resource function get ${3:greeting}() returns ${4:string} {",
    '        ${0:return "Hello";}',
    "    }",
    "}",
  ],
};

const classLines = (qualifiers: string): string[] => [
  `${qualifiers} class \${1:Book} {`,
  "    resource function get ${2:title}() returns ${3:string} {",
  '        ${0:return "";}',
  "    }",
  "}",
];

export const SNIPPETS: Snippet[] = [
  SERVICE,
  {
    names: ["type record", "record"],
    description: "GraphQL object or input type",
    where: "module",
    lines: ["type ${1:Book} record {|", "    ${0:string title;}", "|};"],
  },
  {
    names: ["enum"],
    description: "GraphQL enum",
    where: "module",
    lines: ["enum ${1:Genre} {", "    ${0:FICTION}", "}"],
  },
  {
    names: ["service class", "class"],
    description: "GraphQL object type with resolvers",
    where: "module",
    lines: classLines("service"),
  },
  {
    names: ["distinct service class", "type"],
    description: "GraphQL object type that can join a union or an interface",
    where: "module",
    lines: classLines("distinct service"),
  },
  {
    names: ["interface"],
    description: "GraphQL interface",
    where: "module",
    lines: [
      "type ${1:Named} distinct service object {",
      "    resource function get ${2:name}() returns ${3:string};",
      "};",
    ],
  },
  {
    names: ["interceptor"],
    description: "GraphQL interceptor",
    where: "module",
    lines: [
      "readonly service class ${1:Logger} {",
      "    *graphql:Interceptor;",
      "",
      "    isolated remote function execute(graphql:Context context, graphql:Field 'field) returns anydata|error {",
      "        ${0:return context.resolve('field);}",
      "    }",
      "}",
    ],
  },
  { names: ["resource function get", "query"], description: "GraphQL query", where: "service", lines: GET },
  {
    names: ["remote function", "mutation"],
    description: "GraphQL mutation",
    where: "service",
    lines: [
      "remote function ${1:update}(${2:string value}) returns ${3:string}|error {",
      "    ${0:return value;}",
      "}",
    ],
  },
  {
    names: ["resource function subscribe", "subscription"],
    description: "GraphQL subscription",
    where: "service",
    lines: [
      "resource function subscribe ${1:updates}($2) returns stream<${3:string}> {",
      "    ${3:string}[] events = [];",
      "    ${0:return events.toStream();}",
      "}",
    ],
  },
  { names: ["resource function get", "field"], description: "GraphQL field", where: "class", lines: GET },
  {
    names: ["resource function get", "field"],
    description: "GraphQL field",
    where: "interface",
    lines: ["resource function get ${1:name}($2) returns ${3:string};"],
  },
];
