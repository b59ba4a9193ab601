import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../../support/expect";
import { relatedOf, returning, withQuery } from "../../support";

const BOOK = "resource function get book(int? id, string title) returns int => 1;";

describe("prefetch methods", () => {
  it("may take some of the resolver's parameters, in any order and spelling", () =>
    expectDiagnostics(service(`${BOOK} function preBook(int|() id, graphql:Context context) returns () {}`)));

  it("may spell an array's members differently", () =>
    expectDiagnostics(
      service(`
      resource function get books(int?[] ids) returns int => 1;
      function preBooks(graphql:Context context, (int|())[] ids) {}`),
    ));

  it("do not belong to a class's init", () =>
    expectDiagnostics(returning("Shelf", `service class Shelf { ${BOOK} function init() {} function preInit() {} }`)));

  it("are not ordinary methods that merely start with pre", () =>
    expectDiagnostics(
      withQuery(`
      function prepare(int n) returns int => n;
      resource function subscribe ticks() returns stream<int> => open();
      function preTicks() returns int => 1;`),
    ));

  it("need the context, the resolver's parameters and no result", async () => {
    const [first] = await expectDiagnostics(
      service(`${BOOK}
      function preBook(int id, int page) returns error? {}
      //       ^^^^^^^ error GRAPHQL_141
      //               ^^^^^^ error GRAPHQL_142 no parameter \`id\` of type \`int\`
      //                       ^^^^^^^^ error GRAPHQL_142
      //                                         ^^^^^^ error GRAPHQL_143`),
    );
    assert.deepEqual(relatedOf(first), ["book: The resolver"]);
  });

  it("are checked in classes and for mutations", () =>
    expectDiagnostics(
      withQuery(
        `
      remote function add() returns Shelf => new;
      function preAdd() {}
      //       ^^^^^^ error GRAPHQL_141`,
        `
      service class Shelf {
        ${BOOK}
        function preBook() {}
        //       ^^^^^^^ error GRAPHQL_141
      }`,
      ),
    ));

  it("must exist where they are named", () =>
    expectDiagnostics(
      service(`
      @graphql:ResourceConfig {prefetchMethodName: "lod"}
      //                                           ^^^^^ error GRAPHQL_144 Did you mean \`load\`?
      ${BOOK}
      function load(graphql:Context context) {}`),
    ));

  it("are not looked for where the compiler overlooks the setting", () =>
    expectDiagnostics(
      returning("int").replace("resource", `@graphql:ResourceConfig {complexity: 1, prefetchMethodName: "x"} resource`),
    ));

  it("are not for subscriptions", () =>
    expectDiagnostics(
      withQuery(`
      @graphql:ResourceConfig {prefetchMethodName: "load"}
      //                                           ^^^^^^ error GRAPHQL_145
      resource function subscribe ticks() returns stream<int> => open();`),
    ));

  it("cannot be checked under a name that is not a literal", () =>
    expectDiagnostics(
      service(
        `
      @graphql:ResourceConfig {prefetchMethodName: NAME}
      //                                           ^^^^ warning GRAPHQL_202
      ${BOOK}`,
        `const NAME = "load";`,
      ),
    ));
});
