import { expectDiagnostics, service } from "../../support/expect";
import { returning } from "../support";

const BODY = `{ resource function get name() returns string => ""; }`;
const PETS = `distinct service class Cat ${BODY}\ndistinct service class Dog ${BODY}\nservice class Fish ${BODY}\n`;

describe("unions", () => {
  it("may hold distinct service classes, errors and nil", () =>
    expectDiagnostics(returning("Pet|error", `${PETS}type Pet Cat|Dog|();`)));

  it("are reported on the member that does not fit", () =>
    expectDiagnostics(
      returning(
        "Pet",
        `${PETS}
      type Book record { int id; };
      type Pet Cat|Fish|Book;
      //           ^^^^ error GRAPHQL_110 Add \`distinct\` to the class
      //                ^^^^ error GRAPHQL_110 Declare each member`,
      ),
    ));

  it("give no echo where one member is left", () =>
    expectDiagnostics(
      service(
        `
      resource function get pet() returns Cat|Fish => new Cat();
      //                                      ^^^^ error GRAPHQL_110`,
        PETS,
      ),
    ));

  it("are reported whole where no member fits", () =>
    expectDiagnostics(
      service(`
      resource function get a() returns int|string => 1;
      //                                ^^^^^^^^^^ error GRAPHQL_110 has none
      resource function get b() returns "on"|"off" => "on";
      //                                ^^^^^^^^^^ error GRAPHQL_110 use an enum`),
    ));

  it("explain a named union of errors", () =>
    expectDiagnostics(
      service(
        `
      resource function get a() returns int|Failure => 1;
      //                                ^^^^^^^^^^^ error GRAPHQL_110 write its members in place`,
        "type A distinct error; type B distinct error; type Failure A|B;",
      ),
    ));

  it("are no error where a member that is not on this machine may be an error type", () =>
    expectDiagnostics(
      `import acme/db;\n${service(`
      resource function get a() returns int|db:Error => 1;
      //                                    ^^^^^^^^ warning UNRESOLVED_TYPE`)}`,
    ));
});
