import assert from "node:assert/strict";
import { expectDiagnostics } from "../../../support/expect";
import { expectFix, titlesOf } from "../../../support/fixes";
import { begin, configured } from "./support";

const REGISTER = 'context.registerDataLoader("titles", new dataloader:DefaultDataLoader(fetch));';
const FETCH = "isolated function fetch(readonly & anydata[] keys) returns anydata[] => keys;";
const loading = (members, statements = REGISTER) =>
  configured("contextInit: begin", members, begin(statements) + FETCH);
const adder = (name) => `
    function ${name}(graphql:Context context, int id) {
        context.getDataLoader("titles").add(id);
    }`;
const getter = ({ before = "", warning = "", path = "title" } = {}) => `
    resource function get ${path}(graphql:Context context, int id) returns string|error {
        dataloader:DataLoader titles = context.getDataLoader("titles"); ${before}
        return titles.get(id);${warning && `\n        //            ^^^ warning DATA_LOADER ${warning}`}
    }`;

describe("a data loader", () => {
  const WORKING = {
    "a prefetch method": loading(adder("preTitle") + getter()),
    "that of a quoted name": loading(adder("preType") + getter({ path: "'type" })),
    "that of a path's last segment": loading(adder("preTitle") + getter({ path: "book/title" })),
    "one that is named": loading(`${adder("load")} @graphql:ResourceConfig {prefetchMethodName: "load"}${getter()}`),
    "a resolver that dispatches": loading(getter({ before: "titles.add(id); titles.dispatch();" })),
    "a helper that is given the loader": loading(getter({ before: "fill(titles);" })),
    "a class of the user's": loading(getter(), 'context.registerDataLoader("titles", new EagerLoader());'),
    "`contextInit`": loading(
      getter(),
      `dataloader:DefaultDataLoader made = new (fetch); made.add(1); made.dispatch();
       context.registerDataLoader("titles", made);`,
    ),
    "code that computes its name": loading(adder("preTitle").replace('"titles"', "id.toString()") + getter()),
    "a parent's resolver": loading(
      `resource function get all(graphql:Context context) returns int { context.getDataLoader("titles").add(1); return 1; }
       function preTitle(graphql:Context context) {}${getter()}`,
    ),
  };
  for (const [how, source] of Object.entries(WORKING)) it(`may be filled by ${how}`, () => expectDiagnostics(source));

  it("must be registered, which is all that is said of a misspelt one", () =>
    expectDiagnostics(
      loading(`
    function preTitle(graphql:Context context, int id) {
        context.getDataLoader("title").add(id);
        //                    ^^^^^^^ warning DATA_LOADER stops the service. Did you mean \`titles\`?
    }${getter()}`),
    ));

  it("is not an attribute of the same name", () =>
    expectDiagnostics(
      loading(
        getter().replace(
          "; \n",
          ";\n        //                                                   ^^^^^^^^ warning DATA_LOADER Register it\n",
        ),
        'context.set("titles", 1);',
      ),
    ));

  it("may be missing under `trap`", () =>
    expectDiagnostics(
      loading(
        'resource function get isBatched(graphql:Context context) returns boolean => (trap context.getDataLoader("titles")) !is error;',
        "",
      ),
    ));

  it("needs keys", () =>
    expectDiagnostics(loading(getter({ warning: "Add the key in the prefetch method `preTitle`" }))));

  it("is not dispatched between a resolver's `add` and its `get`", async () => {
    const resolver = getter({ before: "titles.add(id);", warning: "nothing dispatches" });
    await expectDiagnostics(loading(resolver));
    await expectDiagnostics(loading(`function preTitle(graphql:Context context) {}${resolver}`));
  });

  it("has no fix that the compiler would refuse", async () => {
    const method = adder("loadTitle");
    for (const members of [
      method.replace("int id", "int id, int page") + getter(),
      method.replace("id) {", "id) returns error? {") + getter(),
      `resource function get n() returns int => 1;${method}${getter().replace("get title", "subscribe title").replace("string|", "stream<string>|")}`,
    ]) {
      assert.deepEqual(await titlesOf("DATA_LOADER", loading(members)), []);
    }
  });

  it("has a fix that names the method that was meant to prefetch", () =>
    expectFix(
      "DATA_LOADER",
      "Make `loadTitle` the prefetch method",
      loading(`${adder("loadTitle")}\n+    @graphql:ResourceConfig {prefetchMethodName: "loadTitle"}${getter()}`),
    ));
});
