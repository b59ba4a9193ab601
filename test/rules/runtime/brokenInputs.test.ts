import assert from "node:assert/strict";
import { expectDiagnostics } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { lockedAt } from "../../support/versions";
import { relatedOf, withQuery } from "../support";

const input = (fields) =>
  withQuery(
    "remote function save(Change change) returns int => 1;",
    `enum Level { LOW, HIGH }\ntype Owner record {| int id; |};\ntype Change record {|\n${fields}\n|};`,
  );

describe("an upload", () => {
  it("is lost if it may be nil", async () => {
    const [diagnostic] = await expectDiagnostics(
      withQuery(`
    remote function one(graphql:Upload? cover) returns int => 1;
    //                  ^^^^^^^^^^^^^^^ warning BROKEN_INPUT never gets the file
    remote function more(graphql:Upload[]? pages, graphql:Upload?[] scans) returns int => 1;
    remote function plain(graphql:Upload cover, graphql:Upload[] pages) returns int => 1;`),
    );
    assert.deepEqual(relatedOf(diagnostic), [
      "graphql:Upload[]?: Likewise `Mutation.more(pages:)`",
      "graphql:Upload?[]: Likewise `Mutation.more(scans:)`",
    ]);
  });
});

describe("an ID in an input record", () => {
  const FIELD = "    @graphql:ID string member;";

  it("is not converted before 1.17.0", () =>
    expectDiagnostics(
      lockedAt("1.16.2", input(`${FIELD}\n    //                 ^^^^^^ warning BROKEN_INPUT 1.17.0 is free of this`)),
    ));

  it("is right in that version, and not judged in an unknown one", async () => {
    await expectDiagnostics(lockedAt("1.17.0", input(FIELD)));
    await expectDiagnostics(input(FIELD));
  });
});

describe("an optional field of an input record", () => {
  it("may be of a type whose conversion expects nil", () =>
    expectDiagnostics(lockedAt("1.17.0", input("Level? a?; Level[] b?; Owner c?; int d?; Level e;"))));

  it("may be an enum in other versions", async () => {
    for (const version of ["1.16.2", "1.18.0"]) await expectDiagnostics(lockedAt(version, input("Level level?;")));
  });

  it("is made nilable by a fix, with the others", () =>
    expectFix(
      "BROKEN_INPUT",
      "Add `?` to these 3 types",
      lockedAt(
        "1.17.0",
        input(`-    Level level?;
-    readonly & Owner owner?;
-    readonly & int[] ids?;
+    Level? level?;
+    (readonly & Owner)? owner?;
+    (readonly & int[])? ids?;`),
      ),
    ));
});
