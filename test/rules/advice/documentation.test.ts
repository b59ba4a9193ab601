import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { returning, withQuery } from "../support";

const takingBook = (declarations) => withQuery("remote function add(Book book) returns int => 1;", declarations);
const IN_BOTH_PLACES = "# + id - Its number\ntype Book record {\n# Its number\nint id;\n};";

describe("a field's documentation", () => {
  it("reaches the schema in either role if it is in both places", async () => {
    await expectDiagnostics(returning("Book", IN_BOTH_PLACES));
    await expectDiagnostics(takingBook(IN_BOTH_PLACES));
  });

  it("is lost on an output's field", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      type Book record {
        # Its number
     // ^^^^^^^^^^^^ warning LOST_DOCUMENTATION \`# + id - …\`
        int id;
      };`,
      ),
    ));

  it("is lost on an input's record", () =>
    expectDiagnostics(
      takingBook(`
      # + id - Its number
   // ^^^^^^^^^^^^^^^^^^^ warning LOST_DOCUMENTATION above \`id\`
      type Book record { int id; };`),
    ));

  it("is not lost where it only says that the field is deprecated", () =>
    expectDiagnostics(returning("Book", "type Book record {\n# # Deprecated\n# Gone.\n@deprecated\nint id;\n};")));
});

describe("the fixes for lost documentation", () => {
  const TO_RECORD = "Move this to the documentation of `Book`";
  const takingBook = (declarations) =>
    withQuery("\n    remote function add(Book book) returns int => 1;", declarations);

  it("adds an output field's description to the record's", () =>
    expectFix(
      "LOST_DOCUMENTATION",
      TO_RECORD,
      returning(
        "Book",
        `
# A book.
# + id - Its number
+# + type - What kind it is,
+# in a word
type Book record {
    int id;
-    # What kind it is,
-    # in a word
    # # Deprecated
    # Use the genre.
    @deprecated
    string 'type;
};
`,
      ),
    ));

  it("starts the record's documentation, above its annotations", () =>
    expectFix(
      "LOST_DOCUMENTATION",
      TO_RECORD,
      returning(
        "Book",
        `
+# + id - Its number
@display {label: "Book"}
type Book record {
-    # Its number
    int id;
};
`,
      ),
    ));

  it("stays out of the record's note on deprecation", () =>
    expectFix(
      "LOST_DOCUMENTATION",
      TO_RECORD,
      returning(
        "Book",
        `
# A book.
+# + id - Its number
# # Deprecated
# Use items.
@deprecated
type Book record {
-    # Its number
    int id;
};
`,
      ),
    ));

  it("puts an input field's description on the field", () =>
    expectFix(
      "LOST_DOCUMENTATION",
      "Move this above `id`",
      takingBook(`
# A book.
-# + id - Its number,
-# from the catalogue
type Book record {
+    # Its number,
+    # from the catalogue
    @graphql:ID
    int id;
};
`),
    ));

  it("breaks the line of a record that is written on one", () =>
    expectFix(
      "LOST_DOCUMENTATION",
      "Move this above `id`",
      takingBook(`
-# + id - Its number
-type Book record { int id; };
+type Book record {
+    # Its number
+    int id; };
`),
    ));
});
