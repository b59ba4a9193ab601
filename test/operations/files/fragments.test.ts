import assert from "node:assert/strict";
import { expectMarkedFiles } from "./support";

describe("fragments in other files", () => {
  it("are found through one another, and have their faults shown in their own file", () =>
    expectMarkedFiles({
      "api/a.graphql": "{ maybe { ...Outer } }",
      "api/parts/outer.graphql": "fragment Outer on Profile { name ...Inner }",
      "api/parts/inner.graphql": "fragment Inner on Profile { «aeg» }",
    }));

  it("can hold the root fields that tell the service", () =>
    expectMarkedFiles({ "api/a.graphql": "{ ...Root «nope» }", "api/b.graphql": "fragment Root on Query { greet }" }));

  it("are suggested for a misspelt spread, which leaves no variable unused", () =>
    expectMarkedFiles(
      { "api/a.graphql": "query($n: Int!) { dog { ...«Triks» } }", "api/b.graphql": "fragment Tricks on Dog { name }" },
      "There is no fragment `Triks`. Did you mean `Tricks`?",
    ));

  it("must fit where they are spread", () =>
    expectMarkedFiles({ "api/a.graphql": "{ dog { ...«F» } }", "api/b.graphql": "fragment F on Profile { name }" }));

  it("put a variable's fault on the operation that lacks it", async () => {
    const [{ related }] = await expectMarkedFiles(
      {
        "api/a.graphql": "query Good($n: Int!) { dog { ...F } } query «Bad» { dog { ...F } }",
        "api/b.graphql": "fragment F on Dog { tricks(most: $n) }",
      },
      "declares no variable `$n`",
    );
    assert.deepEqual(
      related.map(({ place }) => place.file.textOf(place.span)),
      ["n"],
    );
  });

  it("may not spread each other in a circle", () =>
    expectMarkedFiles({
      "api/q.graphql": "{ dog { ...A } }",
      "api/a.graphql": "fragment A on Dog { ...«B» }",
      "api/b.graphql": "fragment B on Dog { ...«A» }",
    }));

  it("cause no warning elsewhere while they are unfinished", () =>
    expectMarkedFiles({
      "api/a.graphql": "query($n: Int!) { dog { ...A ...B } }",
      "api/b.graphql": "fragment A on Dog { tricks(most: $n) \nfragment B on Dog { name «}»",
    }));

  it("leave a syntax error in the file that has it", () =>
    expectMarkedFiles({ "api/a.graphql": "{ dog { ...A «}»\n", "api/b.graphql": "fragment A on Dog { name }" }));

  it("are taken from an import, or else from the nearest file, or not at all if that is a tie", () =>
    expectMarkedFiles({
      "api/dogs/f.graphql": "fragment F on Dog { name }",
      "api/people/f.graphql": "fragment F on Profile { name }",
      "api/dogs/near.graphql": "{ dog { ...F } maybe { ...«F» } }",
      "api/dogs/imports.graphql": '#import "../people/f.graphql"\n{ dog { ...«F» } maybe { ...F } }',
      "api/tie.graphql": "{ dog { ...F } maybe { ...F } }",
    }));

  it("are not shared between projects", () =>
    expectMarkedFiles({
      ".graphqlrc.yml": "schema: api/service.bal\ndocuments: web/*.graphql",
      "web/a.graphql": "{ dog { ...«F» } }",
      "api/f.graphql": "fragment F on Dog { name }",
    }));

  it("may be in code, if the project has documents there", () =>
    expectMarkedFiles({
      ".graphqlrc.yml": "schema: api/service.bal\ndocuments: web/*.{graphql,tsx}",
      "web/a.graphql": "query($n: Int) { dog { ...InCode «nme» } }",
    }));
});
