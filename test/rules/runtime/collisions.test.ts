import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { relatedOf, withQuery } from "../support";

describe("name collisions", () => {
  it("are found between two modules' types", async () => {
    const [diagnostic] = await expectDiagnostics(`//- service.bal
      import shop.store;
      ${service(
        `
      resource function get a() returns Book => load();
      resource function get b() returns store:Book => load();
      //                                ^^^^^^^^^^ warning NAME_COLLISION only the first`,
        "type Book record { int id; };",
      )}
      //- modules/store/store.bal
      public type Book record { string title; };`);
    assert.deepEqual(relatedOf(diagnostic), ["Book: The schema keeps this one", "Book: Declared here"]);
  });

  it("are found with a root type", () =>
    expectDiagnostics(
      withQuery(
        `
      resource function get plan() returns Subscription => load();
      //                                   ^^^^^^^^^^^^ warning NAME_COLLISION root type`,
        "type Subscription record { int id; };",
      ),
    ));

  it("are found between the fields of a shared segment", () =>
    expectDiagnostics(
      service(`
      resource function get book/info/id() returns int => 1;
      resource function get shelf/info/id() returns string => "";
      //                               ^^ warning NAME_COLLISION two different fields`),
    ));

  it("are not paths that share a segment and agree", () =>
    expectDiagnostics(
      service(`
      resource function get book/id() returns int => 1;
      resource function get book/title() returns string => "";`),
    ));

  it("break the schema with a scalar's name", () =>
    expectDiagnostics(
      withQuery(
        `
      resource function get id() returns ID => load();
      //                                 ^^ warning INVALID_SCHEMA a scalar`,
        "type ID record { int value; };",
      ),
    ));
});
