import assert from "node:assert/strict";
import { service } from "../../../support/expect";
import { withQuery } from "../../support";
import { expectFix, fixesOf, titlesOf } from "../../../support/fixes";

const CONFIG = `@graphql:ResourceConfig {prefetchMethodName: "loadBook"}`;
const BOOK = "resource function get book(int id) returns int => id;";

describe("the fixes for prefetch methods", () => {
  it("adds the method, with the context and the arguments", () =>
    expectFix(
      "GRAPHQL_144",
      "Add the prefetch method `loadBook`",
      service(`
    ${CONFIG}
    isolated resource function get book(graphql:Field f, @graphql:ID int id, int n = 1) returns int => id; // Kept.
+
+    isolated function loadBook(graphql:Context context, int id, int n) {
+    }`),
    ));

  it("takes a similar name", () =>
    expectFix(
      "GRAPHQL_144",
      "Change to `loadBooks`",
      service(`
-    ${CONFIG}
+    @graphql:ResourceConfig {prefetchMethodName: "loadBooks"}
    ${BOOK}
    function loadBooks(graphql:Context context) {}`),
    ));

  it("adds no method whose name a remote method has", async () => {
    const source = service(`${CONFIG} ${BOOK} remote function loadBook() returns int => 1;`);
    assert.deepEqual(await titlesOf("GRAPHQL_144", source), []);
  });

  it("adds the context under a name that hides nothing", () =>
    expectFix(
      "GRAPHQL_141",
      "Add a `graphql:Context` parameter",
      service(`
    ${CONFIG}
    ${BOOK}
    function loadBook(
+            graphql:Context context2,
            int id) {
        remember(string \`\${context}\`, id);
    }`),
      { isSafe: true },
    ));

  it("imports the context's module, and is not safe for a name that may be chance", () =>
    expectFix(
      "GRAPHQL_141",
      "Add a `graphql:Context` parameter",
      `//- service.bal
${service("    resource function get shelf() returns Shelf => new;")}
//- shelf.bal
+import ballerina/graphql;
+
service class Shelf {
    ${BOOK}
-    function preBook() {}
+    function preBook(graphql:Context context) {}
}
`,
    ));

  it("does not count adding the context as safe where the method has a caller", async () => {
    const source = service(`${CONFIG} ${BOOK} function loadBook() {} function init() { self.loadBook(); }`);
    assert.equal((await fixesOf("GRAPHQL_141", source))[0].isSafe, false);
  });

  it("gives a parameter the resolver's type", () =>
    expectFix(
      "GRAPHQL_142",
      "Change the type of `id` to `int`",
      service(`
    ${BOOK}
-    function preBook(graphql:Context context, string id) {}
+    function preBook(graphql:Context context, int id) {}`),
    ));

  it("removes a last parameter that the resolver lacks", () =>
    expectFix(
      "GRAPHQL_142",
      "Remove the parameter `page`",
      service(`
    ${BOOK}
-    function preBook(graphql:Context context, int page) {}
+    function preBook(graphql:Context context) {}`),
    ));

  it("keeps the comment before a removed parameter", () =>
    expectFix(
      "GRAPHQL_142",
      "Remove the parameter `page`",
      service(`
    ${BOOK}
-    function preBook(graphql:Context context, // Kept.
-            int page
+    function preBook(graphql:Context context // Kept.
    ) {}`),
    ));

  it("removes the return type", () =>
    expectFix(
      "GRAPHQL_143",
      "Remove the return type",
      service(`
    ${BOOK}
-    function preBook(graphql:Context context) returns (error?) {
+    function preBook(graphql:Context context) {
    }`),
    ));

  it("says when the body returns a value", async () => {
    const source = service(`${BOOK} function preBook(graphql:Context context) returns error? { check load(); }`);
    assert.match((await titlesOf("GRAPHQL_143", source))[0], /must then stop returning/);
  });

  it("removes a subscription's setting", () =>
    expectFix(
      "GRAPHQL_145",
      "Remove `prefetchMethodName`",
      withQuery(`
-    ${CONFIG}
    resource function subscribe ticks() returns stream<int> => open();`),
    ));

  it("writes a constant name in place", () =>
    expectFix(
      "GRAPHQL_202",
      'Write `"loadBook"` in place',
      service(
        `
-    @graphql:ResourceConfig {prefetchMethodName: LOADER}
+    ${CONFIG}
    ${BOOK}
    function loadBook(graphql:Context context) {}`,
        `const LOADER = "loadBook";\n`,
      ),
    ));
});
