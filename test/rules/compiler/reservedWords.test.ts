import { expectDiagnostics, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { returning, withQuery } from "../support";

describe("a keyword as a name", () => {
  it("is refused for a path, a parameter, a mutation, a field and a member", () =>
    expectDiagnostics(
      service(
        `
      resource function get order(int limit) returns Trip? => ();
      //                    ^^^^^ error RESERVED_WORD Write \`'order\`
      //                              ^^^^^ error RESERVED_WORD
      remote function commit() returns Way => up;
      //              ^^^^^^ error RESERVED_WORD`,
        `
      type Trip record { string start; };
      //                        ^^^^^ error RESERVED_WORD
      enum Way { up, descending }
      //             ^^^^^^^^^^ error RESERVED_WORD`,
      ),
    ));

  it("may be quoted, or be a word that is a keyword only in its place", () =>
    expectDiagnostics(
      withQuery("remote function join(int 'limit, int key, int group, int version) returns int => 1;"),
    ));

  it("is not judged where no service reaches it", () =>
    expectDiagnostics(withQuery("function page(int limit) {}", "type Page record { int limit; };")));

  it("is quoted with a parameter's uses, and not in a query's clause", () =>
    expectFix(
      "RESERVED_WORD",
      "Write `'limit`",
      service(`
-    resource function get ids(int limit) returns int[] => from int id in ids limit limit select id + limit;
+    resource function get ids(int 'limit) returns int[] => from int id in ids limit 'limit select id + 'limit;`),
      { isSafe: true },
    ));

  it("is quoted where its use is a syntax error", () =>
    expectFix(
      "RESERVED_WORD",
      "Write `'start`",
      service(`
-    resource function get ids(int start) returns int { _ = start load(); return start; }
+    resource function get ids(int 'start) returns int { _ = start load(); return 'start; }`),
      { isSafe: true },
    ));

  it("is quoted with a field's uses in every file", () =>
    expectFix(
      "RESERVED_WORD",
      "Write `'limit`",
      `//- service.bal\n${returning("Page", "-type Page record { int limit; };\n+type Page record { int 'limit; };\n")}//- more.bal
-function next(Page? page) returns Page => {limit: page?.limit ?: 1}; // The limit.
+function next(Page? page) returns Page => {'limit: page?.'limit ?: 1}; // The limit.\n`,
      { isSafe: true },
    ));
});
