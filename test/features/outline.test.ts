import assert from "node:assert/strict";
import { outlineOf } from "../../server/src/features/outline";
import { searchSchemas } from "../../server/src/features/symbolSearch";
import { service } from "../support/expect";
import { packageOf } from "../support/workspace";

const SOURCE = service(
  "resource function get shop/book() returns Book => {};\nremote function rebook() returns Genre => POETRY;",
  `type Book readonly & record { string title = ""; };
  enum Genre { POETRY }
  type Id int|string;
  function main() { graphql:Service inner = service object { resource function get a() returns int => 1; }; }`,
);

describe("symbols", () => {
  it("outlines a file, with a service inside the function that holds it", async () => {
    const { subject } = await packageOf(SOURCE);
    const spell = ({ kind, name, children }) =>
      `${kind} ${name}${children.length ? ` {${children.map(spell).join(", ")}}` : ""}`;
    assert.deepEqual(outlineOf(subject.files[0]).map(spell), [
      "service service / {method shop/book, method rebook}",
      "record Book {field title}",
      "enum Genre {enum member POETRY}",
      "type Id",
      "function main {service service inner {method a}}",
    ]);
  });

  it("searches by schema coordinate, exact names first", async () => {
    const { subject } = await packageOf(SOURCE);
    const search = (query) => searchSchemas(subject, query).sort((a, b) => a.rank - b.rank);
    assert.deepEqual(
      search("book").map(({ coordinate }) => coordinate),
      ["shop.book", "Book", "Book.title", "Mutation.rebook"],
    );
    const [{ place }] = search("Bk.tit");
    assert.equal(place.file.textOf(place.span), "title");
  });
});
