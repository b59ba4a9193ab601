// Starting points for the parts of a GraphQL service, in LSP's snippet syntax.

export interface Snippet {
  name: string;
  description: string;
  /** At the top level of a file, in a service, or in a service class. */
  where: "module" | "service" | "class";
  /** Where it says `graphql:`, the file's own prefix is put. */
  lines: string[];
}

export const SNIPPETS: Snippet[] = [
  {
    name: "service",
    description: "GraphQL service",
    where: "module",
    lines: [
      "service /${1:graphql} on new graphql:Listener(${2:9090}) {",
      "    resource function get ${3:greeting}() returns ${4:string} {",
      '        ${0:return "Hello";}',
      "    }",
      "}",
    ],
  },
  {
    name: "type",
    description: "GraphQL object type",
    where: "module",
    lines: [
      "distinct service class ${1:Book} {",
      "    resource function get ${2:title}() returns ${3:string} {",
      '        ${0:return "";}',
      "    }",
      "}",
    ],
  },
  {
    name: "interface",
    description: "GraphQL interface",
    where: "module",
    lines: [
      "type ${1:Named} distinct service object {",
      "    resource function get ${2:name}() returns ${3:string};",
      "};",
    ],
  },
  {
    name: "interceptor",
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
  {
    name: "query",
    description: "GraphQL query",
    where: "service",
    lines: ["resource function get ${1:name}($2) returns ${3:string} {", '    ${0:return "";}', "}"],
  },
  {
    name: "mutation",
    description: "GraphQL mutation",
    where: "service",
    lines: [
      "remote function ${1:update}(${2:string value}) returns ${3:string}|error {",
      "    ${0:return value;}",
      "}",
    ],
  },
  {
    name: "subscription",
    description: "GraphQL subscription",
    where: "service",
    lines: [
      "resource function subscribe ${1:updates}($2) returns stream<${3:string}> {",
      "    ${3:string}[] events = [];",
      "    ${0:return events.toStream();}",
      "}",
    ],
  },
  {
    name: "field",
    description: "GraphQL field",
    where: "class",
    lines: ["resource function get ${1:name}($2) returns ${3:string} {", '    ${0:return "";}', "}"],
  },
];

/** For a client with no snippets: each placeholder becomes its text. */
export function withoutPlaceholders(template: string): string {
  return template.replace(/\$\{\d+:([^}]*)\}|\$\d+/g, "$1");
}
