// The shapes of the library types that services commonly name, for machines with no Ballerina installed.
// A class is known only as a class: none of them can be part of a schema.

const errors = (names: string): string => declare(names, (name) => `public type ${name} distinct error;`);
const detailedErrors = (names: string): string =>
  declare(names, (name) => `public type ${name} distinct (ClientError & error<record {}>);`);
const classes = (names: string): string => declare(names, (name) => `public class ${name} {}`);

function declare(names: string, declaration: (name: string) => string): string {
  return names.split(/\s+/).map(declaration).join("\n");
}

const GRAPHQL = `
${errors("Error AuthnError AuthzError ClientError RequestError")}
${detailedErrors("HttpError InvalidDocumentError ServerError PayloadBindingError")}
${classes("Client Context Field Listener")}
public type Service distinct service object {};
public type Interceptor distinct service object {
  isolated remote function execute(Context context, Field 'field) returns anydata|error;
};
public type Scalar boolean|int|float|string|decimal;
public type Upload record {| string fileName; string mimeType; string encoding; stream<byte[], error?> byteStream; |};
public type Location record {| int line; int column; |};
public type ErrorDetail record {|
  string message; Location[] locations?; (int|string)[] path?; map<anydata> extensions?;
|};
public type GenericResponse record {| map<json?> extensions?; record {| anydata...; |}|map<json?> data?; |};
public type GenericResponseWithErrors record {| *GenericResponse; ErrorDetail[] errors?; |};`;

const HTTP = `
${errors(`Error ListenerError ClientError HeaderNotFoundError PayloadBindingError ListenerAuthError
  ListenerAuthnError ListenerAuthzError ClientAuthError ApplicationResponseError ClientRequestError
  RemoteServerError`)}
${classes("Caller Client Cookie Headers Listener Request RequestContext Response")}
public enum Method { GET, POST, PUT, DELETE, PATCH, HEAD, OPTIONS }`;

const TIME = `
${errors("Error FormatError")}
${classes("TimeZone")}
public type Seconds decimal;
public type Utc readonly & [int, decimal];
public type DayOfWeek 0|1|2|3|4|5|6;
public type ZERO_OR_ONE 0|1;
public type ZoneOffset readonly & record {| int hours; int minutes = 0; decimal seconds?; |};
public type Date record {
  ZoneOffset utcOffset?; int year; int month; int day; int hour?; int minute?; Seconds second?;
};
public type TimeOfDay record {
  ZoneOffset utcOffset?; int year?; int month?; int day?; int hour; int minute; Seconds second?;
};
public type Civil record {
  ZoneOffset utcOffset?; string timeAbbrev?; ZERO_OR_ONE which?; DayOfWeek dayOfWeek?;
  int year; int month; int day; int hour; int minute; Seconds second?;
};
public type Duration record {|
  int years = 0; int months = 0; int weeks = 0; int days = 0; int hours = 0; int minutes = 0; Seconds seconds = 0.0;
|};`;

const UUID = `
${errors("Error")}
public type Uuid readonly & record {
  int:Unsigned32 timeLow; int:Unsigned16 timeMid; int:Unsigned16 timeHiAndVersion;
  int:Unsigned8 clockSeqHiAndReserved; int:Unsigned8 clockSeqLo; int node;
};
public enum Version { V1, V3, V4, V5 }`;

const SOURCES = new Map([
  ["ballerina/graphql", GRAPHQL],
  ["ballerina/graphql.subgraph", "public type Representation record { string __typename; };"],
  ["ballerina/http", HTTP],
  ["ballerina/time", TIME],
  ["ballerina/uuid", UUID],
  ["ballerina/io", errors("Error")],
  ["ballerina/sql", errors("Error DatabaseError NoRowsError ApplicationError")],
  ["ballerina/persist", errors("Error NotFoundError AlreadyExistsError ConstraintViolationError")],
]);

export function knownLibrarySource(moduleId: string): string | undefined {
  return SOURCES.get(moduleId);
}

export function knownLibraryIds(): string[] {
  return [...SOURCES.keys()];
}
