import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../support/expect";
import { library, relatedOf, returning, withQuery } from "./support";

describe("where a fault is shown", () => {
  it("is its own token, with the way from the resolver", async () => {
    const [diagnostic] = await expectDiagnostics(
      returning(
        "Book",
        `
      type Book record { Author author; };
      type Author record { json notes; };
      //                   ^^^^ error GRAPHQL_102`,
      ),
    );
    assert.deepEqual(relatedOf(diagnostic), [
      "value: Reached from `Query.value`",
      "author: then through `Book.author`",
    ]);
  });

  it("is one place for all the resolvers and services that reach it", async () => {
    const [diagnostic] = await expectDiagnostics(
      service(
        `
      resource function get a() returns Book => load();
      resource function get b() returns Book[] => [];`,
        `
      service on new graphql:Listener(9091) { resource function get c() returns Book => load(); }
      type Book record { json notes; };
      //                 ^^^^ error GRAPHQL_102`,
      ),
    );
    assert.deepEqual(relatedOf(diagnostic), ["a: Reached from `Query.a`", "c: Reached from `Query.c`"]);
  });

  it("has both ends of a long way", async () => {
    const chain = Array.from({ length: 30 }, (_, n) => `type T${n} record { T${n + 1} next${n}; };`).join("\n");
    const [diagnostic] = await expectDiagnostics(
      returning(
        "T0",
        `${chain}
      type T30 record { json notes; };
      //                ^^^^ error GRAPHQL_102`,
      ),
    );
    const steps = relatedOf(diagnostic).map((step) => step.split(":")[0]);
    assert.deepEqual(steps, ["value", "next0", "next1", "next2", "next27", "next28", "next29"]);
  });

  it("is in another module of the package, if the fault is", () =>
    expectDiagnostics(`//- service.bal
      import shop.store;
      ${returning("store:Book")}
      //- modules/store/store.bal
      public type Book record { xml cover; };
      //                        ^^^ error GRAPHQL_102`));

  it("is the user's token for a fault inside a library", async () => {
    const { files, options } = library("public type Book record { json notes; };");
    const [diagnostic] = await expectDiagnostics(
      `//- service.bal
      import acme/lib;
      ${returning("Shelf")}
      type Shelf record { lib:Book[] books; };
      //                  ^^^^^^^^ error GRAPHQL_102 a record of your own${files}`,
      options,
    );
    assert.match(relatedOf(diagnostic)[0], /^json: The cause is here: `json` cannot be/);
  });

  it("points nowhere into a library that is only known, not on disk", async () => {
    const [diagnostic] = await expectDiagnostics(
      `import ballerina/time;\n${service(`
      resource function get now() returns time:Utc => time:utcNow();
      //                                  ^^^^^^^^ error GRAPHQL_102 time:utcToString`)}`,
    );
    assert.deepEqual(relatedOf(diagnostic), []);
  });

  for (const [member, marks] of [
    ["get a() returns time:Civil => load();", "                ^^^^^^^^^^ error GRAPHQL_139 time:civilToString"],
    ["get a(time:Civil at) returns int => 1;", "      ^^^^^^^^^^ error GRAPHQL_139 time:civilFromString"],
    [
      'get a(@display {label: ""} time:Civil at) returns int => 1;',
      "                           ^^^^^^^^^^ warning UNCHECKED_TYPE time:civilFromString",
    ],
    ["get a() returns time:Seconds => 1;", "                ^^^^^^^^^^^^ error GRAPHQL_139 Use `decimal`"],
  ]) {
    it(`is one message, on the library's type, in ${member}`, () =>
      expectDiagnostics(
        `import ballerina/time;\n${service(`\nresource function ${member}\n//                ${marks}`)}`,
      ));
  }

  it("is nowhere for advice about a library", () => {
    const { files, options } = library("public type Book record {\n# Lost.\nint id;\n};");
    return expectDiagnostics(`//- service.bal\nimport acme/lib;\n${returning("lib:Book")}${files}`, options);
  });
});

describe("a fault where the compiler does not look", () => {
  it("is a warning under an annotated parameter", () =>
    expectDiagnostics(
      withQuery(
        `
      remote function add(@display {label: ""} json a, @display {label: ""} Book b) returns int => 1;
      //                                       ^^^^ warning UNCHECKED_TYPE annotated parameter`,
        `
      type Book record { xml cover; };
      //                 ^^^ warning UNCHECKED_TYPE annotated parameter`,
      ),
    ));

  it("is an error once a plain parameter reaches it too", () =>
    expectDiagnostics(
      withQuery(
        `
      remote function add(@display {label: ""} Book a, Book b) returns int => 1;`,
        `
      type Book record { xml cover; };
      //                 ^^^ error GRAPHQL_103`,
      ),
    ));

  it("is a warning in a second record of a shape that it has passed", () =>
    expectDiagnostics(
      service(
        `
      resource function get a() returns A => load();
      resource function get b() returns B => load();`,
        `
      type A record { int id; };
      type B record { Id id; };
      type Id int;
      //   ^^ warning UNCHECKED_TYPE same shape`,
      ),
    ));
});
