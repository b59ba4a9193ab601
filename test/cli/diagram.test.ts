import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { temporaryFolder } from "../support/folders";
import { CLI } from "./support/project";

const LIBRARY = resolve(__dirname, "../../examples/library");

const serviceOf = (path, type) => `service ${path} on new graphql:Listener(80) {
    resource function get ${path.slice(1)}() returns ${type} => 1;
}
`;
const cardsIn = (svg) => [...svg.matchAll(/data-type="(\w+)"/g)].map(([, name]) => name).sort();

describe("balgql diagram", () => {
  let folder;

  beforeEach(() => (folder = temporaryFolder()));

  const diagram = (...words) =>
    spawnSync(process.execPath, [CLI, "diagram", ...words], { cwd: folder, encoding: "utf8" });
  const writeSource = (text) => writeFileSync(join(folder, "main.bal"), `import ballerina/graphql;\n${text}`);

  function expectRefusal({ status, stdout, stderr }, expectedStatus, message) {
    assert.match(stderr, message);
    assert.deepEqual({ status, stdout }, { status: expectedStatus, stdout: "" });
  }

  it("writes a file named after the service, or the one that is asked for", () => {
    assert.match(diagram(LIBRARY).stdout, /^Wrote schema_library\.svg \(3 queries/);
    assert.equal(diagram(LIBRARY, "-o", "docs/api.svg").status, 0);
    const svg = readFileSync(join(folder, "schema_library.svg"), "utf8");
    assert.ok(cardsIn(svg).includes("BorrowResult"));
    assert.equal(readFileSync(join(folder, "docs/api.svg"), "utf8"), svg);
  });

  it("draws a type and its neighbours", () => {
    const around = (...words) => cardsIn(diagram(LIBRARY, "--stdout", "--focus", "Refusal", ...words).stdout);
    assert.deepEqual(around(), ["BorrowResult", "Refusal"]);
    assert.deepEqual(around("--depth", "2"), ["BorrowResult", "Mutation", "Receipt", "Refusal"]);
  });

  it("says when a schema is too large to draw unasked, and draws it when asked", () => {
    const types = Array.from({ length: 50 }, (_, n) => `type T${n} record {| int id${n}; T${(n + 1) % 50}? next; |};`);
    writeSource(serviceOf("/big", "T0") + types.join("\n"));
    assert.match(diagram("--stdout").stderr, /The schema is large.*--focus/);
    const { stdout, stderr } = diagram("--stdout", "--depth", "all");
    assert.deepEqual([cardsIn(stdout).length, stderr], [51, ""]);
  });

  it("needs to be told which of several services", () => {
    writeSource(serviceOf("/front", "int") + serviceOf("/back", "int"));
    expectRefusal(diagram(), 2, /`\/front` in main\.bal, `\/back` in main\.bal/);
    expectRefusal(diagram("-s", "/side"), 1, /No service has the base path `\/side`.*`\/front`/);
    assert.match(diagram("-s", "back", "--stdout").stdout, /data-coordinate="Query\.back"/);
  });

  it("refuses a service with an error, and says where", () => {
    writeSource(serviceOf("/shop", "Missing"));
    expectRefusal(diagram(), 1, /main\.bal:3:42: .*Missing/);
    assert.deepEqual(readdirSync(folder), ["main.bal"]);
  });

  it("names what is wrong with a request", () => {
    mkdirSync(join(folder, "taken.svg"));
    expectRefusal(diagram(), 1, /no GraphQL service/);
    expectRefusal(diagram(LIBRARY, "--focus", "Bok"), 2, /Did you mean `Book`/);
    expectRefusal(diagram(LIBRARY, "--depth", "far"), 2, /whole number/);
    expectRefusal(diagram(LIBRARY, "-o", "api.png"), 2, /`\.svg` file/);
    expectRefusal(diagram(LIBRARY, "-o", "taken.svg"), 1, /taken\.svg cannot be written/);
  });
});
