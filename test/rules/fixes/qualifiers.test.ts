import assert from "node:assert/strict";
import { library, returning } from "../support";
import { expectFix, fixesOf } from "./support";

const NAME = `resource function get name() returns string`;

describe("the fixes that add a qualifier", () => {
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

  it("makes an interface distinct", () =>
    expectFix(
      "GRAPHQL_116",
      "Make `Named` distinct",
      returning(
        "Named",
        `
-type Named service object { ${NAME}; };
+type Named distinct service object { ${NAME}; };
distinct service class Cat { *Named; ${NAME} => ""; }
`,
      ),
    ));

  it("makes an implementation distinct", () =>
    expectFix(
      "GRAPHQL_123",
      "Make `Cat` distinct",
      returning(
        "Named",
        `
type Named distinct service object { ${NAME}; };
-service class Cat { *Named; ${NAME} => ""; }
+distinct service class Cat { *Named; ${NAME} => ""; }
`,
      ),
    ));

  it("makes a service class, and leaves private fields out of it", () =>
    expectFix(
      "GRAPHQL_132",
      "Make `Cat` a service class, with a resolver for each field",
      returning(
        "Cat",
        `
-class Cat {
+service class Cat {
    final string name = "";
    private int lives = 9; // Kept.
+
+    resource function get name() returns string => self.name;
}
`,
      ),
    ));

  it("turns a client class into a service class", () =>
    expectFix(
      "GRAPHQL_132",
      "Make `Cat` a service class",
      returning(
        "Cat",
        `
-client class Cat { ${NAME} => ""; }
+service class Cat { ${NAME} => ""; }
`,
      ),
    ));

  it("never edits a library", async () => {
    const { files, options } = library(`public service class Dog { ${NAME} => ""; }`);
    const own = returning("Cat|lib:Dog", `distinct service class Cat { ${NAME} => ""; }`);
    assert.deepEqual(await fixesOf("GRAPHQL_110", `//- service.bal\nimport acme/lib;\n${own}${files}`, options), []);
  });
});
