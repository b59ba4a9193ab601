import assert from "node:assert/strict";
import { expectDiagnostics, service } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { lockedAt } from "../../support/versions";
import { QUERY, relatedOf, withQuery } from "../support";

const cache = (fields = "") => `@graphql:ResourceConfig {cacheConfig: {${fields}}}`;
const cached = (fields, source) =>
  source.replace("service on", `@graphql:ServiceConfig {cacheConfig: {${fields}}}\nservice on`);
const reader = (annotation = "") =>
  `distinct service class Reading { ${annotation} resource function get degrees() returns int => 1; }`;
const ON_SETTING = "//                       ^^^^^^^^^^^^^^^ warning";

describe("a cache that is never made", () => {
  const source = (main, mark = "") => `//- service.bal
import shop.store;
${main}
//- modules/store/store.bal
import ballerina/graphql;
public service class Shelf {
${cache()} resource function get label() returns string => "";
${mark}
${cache()} resource function get size() returns int => 1;
}`;
  const SHELF = "resource function get shelf() returns store:Shelf => new;";
  const FAILS = `${ON_SETTING} BROKEN_CACHE Cache table not found`;

  it("is one warning for the fields of other modules", async () => {
    const [diagnostic] = await expectDiagnostics(source(service(SHELF), FAILS));
    assert.equal(relatedOf(diagnostic)[0], "cacheConfig: {}: This field fails too");
  });

  it("is not made by a setting that is off", () =>
    expectDiagnostics(source(cached("enabled: false", service(`${cache("enabled: false")} ${SHELF}`)), FAILS)));

  it("is made by the service's setting, or by a query of its module", async () => {
    await expectDiagnostics(source(cached("", service(SHELF))));
    await expectDiagnostics(source(cached("enabled: isOn", service(SHELF, "configurable boolean isOn = false;"))));
    await expectDiagnostics(source(service(`${SHELF} ${cache()} ${QUERY}`)));
  });
});

describe("the size of a resolver's cache", () => {
  const EMPTY = `${cache("maxSize: 0")} ${QUERY}`;

  it("cannot be 0 if it is the only one", () =>
    expectDiagnostics(service(`${EMPTY}\n//${" ".repeat(37)}^^^^^^^^^^ warning REFUSED_SETTING`)));

  it("may be 0 beside a larger one", async () => {
    await expectDiagnostics(cached("", service(EMPTY)));
    await expectDiagnostics(service(`${EMPTY} ${cache()} resource function get two() returns int => 2;`));
  });
});

describe("a cache setting that does nothing", () => {
  it("is one on a mutation or a subscription, unless it is off", () =>
    expectDiagnostics(
      withQuery(`
${cache()} remote function restock() returns int => 1;
${ON_SETTING} INEFFECTIVE_CACHE A mutation is never cached
${cache()} resource function subscribe levels() returns stream<int> => [1].toStream();
${ON_SETTING} INEFFECTIVE_CACHE A subscription is never cached
${cache("enabled: false")} remote function sell() returns int => 1;`),
    ));

  it("is a negative age", () =>
    expectDiagnostics(
      service(`${cache("maxAge: -1")} ${QUERY}\n//${" ".repeat(37)}^^^^^^^^^^ warning INEFFECTIVE_CACHE for ever`),
    ));

  it("can be removed", () =>
    expectFix(
      "INEFFECTIVE_CACHE",
      "Remove `cacheConfig`",
      withQuery(`\n-    ${cache()}\n    remote function restock() returns int => 1;`),
    ));

  it("is turned off, and not removed, where the service's would take its place", () => {
    const subscription = "resource function subscribe readings() returns stream<Reading> => load();";
    return expectFix(
      "BROKEN_CACHE",
      "Turn the cache off for this subscription",
      cached("", withQuery(`\n-${cache("maxAge: 5")}\n+${cache("enabled: false")}\n${subscription}`, reader())),
    );
  });

  it("is not one that the fields of the answer inherit", async () => {
    const mutation = (words) =>
      `\n${cache()} remote function take() returns Reading => new;\n${ON_SETTING} BROKEN_CACHE ${words}`;
    await expectDiagnostics(withQuery(mutation("Cache table not found"), reader()));
    await expectDiagnostics(cached("", withQuery(mutation("a second call"), reader())));
  });
});

describe("the answer of a mutation, under the service's cache", () => {
  const REPEATS = "//              ^^^^ warning BROKEN_CACHE A second call of `Mutation.vote`";
  const voting = (body, mark = "", type = "Reading") =>
    `import ballerina/uuid as ids;\n${cached(
      "",
      withQuery(
        `\nremote function vote(graphql:Context context, int id) returns ${type}|error {\n${mark}\n${body}\n}`,
        `${reader()} type Tally record {| int votes; |}; int total = 0; table<Tally> tallies = table [];`,
      ),
    )}`;

  for (const [what, body] of Object.entries({
    "a count": "lock { total += 1; return new Reading(total); }",
    "a row that it counts in": "Tally row = tallies.get(id); row.votes += 1; return new (row.clone());",
    "a fresh id": "string made = ids:createType4AsString(); return new ({id: made});",
  })) {
    it(`repeats ${what}`, () => expectDiagnostics(voting(body, REPEATS)));
  }

  for (const [what, body] of Object.entries({
    "is made of the arguments": "total += 1; return new (id);",
    "is summed in a local variable": "int sum = 0; sum += id; return new (sum);",
    "is invalidated": 'check context.invalidate("vote"); total += 1; return new (total);',
    "may be invalidated": "check context.invalidate(id.toString()); total += 1; return new (total);",
    "is invalidated with all others": "check context.invalidateAll(); total += 1; return new (total);",
  })) {
    it(`is left alone if it ${what}`, () => expectDiagnostics(voting(body)));
  }

  it("is not stored if it is a plain record", () =>
    expectDiagnostics(voting("total += 1; return {votes: total};", "", "Tally")));

  it("has a fix", () =>
    expectFix(
      "BROKEN_CACHE",
      "Turn the cache off for this mutation",
      voting("total += 1; return new (total);").replace("\nremote function", `\n+${cache("enabled: false")}$&`),
    ));
});

