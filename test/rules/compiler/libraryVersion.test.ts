import assert from "node:assert/strict";
import { diagnosticsOf } from "../../../server/src/features/diagnostics/diagnostics";
import { generated } from "../../support/expect";
import { lockedAt, madeWith } from "../../support/versions";
import { packageOf } from "../../support/workspace";
import { QUERY } from "../support";

const program = ({ before = "", listener = "9090", members = QUERY }) =>
  `import ballerina/graphql;\n${before}\nservice on new graphql:Listener(${listener}) {\n${members}\n}\n`;

async function found(source) {
  const { workspace, subject } = await packageOf(source);
  return (await diagnosticsOf(workspace, subject)).map(({ severity, code }) => `${severity} ${code}`).join();
}

async function versionsThatGive(expected, source) {
  const versions = ["1.11.2", "1.12.0", "1.13.5", "1.14.0", "1.15.2", "1.16.2", "1.17.0", "1.17.1"];
  const results = await Promise.all(versions.map((version) => found(lockedAt(version, source))));
  assert.deepEqual([...new Set(results)].sort(), ["", expected]);
  return versions.filter((_, index) => results[index] === expected).join(" ");
}

describe("what a version of the library does not take", () => {
  const complexity = program({ members: `@graphql:ResourceConfig {complexity: 2}\n${QUERY}` });

  it("is a setting that came later, or on another branch", async () => {
    assert.equal(await versionsThatGive("error NOT_IN_VERSION", complexity), "1.11.2 1.12.0 1.13.5");
    const cache = program({ before: "@graphql:ServiceConfig {documentCacheConfig: {}}" });
    assert.equal(await versionsThatGive("error NOT_IN_VERSION", cache), "1.11.2 1.12.0 1.14.0 1.16.2");
    assert.equal((await generated(lockedAt("1.16.2", cache))).blockers[0].code, "NOT_IN_VERSION");
  });

  it("is a port that is not written as that version wants it", async () => {
    const refusing = (listener, before) => versionsThatGive("error GRAPHQL_109", program({ listener, before }));
    assert.equal(await refusing("port, timeout = 5", "configurable int port = 1;"), "1.11.2");
    assert.equal(await refusing("PORT, timeout = 5", "const PORT = 1;"), "1.11.2 1.12.0 1.13.5 1.14.0 1.15.2");
    assert.equal(await refusing("listenTo = 1, timeout = 5"), "1.11.2 1.12.0 1.13.5 1.14.0 1.15.2");
    assert.equal(await found(lockedAt("1.11.0", program({ listener: "PORT", before: "const PORT = 1;" }))), "");
  });

  it("may be its annotation under another prefix", async () => {
    const source = program({ before: "@graphql:ServiceConfig {}" })
      .replaceAll("graphql:", "gql:")
      .replace("graphql;", "graphql as gql;");
    assert.equal(await versionsThatGive("warning MAY_NOT_COMPILE", source), "1.11.2 1.12.0 1.13.5");
  });

  it("is never an error when the version is a guess", async () => {
    assert.equal(await found(madeWith("2201.9.0", complexity)), "warning MAY_NOT_COMPILE");
    assert.ok((await generated(madeWith("2201.9.0", complexity))).sdl);
    const unheardOf = program({ before: "@graphql:ServiceConfig {persistedQueries: true}" });
    assert.equal(await found(madeWith("2201.14.0", unheardOf)), "");
    // A later patch for that distribution has it.
    const cache = program({ before: "@graphql:ServiceConfig {documentCacheConfig: {}}" });
    assert.equal(await found(madeWith("2201.9.0", cache)), "");
  });
});

describe("an older version than 1.11", () => {
  it("is mentioned once, blocks nothing, and can be silenced", async () => {
    const second = `service /b on new graphql:Listener(9091) {\n@graphql:ResourceConfig {complexity: 2}\n${QUERY}\n}`;
    const source = lockedAt("1.9.0", program({}) + second);
    assert.equal(await found(source), "information OLD_LIBRARY");
    assert.ok((await generated(source)).sdl);
    assert.equal(await found(lockedAt("1.9.0", program({ before: "// balgql-ignore OLD_LIBRARY" }))), "");
  });
});

describe("the description of a service in a variable", () => {
  it("is served from 1.12.0 on", async () => {
    const source = `import ballerina/graphql;\n# Shop\ngraphql:Service shop = service object {\n${QUERY}\n};`;
    assert.doesNotMatch((await generated(lockedAt("1.11.2", source))).sdl, /Shop/);
    assert.match((await generated(lockedAt("1.12.0", source))).sdl, /Shop/);
  });
});
