import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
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

describe("the fix for an interface", () => {
  it("makes an interface distinct", () =>
    expectFix(
      "GRAPHQL_116",
      "Make `Named` distinct",
      returning(
        "Named",
        `
-type Named service object { ${NAME}; };
+type Named distinct service object { ${NAME}; };
distinct service class Cat { *Named; ${NAME} => ""; }
`,
      ),
    ));

  it("makes an implementation distinct", () =>
    expectFix(
      "GRAPHQL_123",
      "Make `Cat` distinct",
      returning(
        "Named",
        `
type Named distinct service object { ${NAME}; };
-service class Cat { *Named; ${NAME} => ""; }
+distinct service class Cat { *Named; ${NAME} => ""; }
`,
      ),
    ));
});
