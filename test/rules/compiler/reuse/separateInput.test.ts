import assert from "node:assert/strict";
import { service } from "../../../support/expect";
import { library, withQuery } from "../../support";
import { expectFix, titlesOf } from "../../../support/fixes";

const DECLARE = "Declare `BookInput` for the input";
const RESOLVERS = `
    resource function get book() returns Book => load();
-    remote function add(Book book) returns int => save(book);
+    remote function add(BookInput book) returns int => save(book);`;

describe("the fix for a reused record", () => {
  it("closes the copy of an open record", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        RESOLVERS,
        `
type Book record {
    string title;
}; // Kept.
+
+type BookInput record {|
+    string title;
+|};
`,
      ),
    ));

  it("moves the original's descriptions to where an output has them", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        RESOLVERS,
        `
# A book.
+# + title - On the cover
+# + pages - All of them
type Book record {
-    # On the cover
    string title;
-    # All of them
    int pages;
};
+
+# A book.
+type BookInput record {|
+    # On the cover
+    string title;
+    # All of them
+    int pages;
+|};
`,
      ),
    ));

  it("leaves the descriptions of a record that another service takes", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        RESOLVERS,
        `
service /search on new graphql:Listener(9091) {
    resource function get like(Book book) returns int => 1;
}
type Book record {
    # On the cover
    string title;
};
+
+type BookInput record {|
+    # On the cover
+    string title;
+|};
`,
      ),
      { remaining: ["LOST_DOCUMENTATION"] },
    ));

  it("makes the key of a closed record's copy readonly", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        RESOLVERS,
        `
public type Book record {|
    string[] tags;
    string title;
    int id;
|};
+
+public type BookInput record {|
+    string[] tags;
+    string title;
+    readonly int id;
+|};
`,
      ),
    ));

  it("changes the input when the output is the use that is reported", () =>
    expectFix(
      "GRAPHQL_114",
      DECLARE,
      service(
        `
-    remote function add(Book[] books, Book? other = ()) returns int => 1;
+    remote function add(BookInput[] books, BookInput? other = ()) returns int => 1;
    resource function get book() returns Book => load();`,
        `
type Book record { string title; };
+
+type BookInput record {|
+    string title;
+|};
`,
      ),
    ));

  it("leaves alone a field that the program assigns to", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        RESOLVERS,
        `
type Book record {| int id; string title; |};
+
+type BookInput record {|
+    int id;
+    readonly string title;
+|};

function save(Book stored) returns int {
    stored.id = next();
    return stored.id;
}
`,
      ),
    ));

  it("copies nested records, and marks only the innermost", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        RESOLVERS,
        `
type Book record {| string title; Author[] authors; Genre genre; |};
+
+type BookInput record {|
+    string title;
+    AuthorInput[] authors;
+    Genre genre;
+|};

type Author record {| string name; |};
+
+type AuthorInput record {|
+    readonly string name;
+|};

enum Genre { NOVEL }
`,
      ),
    ));

  it("marks one record of a cycle", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        RESOLVERS,
        `
type Book record {| string title; Book? sequel; |};
+
+type BookInput record {|
+    readonly string title;
+    BookInput? sequel;
+|};
`,
      ),
    ));

  it("carries over defaults, annotations, descriptions and included fields, but not deprecation", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        RESOLVERS,
        `
type Stored record {
    @graphql:ID
    readonly string id;
};

# A book.
#
# + type - What kind it is,
# in a word
type Book record {
    *Stored;
    string 'type = "novel";
    # # Deprecated
    # No longer counted.
    @deprecated
    int pages?;
};
+
+# A book.
+type BookInput record {|
+    # What kind it is,
+    # in a word
+    string 'type = "novel";
+    int pages?;
+    @graphql:ID
+    readonly string id;
+|};
`,
      ),
      { remaining: ["LOST_IN_SCHEMA"] },
    ));

  it("does not make a nilable list `readonly`, which would make it required", () =>
    expectFix(
      "GRAPHQL_115",
      `${DECLARE} (it no longer fits where a \`Book\` did)`,
      service(
        RESOLVERS,
        "\ntype Book record {|\n    int[]? marks;\n|};\n+\n+type BookInput record {\n+    int[]? marks;\n+};\n",
      ),
    ));

  it("changes a look-alike where it stands", () =>
    expectFix(
      "GRAPHQL_115",
      "Give `NewBook` a shape of its own",
      service(
        `
    resource function get book() returns Book => load();
    remote function add(NewBook book) returns int => 1;`,
        `
type Book record {| string title; |};
type NewBook record {|
    # The title.
-    string title; // Kept.
+    readonly string title; // Kept.
|};
`,
      ),
    ));

  it("closes an open look-alike", () =>
    expectFix(
      "GRAPHQL_115",
      "Give `NewBook` a shape of its own",
      service(
        `
    resource function get book() returns Book => load();
    remote function add(NewBook book) returns int => 1;`,
        `
type Book record { string title; };
-type NewBook record { string title; };
+type NewBook record {| string title; |};
`,
      ),
    ));

  it("overrides a field of a look-alike that only includes the output", () =>
    expectFix(
      "GRAPHQL_115",
      "Give `NewBook` a shape of its own",
      service(
        `
    resource function get book() returns Book => load();
    remote function add(NewBook book) returns int => 1;`,
        `
type Book record {| string title; |};
type NewBook record {|
    *Book;
+    readonly string title;
|};
`,
      ),
    ));

  it("avoids the shape of another output, and a name that is taken", () =>
    expectFix(
      "GRAPHQL_115",
      "Declare `BookInput2` for the input",
      service(
        `
    resource function get book() returns Book => load();
    resource function get draft() returns Draft => load();
-    remote function add(Book book) returns int => 1;
+    remote function add(BookInput2 book) returns int => 1;`,
        `
const BookInput = 1;
type Draft record {| string title; |};
type Book record { string title; };
+
+type BookInput2 record {|
+    readonly string title;
+|};
`,
      ),
    ));

  it("points the field of an input-only record at the copy", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        `
    resource function get book() returns Book => load();
    remote function add(Order 'order) returns int => 1;`,
        `
-type Order record {| Book[] books; |};
+type Order record {| BookInput[] books; |};
type Book record { string title; };
+
+type BookInput record {|
+    string title;
+|};
`,
      ),
    ));

  it("writes out a name that stands for a nilable record", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        `
    resource function get book() returns MaybeBook => load();
-    remote function add(MaybeBook[] books) returns int => 1;
+    remote function add((BookInput|())[] books) returns int => 1;`,
        `
type MaybeBook Book|();
type Book record { string title; };
+
+type BookInput record {|
+    string title;
+|};
`,
      ),
    ));

  it("changes prefetch methods, interfaces and implementations together", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      service(
        `
    resource function get book() returns Book => load();
    resource function get shelf() returns Shelf => new;`,
        `
type Holder distinct service object {
-    resource function get has(Book book) returns boolean;
+    resource function get has(BookInput book) returns boolean;
};
distinct service class Shelf {
    *Holder;
-    function preHas(graphql:Context context, Book book) {}
-    resource function get has(Book book) returns boolean => true;
+    function preHas(graphql:Context context, BookInput book) {}
+    resource function get has(BookInput book) returns boolean => true;
    function unrelated(Book book) {}
}
distinct service class Box {
    *Holder;
-    resource function get has(Book book) returns boolean => false;
+    resource function get has(BookInput book) returns boolean => false;
}
type Book record { string title; };
+
+type BookInput record {|
+    string title;
+|};
`,
      ),
    ));

  it("declares the copy beside a record of another file", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      `//- service.bal
${service(RESOLVERS)}
//- types.bal
type Book record {
    string title;
};
+
+type BookInput record {|
+    string title;
+|};
`,
    ));

  it("brings the copy of another module's record to the service, with the imports that it needs", () =>
    expectFix(
      "GRAPHQL_115",
      DECLARE,
      `//- service.bal
+import shop.genres;
import shop.store as db;
import ballerina/graphql;
service on new graphql:Listener(9090) {
    resource function get book() returns db:Book => load();
-    remote function add(db:Book book) returns int => 1;
+    remote function add(BookInput book) returns int => 1;
}
+
+type BookInput record {|
+    genres:Genre genre;
+    db:Cover cover;
+    int copies = 1;
+|};
//- modules/store/store.bal
import shop.genres as g;
public type Book record { g:Genre genre; Cover cover; int copies = 1; };
public enum Cover { HARD }
//- modules/genres/genres.bal
public enum Genre { NOVEL }
`,
    ));

  it("copies a library's record without touching the library", () => {
    const { files, options } = library("public type Book record { string title; };\n");
    return expectFix(
      "GRAPHQL_115",
      DECLARE,
      `//- service.bal
import acme/lib;
import ballerina/graphql;
service on new graphql:Listener(9090) {
    resource function get book() returns lib:Book => load();
-    remote function add(lib:Book book) returns int => 1;
+    remote function add(BookInput book) returns int => 1;
}
+
+type BookInput record {|
+    string title;
+|};
${files}`,
      options,
    );
  });

  it("is not offered where a default is private to another module", async () => {
    const source = `//- service.bal
import shop.store;
${withQuery("remote function add(store:Book book) returns store:Book => book;")}
//- modules/store/store.bal
const COPIES = 1;
public type Book record { int copies = COPIES; };`;
    assert.deepEqual(await titlesOf("GRAPHQL_115", source), []);
  });

  it("separates a readonly record that the compiler lets through in both roles", () =>
    expectFix(
      "INVALID_SCHEMA",
      DECLARE,
      service(
        RESOLVERS,
        `
type Book readonly & record {| string title; |};
+
+type BookInput readonly & record {|
+    string title;
+|};
`,
      ),
    ));

  it("uses an input record that is already there", () =>
    expectFix(
      "GRAPHQL_115",
      "Use `BookInput` for the input",
      service(
        RESOLVERS,
        `
type Book record { string title; };
type BookInput record {| string title; |};
`,
      ),
    ));

  it("offers one that has other fields with a note, and none that has an output's shape", async () => {
    const titlesWith = (body) =>
      titlesOf(
        "GRAPHQL_115",
        withQuery(
          "remote function add(Book book) returns Book => book;",
          `type Book record { int id; }; type BookInput record ${body};`,
        ),
      );
    const fresh = "Declare `BookInput2` for the input";
    assert.deepEqual(await titlesWith("{ int n; }"), [
      "Use `BookInput` for the input (its fields are not the same)",
      fresh,
    ]);
    assert.deepEqual(await titlesWith("{ int id; }"), [fresh]);
  });

  describe("says in its title", () => {
    it("that the body assigns to the field that becomes readonly", () =>
      expectFix(
        "GRAPHQL_115",
        `${DECLARE} (the assignment to \`title\` of \`book\` will need changing)`,
        withQuery(
          `
-    remote function add(Book book) returns Book {
+    remote function add(BookInput book) returns Book {
        book.title += "!";
        return book;
    }`,
          `
type Book record {| string title; |};
+
+type BookInput record {|
+    readonly string title;
+|};
`,
        ),
      ));

    it("that the body assigns to a field whose type changes", async () => {
      const source = withQuery(
        "remote function add(Book book) returns Book { book.author = find(); return book; }",
        "type Book record {| Author author; |}; type Author record { string name; };",
      );
      assert.match((await titlesOf("GRAPHQL_115", source))[0], /the assignment to `author` of `book`/);
    });

    it("that no narrower record exists", () =>
      expectFix(
        "GRAPHQL_115",
        `${DECLARE} (it no longer fits where a \`Book\` did)`,
        service(
          RESOLVERS,
          `
type Book record {| readonly string title; |};
+
+type BookInput record {
+    readonly string title;
+};
`,
        ),
      ));

    it("which fields a client cannot send", () =>
      expectFix(
        "GRAPHQL_115",
        `${DECLARE} (without \`notes\`, which a client cannot send)`,
        service(
          RESOLVERS,
          `
type Book record {| string title; map<string> notes?; |};
+
+type BookInput record {|
+    string title;
+|};
`,
        ),
      ));
  });
});
