import { expectDiagnostics } from "../../support/expect";
import { QUERY, returning } from "../support";

const NAMED = `type Failure distinct error;
  type Named distinct service object { resource function get name(int width) returns string|Failure; };`;
const implementing = (members) => returning("Named", `${NAMED}\ndistinct service class Cat {\n*Named;\n${members}\n}`);

describe("an included method", () => {
  it("may be defined with a narrower result and a default", () =>
    expectDiagnostics(implementing(`resource function get name(int width = 1) returns string => "";`)));

  it("may be nil where the type names a constant that is nil", () =>
    expectDiagnostics(`import ballerina/graphql;
      const NONE = ();
      type Api service object { resource function get name() returns string|NONE; };
      service Api on new graphql:Listener(1) { resource function get name() returns string? => (); }`));

  it("must be defined by a class", () =>
    expectDiagnostics(
      returning(
        "Named",
        `${NAMED}
      distinct service class Cat { *Named; resource function get age() returns int => 1; }
      //                            ^^^^^ error INCLUDED_METHOD declares \`name\``,
      ),
    ));

  it("must be defined by a service of that type", () =>
    expectDiagnostics(`import ballerina/graphql;
      type Base service object { *graphql:Service; remote function reset() returns int; };
      type Shop service object { *Base; resource function get ping() returns string; };
      service Shop on new graphql:Listener(9090) { ${QUERY} }
      //      ^^^^ error INCLUDED_METHOD declares \`reset\``));

  it("must be defined if it is no resolver, unless it is `init`", () =>
    expectDiagnostics(
      returning(
        "Cat",
        `class Base { function init() {} function feed() {} function pet() {} }
      service class Cat { *Base; function pet() {} resource function get age() returns int => 1; }
      //                   ^^^^ error INCLUDED_METHOD declares \`feed\`, and`,
      ),
    ));

  it("may have no other parameters", () =>
    expectDiagnostics(
      implementing(`
      resource function get name(int width, int? most) returns string => "";
      //                        ^^^^^^^^^^^^^^^^^^^^^^ error INCLUDED_METHOD to take exactly \`width\``),
    ));

  it("may not add nil to the result", () =>
    expectDiagnostics(
      implementing(`
      resource function get name(int width) returns string? => "";
      //                                            ^^^^^^^ error INCLUDED_METHOD with no nil`),
    ));
});
