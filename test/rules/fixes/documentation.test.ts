import { returning, withQuery } from "../support";
import { expectFix } from "./support";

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
+# + 'type - What kind it is,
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
