import { expectDiagnostics } from "../../support/expect";
import { returning } from "../support";

const NAME = "resource function get name() returns string";

describe("interfaces", () => {
  it("may include each other", () =>
    expectDiagnostics(
      returning(
        "Named",
        `
      type Named distinct service object { ${NAME}; };
      type Pet distinct service object { *Named; };
      distinct service class Cat { *Pet; ${NAME} => ""; }`,
      ),
    ));

  it("must be distinct, as must their implementations", () =>
    expectDiagnostics(
      returning(
        "Named",
        `
      type Named service object { ${NAME}; };
      //   ^^^^^ error GRAPHQL_116
      service class Cat { *Named; ${NAME} => ""; }
      //            ^^^ error GRAPHQL_123`,
      ),
    ));

  it("bring in implementations that no resolver names", () =>
    expectDiagnostics(
      returning(
        "Named",
        `
      type Named distinct service object { ${NAME}; };
      distinct service class Cat {
        *Named;
        ${NAME} => "";
        resource function get notes() returns json => ();
        //                                    ^^^^ error GRAPHQL_102
      }`,
      ),
    ));

  it("need not be distinct if only the class is returned", () =>
    expectDiagnostics(
      returning("Cat", `type Named service object { ${NAME}; }; service class Cat { *Named; ${NAME} => ""; }`),
    ));
});
