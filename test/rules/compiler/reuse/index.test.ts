import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../../support/expect";
import { relatedOf, withQuery } from "../../support";

const BOOK = "type Book record {| string title; |};";

describe("reuse of a record", () => {
  it("is reported on the later use, and shows the earlier", async () => {
    const [diagnostic] = await expectDiagnostics(
      service(
        `
      resource function get book() returns Book => load();
      remote function add(Book book) returns int => 1;
      //                  ^^^^ error GRAPHQL_115 already the output of \`Query.book\``,
        BOOK,
      ),
    );
    assert.deepEqual(relatedOf(diagnostic), ["Book: `Book` is an output here"]);
  });

  it("is 114 where the output is later", () =>
    expectDiagnostics(
      service(
        `
      remote function add(Book book) returns int => 1;
      resource function get books() returns Book[] => [];
      //                                    ^^^^ error GRAPHQL_114 the input of \`Mutation.add(book:)\``,
        BOOK,
      ),
    ));

  it("counts a method's result before its parameters", () =>
    expectDiagnostics(
      withQuery(
        `
      remote function add(Book book) returns Book => book;
      //                  ^^^^ error GRAPHQL_115`,
        BOOK,
      ),
    ));

  it("is found inside other records, with the way to both", async () => {
    const [diagnostic] = await expectDiagnostics(
      service(
        `
      resource function get shelf() returns Shelf => load();
      remote function buy(Order 'order) returns int => 1;`,
        `${BOOK}
      type Shelf record { Book[] books; };
      type Order record { Book? item; };
      //                  ^^^^ error GRAPHQL_115`,
      ),
    );
    assert.deepEqual(relatedOf(diagnostic), [
      "Book: `Book` is an output here",
      "shelf: As an output: Reached from `Query.shelf`",
      "'order: Reached from `Mutation.buy(order:)`",
    ]);
  });

  it("explains that a renamed copy is the same record", () =>
    expectDiagnostics(
      withQuery(
        `
      remote function add(NewBook book) returns Book => book;
      //                  ^^^^^^^ error GRAPHQL_115 by shape, not by name`,
        `${BOOK} type NewBook record {| *Book; |};`,
      ),
    ));

  for (const [difference, body] of Object.entries({
    openness: "{ string title; }",
    "a readonly field": "{| readonly string title; |}",
    "an optional field": "{| string title?; |}",
    "a field's type": "{| string? title; |}",
    "a field's name": "{| string name; |}",
  })) {
    it(`is not a record that differs in ${difference}`, () =>
      expectDiagnostics(
        withQuery("remote function add(NewBook book) returns Book => load();", `${BOOK} type NewBook record ${body};`),
      ));
  }

  it("is not a use in another service, or an enum in both roles", () =>
    expectDiagnostics(
      service(
        "resource function get book(Genre genre) returns Book|error => load();",
        `${BOOK}
      enum Genre { NOVEL }
      service on new graphql:Listener(9091) { resource function get genre(Book book) returns Genre => NOVEL; }`,
      ),
    ));
});
