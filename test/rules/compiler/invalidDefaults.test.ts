import assert from "node:assert/strict";
import { expectDiagnostics, generated, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { QUERY, returning } from "../support";

const DECLARATIONS = `
  const SIZE = 10;
  const NAME = "ann";
  enum Order { UP, DOWN = "down" }
  type Page record {| int size; int skip = 0; string after?; Order[] sort?; |};
  type Loose record { int size?; };
  final Page first = {size: 1};
  const int COUNT = 2;
  const string TOP = "UP";
  configurable string label = "UP";
  configurable string? cursor = ();
  xmlns "urn:shop" as shop;
  var [low, high] = [1, 9];`;
const taking = (parameters) => service(`resource function get it(${parameters}) returns int => 1;`, DECLARATIONS);

describe("a default value", () => {
  for (const parameters of [
    "string? s = ()",
    "float f = 1, decimal d = SIZE, float g = -1.5",
    'Order a = UP, Order b = "down", string s = UP',
    "int?[] list = [1, ()], readonly & int[] none = []",
    'Page page = {size: SIZE, after: (), sort: ["UP"]}',
    "Page page = first, Page other = {...first}",
    "Loose loose = {other: true}",
    "int a = low, int b = int:MAX_VALUE",
    "int NAME = 1, int b = NAME",
    'string:Char c = "c"',
    "string s = shop:item",
    "Order o = TOP, string? s = label, int? n = COUNT, Page page = {size: 1, after: cursor}",
    "decimal d = 9223372036854775808, float? f = -99999999999999999999",
    "float f = 1f, decimal d = 1e2D, int n = 0xFD",
  ]) {
    it(`may be ${parameters}`, async () => assert.equal((await generated(taking(parameters))).blockers, undefined));
  }

  for (const [parameter, part, words] of [
    ["string s = ()", "()", "Nil is not a value of type `string`. Add `?`"],
    ["int n = label", "label", "This `string`"],
    ["Order o = label", "label", "This `string`"],
    ["float f = COUNT", "COUNT", "This `int`"],
    ["float f = 1.5d", "1.5d", "This `decimal`"],
    ["Order o = Order", "Order", "A type"],
    ['int n = "1"', '"1"', "A string"],
    ["int n = 9223372036854775808", "9223372036854775808", "An `int` has 64 bits"],
    ["int n = 1.5", "1.5", "A fraction"],
    ["string s = SIZE", "SIZE", "An integer"],
    ["boolean[] list = true", "true", "A boolean"],
    ["int n = []", "[]", "A list"],
    ['int[] list = [1, "2"]', '"2"', "of type `int`"],
    ['Order o = "DOWN"', '"DOWN"', "Write `DOWN`, with no quotes"],
    ['Order o = "sideways"', '"sideways"', "Use one of its members"],
    ["Page page = {size: 1, skip: 2, skip: 3}", "skip", "already set"],
    ["Page page = {}", "{}", "lacks `size`"],
    ["Page page = {size: 1, skipp: 2}", "skipp", "Did you mean `skip`"],
    ["Page page = {size: NAME}", "NAME", "A string"],
    ["int n = SIZ", "SIZ", "Did you mean `SIZE`?"],
    ["int n = limits:MOST", "limits:MOST", "No module is imported"],
  ]) {
    it(`may not be ${parameter}`, async () => {
      const { blockers } = await generated(taking(parameter));
      assert.deepEqual(
        blockers.map(({ code, place }) => [code, place.file.textOf(place.span)]),
        [["INVALID_DEFAULT", part]],
      );
      assert.ok(blockers[0].message.includes(words), blockers[0].message);
    });
  }

  it("is judged in a record's field", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      type Book record { int pages = "many"; };
      //                             ^^^^^^ error INVALID_DEFAULT`,
      ),
    ));

  it("is a string for an enum's member", () =>
    expectDiagnostics(
      returning(
        "Level",
        `
      enum Level { LOW = 1, HIGH = "HIGH" }
      //                 ^ error INVALID_DEFAULT must be a string`,
      ),
    ));

  it("may name only what another module makes public", async () => {
    const blockersFor = async (value) => {
      const { blockers = [] } = await generated(`//- main.bal
        import shop.limits;
        ${taking(`int n = ${value}`)}
        //- modules/limits/limits.bal
        public const MOST = 9; public final int usual = 5; const LEAST = 1;`);
      return blockers.map(({ message }) => message);
    };
    assert.deepEqual(await blockersFor("limits:MOST + limits:usual"), []);
    assert.match((await blockersFor("limits:LEAST")).join(), /`limits:LEAST` is not public/);
  });

  it("may name a local variable, in a service that a function makes", async () => {
    const source = `import ballerina/graphql;
      function start(int most) {
        graphql:Service shop = service object { ${QUERY} remote function add(int n = most) returns int => n; };
      }`;
    assert.equal((await generated(source)).blockers, undefined);
  });

  it("gets a nilable type", () =>
    expectFix(
      "INVALID_DEFAULT",
      "Make the type nilable",
      service(`
-    resource function get films(string genre = ()) returns int => 1;
+    resource function get films(string? genre = ()) returns int => 1;`),
    ));
});