describe("the events of a subscription", () => {
  const FROZEN = "//                          ^^^^^^ warning BROKEN_CACHE";
  const events = (types, mark = "") =>
    withQuery(`\nresource function subscribe events() returns stream<Event> => load();\n${mark}`, types);

  for (const [what, types] of Object.entries({
    "a class": "service class Event { resource function get id() returns int => 1; }",
    "a record with an optional field": "type Event record {| int id; string note?; |};",
    "a class inside a record": `type Event record {| Reading[] readings; |}; ${reader()}`,
    "an interface": `type Event distinct service object { resource function get id() returns int; };
      distinct service class Sale { *Event; resource function get id() returns int => 1; }`,
  })) {
    it(`are frozen by the service's cache if they are ${what}`, async () => {
      await expectDiagnostics(cached("", events(types, FROZEN)));
      await expectDiagnostics(events(types));
    });
  }

  it("are frozen by a field's own cache", () =>
    expectDiagnostics(events(`type Event record {| Reading last; |}; ${reader(cache())}`, `${FROZEN} its own`)));

  it("are frozen as any record in the versions that store each field of one", async () => {
    const source = (mark) => cached("", events("type Event record {| int id; |};", mark));
    await expectDiagnostics(lockedAt("1.12.0", source(FROZEN)));
    await expectDiagnostics(lockedAt("1.13.1", source("")));
  });

  it("are thawed by an age of 0, which is then of use", () =>
    expectDiagnostics(
      cached(
        "",
        withQuery(
          `${cache("maxAge: 0")} resource function subscribe all() returns stream<Reading> => load();`,
          reader(),
        ),
      ),
    ));

  it("are not frozen if nothing of them is stored", async () => {
    const holder = "type Event record {| Reading last; Event[] earlier; |};";
    await expectDiagnostics(cached("", events("type Event record {| int id; string? note; |};")));
    await expectDiagnostics(cached("", events(`${holder} ${reader(cache("enabled: false"))}`)));
    await expectDiagnostics(cached("maxAge: 0", events(`${holder} ${reader()}`)));
    await expectDiagnostics(cached("maxAge: age", events(`${holder} ${reader()} configurable decimal age = 5;`)));
    await expectDiagnostics(lockedAt("1.18.0", cached("", events(`${holder} ${reader()}`))));
  });

  it("are thawed together by a fix", () =>
    expectFix(
      "BROKEN_CACHE",
      "Turn the cache off for these subscriptions",
      cached(
        "",
        withQuery(
          `
    # The latest.
+    ${cache("enabled: false")}
    isolated resource function subscribe near() returns stream<Reading> => load();
-    @graphql:ResourceConfig {complexity: 2}
+    @graphql:ResourceConfig {cacheConfig: {enabled: false}, complexity: 2}
    resource function subscribe far() returns stream<Reading> => load();`,
          reader(),
        ),
      ),
    ));
});

describe("an invalidated path", () => {
  const invalidating = (lines, more = "") =>
    withQuery(
      `
    resource function get shelves() returns Shelf[] => [];
    resource function get shop/sensor() returns Reading|Fault => new Reading();
    remote function reset(graphql:Context context, string part, Other other) returns boolean|error {
${lines}
        return true;
    }`,
      `type Shelf record {| string label; |}; type Other record {| int id; |}; ${reader()}
      distinct service class Fault { resource function get code() returns int => 1; }
      const WRONG = "pong"; configurable string chosen = "pong"; ${more}`,
    );

  for (const [path, words] of [
    ['"shelf"', "`Query` has no field `shelf`"],
    ['"Query.ping"', "Write the names of fields"],
    ['"shelves.lable"', "Did you mean `shelves.label`?"],
    ['"ping.length"', "has no field `length`"],
    ['"shelves."', "an empty part"],
    ["WRONG", "`pong`"],
  ]) {
    it(`is no field as ${path}`, () =>
      expectDiagnostics(
        invalidating(
          `check context.invalidate(${path});\n//${" ".repeat(23)}${"^".repeat(path.length)} warning INEFFECTIVE_CACHE ${words}`,
        ),
      ));
  }

  it("may be any field, or not known", () => {
    const paths = ['"shelves.0.label"', '"shop.sensor.code"', '"reset"', '"_entities"', "chosen", "part", '"a" + part'];
    const calls = paths.map((path) => `check context.invalidate(${path});`).join("\n");
    return expectDiagnostics(invalidating(`${calls} check other.invalidate("anything");`));
  });

  it("is of the service that it is in, or else of any", () =>
    expectDiagnostics(
      invalidating(
        `check context.invalidate("staff");\n//${" ".repeat(23)}^^^^^^^ warning INEFFECTIVE_CACHE`,
        `service on new graphql:Listener(1) { resource function get staff() returns int => 1; }
        function forget(graphql:Context context) returns error? => context.invalidate("staff");`,
      ),
    ));

  it("has the nearest field as a fix", () =>
    expectFix(
      "INEFFECTIVE_CACHE",
      "Change to `shelves.label`",
      invalidating('-check context.invalidate("shelves.lable");\n+check context.invalidate("shelves.label");'),
    ));
});
