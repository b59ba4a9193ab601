import { expectDiagnostics, expectSchema, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { lockedAt, madeWith } from "../../support/versions";
import { returning, withQuery } from "../support";

const ERRORS = `
type Fault distinct error;
type SoldOut distinct (Fault & error<record {| int days; |}>);
type Gone distinct SoldOut;`;
const price = (type, mark = "") =>
  `    resource function get price() returns float|${type} => 1;${mark && `\n//${" ".repeat(46)}${"^".repeat(type.length)} ${mark}`}`;

describe("an error type in a union", () => {
  it("is refused if it is an intersection, also one of the library", async () => {
    await expectDiagnostics(service(price("SoldOut", "error GRAPHQL_110 made with `&`"), ERRORS));
    await expectDiagnostics(service(price("graphql:HttpError", "error GRAPHQL_110")));
    await expectDiagnostics(service(price("graphql:ClientError")));
  });

  it("is refused beside a stream, but not as its completion", () =>
    expectDiagnostics(
      withQuery(
        `
    resource function subscribe ticks() returns stream<int, SoldOut?>|SoldOut => load();
//                                                                    ^^^^^^^ error GRAPHQL_125`,
        ERRORS,
      ),
    ));

  it("is only doubted under a second name, or after the releases that we know", async () => {
    await expectDiagnostics(service(price("Gone", "warning MAY_NOT_COMPILE"), ERRORS));
    await expectSchema(service(price("Gone"), ERRORS), "type Query { price: Float! }");
    await expectDiagnostics(lockedAt("1.18.0", service(price("SoldOut", "warning MAY_NOT_COMPILE"), ERRORS)));
  });

  it("is refused for its name alone only where 1.11.0 is certain", async () => {
    await expectDiagnostics(lockedAt("1.11.0", service(price("Fault", "error GRAPHQL_110 1.11.1 to 1.17.0"), ERRORS)));
    await expectDiagnostics(lockedAt("1.11.0", service(price("error"))));
    await expectDiagnostics(lockedAt("1.11.1", service(price("Fault"), ERRORS)));
    await expectDiagnostics(madeWith("2201.8.5", service(price("Fault"), ERRORS)));
  });

  it("is widened to `error`", () =>
    expectFix(
      "GRAPHQL_110",
      "Write `error` in its place",
      service(`-${price("SoldOut")}\n+${price("error")}`, ERRORS),
    ));
});

describe("a readonly field", () => {
  it("cannot be a map", () =>
    expectFix(
      "GRAPHQL_102",
      "Remove `readonly`",
      returning("Phrase", "type Phrase record {|\n-    readonly map<string> words;\n+    map<string> words;\n|};\n"),
    ));

  it("can be an ID, but not a list of them", () =>
    expectDiagnostics(
      returning(
        "Book",
        `type Book record {|
    @graphql:ID readonly int id;
    @graphql:ID readonly int[] authors;
//  ^^^^^^^^^^^ error GRAPHQL_140 Remove \`readonly\`
|};`,
      ),
    ));
});
