/** A service with these settings and members, and declarations after it. */
export function configured(settings, members, declarations = "") {
  return `import ballerina/graphql;
import ballerina/graphql.dataloader;
import ballerina/http;
${settings && `@graphql:ServiceConfig {${settings}}`}
service on new graphql:Listener(9090) {${members}
}
${declarations}`;
}

export const INIT_SIGNATURE = "(http:RequestContext call, http:Request request) returns graphql:Context|error";

/** The function `begin`, which runs these statements on a new `context`. */
export function begin(statements) {
  return `isolated function begin${INIT_SIGNATURE} {
    graphql:Context context = new;
    ${statements}
    return context;
}
`;
}

export function interceptor(name, statements = "") {
  return `readonly service class ${name} {
    *graphql:Interceptor;
    isolated remote function execute(graphql:Context context, graphql:Field 'field) returns anydata|error {
        ${statements}
        return context.resolve('field);
    }
}
`;
}
