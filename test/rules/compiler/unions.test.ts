import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { expectFix, fixesOf } from "../../support/fixes";
import { library, returning, withQuery } from "../support";

const BODY = `{ resource function get name() returns string => ""; }`;
const PETS = `distinct service class Cat ${BODY}\ndistinct service class Dog ${BODY}\nservice class Fish ${BODY}\n`;

describe("unions", () => {
  it("may hold distinct service classes, errors and nil", () =>
    expectDiagnostics(returning("Pet|error", `${PETS}type Pet Cat|Dog|();`)));

  it("are reported on the member that does not fit", () =>
    expectDiagnostics(
      returning(
        "Pet",
        `${PETS}
      type Book record { int id; };
      type Pet Cat|Fish|Book;
      //           ^^^^ error GRAPHQL_110 Add \`distinct\` to the class
      //                ^^^^ error GRAPHQL_110 Declare each member`,
      ),
    ));

  it("give no echo where one member is left", () =>
    expectDiagnostics(
      service(
        `
      resource function get pet() returns Cat|Fish => new Cat();
      //                                      ^^^^ error GRAPHQL_110`,
        PETS,
      ),
    ));

  it("are reported whole where no member fits", () =>
    expectDiagnostics(
      service(`
      resource function get a() returns int|string => 1;
      //                                ^^^^^^^^^^ error GRAPHQL_110 has none
      resource function get b() returns "on"|"off" => "on";
      //                                ^^^^^^^^^^ error GRAPHQL_110 use an enum`),
    ));

  it("explain a named union of errors", () =>
    expectDiagnostics(
      service(
        `
      resource function get a() returns int|Failure => 1;
      //                                ^^^^^^^^^^^ error GRAPHQL_110 write its members in place`,
        "type A distinct error; type B distinct error; type Failure A|B;",
      ),
    ));

  it("are no error where a member that is not on this machine may be an error type", () =>
    expectDiagnostics(
      `import acme/db;\n${service(`
      resource function get a() returns int|db:Error => 1;
      //                                    ^^^^^^^^ warning UNRESOLVED_TYPE`)}`,
    ));
});

describe("the fix for a union of strings", () => {
  it("turns a named union into an enum, and its defaults into members", () =>
    expectFix(
      "GRAPHQL_122",
      "Make `Order` an enum",
      withQuery(
        `
-    remote function sort(Order direction = "lowFirst") returns int => 1;
+    remote function sort(Order direction = LOW_FIRST) returns int => 1;`,
        `
# Kept.
-public type Order // Of prices.
-    "lowFirst" // The usual.
-    |"HIGH";
+public enum Order { // Of prices.
+    LOW_FIRST = "lowFirst", // The usual.
+    HIGH
+}
`,
      ),
    ));

  it("declares an enum for a union that is written in place", () =>
    expectFix(
      "GRAPHQL_122",
      "Declare the enum `Size` for these strings",
      withQuery(
        `
-    remote function pick("s"|"2xl"|() size) returns int => 1;
+    remote function pick(Size? size) returns int => 1;`,
        `+
+enum Size {
+    SIZE_S = "s",
+    SIZE_2XL = "2xl"
+}
const S = 1;
`,
      ),
    ));

  it("names the members of an output as their strings are, since a response holds those", () =>
    expectFix(
      "GRAPHQL_110",
      "Declare the enum `Light` for these strings",
      service(
        `
-    resource function get light() returns "on"|"off"|()|error => "on";
+    resource function get light() returns Light|error? => "on";`,
        `+
+enum Light {
+    'on,
+    off
+}
`,
      ),
    ));

  it("is not offered for an output whose strings cannot be names", async () => {
    assert.deepEqual(await fixesOf("GRAPHQL_110", returning(`"s"|"2xl"`)), []);
    assert.deepEqual(await fixesOf("GRAPHQL_110", returning(`"s"|"m"`, "const m = 1;")), []);
    const both = withQuery("remote function pick(Size size) returns Size => size;", 'type Size "s"|"2xl";');
    assert.deepEqual(await fixesOf("GRAPHQL_122", both), []);
  });

  it("is not offered for other unions", async () => {
    assert.deepEqual(await fixesOf("GRAPHQL_110", returning(`"a"|1`)), []);
    assert.deepEqual(await fixesOf("GRAPHQL_122", withQuery("remote function f(int|string a) returns int => 1;")), []);
  });
});

const NAME = `resource function get name() returns string`;

describe("the fix for a union of classes", () => {
  it("makes a union's members distinct", () =>
    expectFix(
      "GRAPHQL_110",
      "Make `Cat`, `Dog` distinct",
      returning(
        "Cat|Dog",
        `
# A cat.
-public isolated service class Cat { ${NAME} => ""; }
-service class Dog { ${NAME} => ""; }
+public distinct isolated service class Cat { ${NAME} => ""; }
+distinct service class Dog { ${NAME} => ""; }
`,
      ),
    ));

  it("never edits a library", async () => {
    const { files, options } = library(`public service class Dog { ${NAME} => ""; }`);
    const own = returning("Cat|lib:Dog", `distinct service class Cat { ${NAME} => ""; }`);
    assert.deepEqual(await fixesOf("GRAPHQL_110", `//- service.bal\nimport acme/lib;\n${own}${files}`, options), []);
  });
});
