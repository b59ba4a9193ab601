import assert from "node:assert/strict";
import { analyse } from "../../../server/src/rules/run";
import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { packageOf, pathOf } from "../../support/workspace";
import { QUERY, returning, withQuery } from "../support";

const BOOK = "type Book record { string title; };";

describe("a name that is declared twice", () => {
  it("may be in two files of a module", () =>
    expectDiagnostics(`//- service.bal\n${returning("Book", BOOK)}\n//- types.bal
      type Book record { int pages; };
      //   ^^^^ error DUPLICATE_NAME already a type in another file`));

  it("may be a type and an earlier enum member or function", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      enum Kind { Book, Film }
      //          ^^^^ error DUPLICATE_NAME an enum's members are names of the whole module
      function Book() {}
      //       ^^^^ error DUPLICATE_NAME
      ${BOOK}`,
      ),
    ));

  it("may be an alias or an inclusion that the schema looks through", () =>
    expectDiagnostics(
      returning(
        "Maybe",
        `type Maybe Novel?; type Novel record { *Book; }; ${BOOK}
      type Maybe string?; type Book record { int pages; };
      //   ^^^^^ error DUPLICATE_NAME
      //                       ^^^^ error DUPLICATE_NAME`,
      ),
    ));

  it("may be a member of one enum, and not of two", () =>
    expectDiagnostics(
      returning(
        "Size",
        `enum Cup { LARGE }
      enum Size { SMALL, LARGE, SMALL }
      //                        ^^^^^ error DUPLICATE_NAME already a member of \`Size\`.`,
      ),
    ));

  it("may be a member of two enums, or a constant, with two values", () =>
    expectDiagnostics(
      withQuery(
        "remote function pour(Size size, int most = MOST) returns int => most;",
        `enum Cup { LARGE = "l", SMALL = "SMALL", MEDIUM = other() }
      enum Size { LARGE, SMALL, MEDIUM }
      //          ^^^^^ error DUPLICATE_NAME a member of \`Cup\`, with the value \`"l"\`
      const MOST = 2; const MOST = 1 + 1; const MOST = 3;
      //                                        ^^^^ error DUPLICATE_NAME give both one value`,
      ),
    ));

  it("may be the prefix of two imports", () =>
    expectDiagnostics(`import ballerina/graphql;
      import ballerina/io as _; import ballerina/log as _;
      import ballerina/io as unused; import ballerina/log as unused;
      import ballerina/http as graphql;
    //^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error DUPLICATE_NAME already the prefix of \`ballerina/graphql\`. Give one another
      service on new graphql:Listener(1) { ${QUERY} }`));

  it("is no import that the compiler has met in another file", () =>
    expectDiagnostics(
      `//- a.bal\nimport ballerina/graphql;\n//- service.bal\nimport ballerina/graphql;\n${returning("int")}`,
    ));

  it("is not judged in another module, or where no service reaches it", () =>
    expectDiagnostics(
      `//- service.bal\n${returning("Book", `${BOOK} type A int; type A int;`)}\n//- modules/store/store.bal\n${BOOK}`,
    ));

  it("comes and goes with an edit in another file", async () => {
    const { workspace, subject } = await packageOf(`//- service.bal\n${returning("Book", BOOK)}\n//- types.bal\n`);
    for (const [text, codes] of [
      ["", []],
      [BOOK, ["DUPLICATE_NAME"]],
      ["", []],
    ]) {
      workspace.project.setText(pathOf("types.bal"), text);
      assert.deepEqual(
        analyse(subject).problems.map(({ code }) => code),
        codes,
      );
    }
  });

  it("is removed if it is a mere copy", () =>
    expectFix(
      "DUPLICATE_NAME",
      "Remove this copy",
      withQuery("remote function a(Book b) returns int => 1;", `${BOOK}\n-${BOOK}\n`),
    ));
});
