import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { lockedAt } from "../../support/versions";
import { relatedOf } from "../support";

const TYPES = `enum Size { SMALL, MEDIUM, LARGE }
type Page record {| int size = 10; int first?; |};
`;

function taking(declaration, value, words) {
  const before = `resource function get find(${declaration} = `;
  const mark = words
    ? `\n//${" ".repeat(before.length - 2)}${"^".repeat(value.length)} warning IGNORED_DEFAULT ${words}`
    : "";
  return service(`${before}${value}) returns int => 1;${mark}`, TYPES);
}

describe("a parameter's default", () => {
  const IGNORED = [
    ["int count", "2", "gets `0`"],
    ["decimal rate", "0.5", "gets `0`"],
    ["int? count", "0", "gets nil"],
    ["boolean all", "true", "gets `false`"],
    ["string name", '"you"', "an empty string"],
    ["int[] ids", "[1]", "an empty array"],
    ["Size size", "SMALL", "an empty string"],
    ["Size size", "LARGE", "an empty string"],
    ["Page page", "{size: 5}", "a record without these values"],
    ["Page page", "{first: 5}", "a record without these values"],
  ];
  for (const row of IGNORED) {
    it(`is ignored in ${row[0]} = ${row[1]}`, () => expectDiagnostics(lockedAt("1.17.0", taking(...row))));
  }

  const HARMLESS = [
    ["int count", "0"],
    ["float rate", "0.0"],
    ["int? count", "()"],
    ["boolean all", "false"],
    ["string name", '""'],
    ["int[] ids", "[]"],
    ["Page page", "{}"],
    ["Page page", "{size: 10}"],
  ];
  for (const row of HARMLESS) {
    it(`may be what the resolver gets in ${row.join(" = ")}`, () =>
      expectDiagnostics(lockedAt("1.17.0", taking(...row))));
  }

  it("is judged only in a known version that has the fault", async () => {
    await expectDiagnostics(lockedAt("1.15.0", taking("int count", "2", "Versions 1.11.0 to 1.14.2 are free")));
    for (const version of ["1.14.2", "1.18.0"]) await expectDiagnostics(lockedAt(version, taking("int count", "2")));
    await expectDiagnostics(taking("int count", "2"));
  });

  it("is passed over if the body supplies it again", async () => {
    const withBody = (body, ...row) => lockedAt("1.17.0", taking(...row).replace("=> 1;", `=> ${body};`));
    await expectDiagnostics(withBody("count ?: 20", "int? count", "20"));
    await expectDiagnostics(withBody("count == 0 ? 20 : count", "int count", "20"));
    await expectDiagnostics(withBody("count ?: 5", "int? count", "20", "gets nil"));
    await expectDiagnostics(withBody("count + 20", "int count", "20", "gets `0`"));
  });

  it("is one warning for a service", async () => {
    const source = service(
      `resource function get shelf(int a = 1, int b = 2) returns Shelf => new;
//                                  ^ warning IGNORED_DEFAULT The same goes for \`Query.shelf(b:)\` and 1 more.`,
      "service class Shelf { resource function get books(int c = 3) returns int => c; }",
    );
    const [diagnostic] = await expectDiagnostics(lockedAt("1.16.1", source));
    assert.deepEqual(relatedOf(diagnostic), ["2: Likewise `Query.shelf(b:)`", "3: Likewise `Shelf.books(c:)`"]);
  });
});
