import assert from "node:assert/strict";
import { expectDiagnostics, generated } from "../../support/expect";
import { lockedAt } from "../../support/versions";
import { relatedOf, returning, withQuery } from "../support";

describe("an output record that holds itself", () => {
  const tree = (mark = "") => returning("Tree", `type Tree record {| Tree[] children; |};\n${mark}`);

  it("is reported only for a version that is known to overflow, and is still exported", async () => {
    const mark = `//${" ".repeat(18)}^^^^ warning RECURSIVE_RECORD Versions 1.11.0 to 1.13.5 and 1.16.2 are free`;
    for (const version of ["1.14.0", "1.17.0"]) await expectDiagnostics(lockedAt(version, tree(mark)));
    for (const version of ["1.13.5", "1.16.2", "1.18.0"]) await expectDiagnostics(lockedAt(version, tree()));
    await expectDiagnostics(tree());
    assert.match((await generated(lockedAt("1.17.0", tree()))).sdl, /children/);
  });

  it("is one warning, however many cycles there are", async () => {
    const types = `service class Shelf { resource function get book() returns Book? => (); }
type Book record {| Author author; map<Book> editions; |};
type Author record {| Book latest?; |};
//                    ^^^^ warning RECURSIVE_RECORD \`Book\` holds itself through \`Author.latest\``;
    const [diagnostic] = await expectDiagnostics(lockedAt("1.17.0", returning("Shelf", types)));
    assert.equal(relatedOf(diagnostic)[0], "Book: `Book` holds itself through `Book.editions`");
  });

  it("is harmless through a class, as an input, or where two fields share a type", () =>
    expectDiagnostics(
      lockedAt(
        "1.17.0",
        withQuery(
          "resource function get book(Filter filter) returns Book? => ();",
          `type Filter record {| Filter[] anyOf; |};
          type Day record {| int number; |};
          type Book record {| Author author; Day written; Day printed; |};
          service class Author { resource function get books() returns Book[] => []; }`,
        ),
      ),
    ));

  it("is found at the end of a long chain", async () => {
    const chain = Array.from({ length: 5000 }, (_, n) => `type T${n} record {| T${n + 1} next${n}; |};`).join("\n");
    const last = "type T5000 record {| T0? first; |};\n//                   ^^ warning RECURSIVE_RECORD";
    await expectDiagnostics(lockedAt("1.17.0", returning("T0", `${chain}\n${last}`)));
  });
});
