import ballerina/graphql;
import ballerina/http;
import ballerina/log;

const CARD = "card";

isolated function identifyMember(http:RequestContext requestContext, http:Request request)
        returns graphql:Context|error {
    graphql:Context context = new;
    if request.hasHeader("Library-Card") {
        context.set(CARD, check request.getHeader("Library-Card"));
    }
    return context;
}

isolated function cardOf(graphql:Context context) returns string|error {
    var card = context.get(CARD);
    return card is string ? card : error("Send your card number in the Library-Card header.");
}

# Logs each top-level field that a request asks for.
@graphql:InterceptorConfig {global: false}
readonly service class AuditLog {
    *graphql:Interceptor;

    isolated remote function execute(graphql:Context context, graphql:Field 'field) returns anydata|error {
        log:printInfo("Resolving", name = 'field.getName());
        return context.resolve('field);
    }
}
