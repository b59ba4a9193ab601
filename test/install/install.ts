// Installs the package as users do, far from the checkout. It takes minutes and needs the registry.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import { ENVIRONMENT, projectOf } from "../cli/support/project";
import { describeFrontEnd } from "./frontEnd";

const CHECKOUT = resolve(__dirname, "../..");

function run(program, words, cwd) {
  return execFileSync(program, words, { cwd, env: ENVIRONMENT, encoding: "utf8", stdio: "pipe" });
}

describe("the installed package", function () {
  this.timeout(600_000);
  let source;

  // A repository of the files as they are now, so that what is not yet committed is tested too.
  before(() => {
    source = projectOf();
    const names = run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], CHECKOUT).split("\0");
    for (const name of names.filter((one) => one && existsSync(join(CHECKOUT, one)))) {
      cpSync(join(CHECKOUT, name), source.path(name));
    }
    source.commit();
  });

  function expectToExport(specifier) {
    const user = projectOf({ "package.json": '{"private": true}' });
    cpSync(join(CHECKOUT, "examples/library"), user.path("library"), { recursive: true });
    run("npm", ["install", "--save-dev", "--prefer-offline", "--no-audit", "--no-fund", specifier], user.root);
    const balgql = (...words) => run("npm", ["exec", "--no", "--", "balgql", ...words], user.root);

    assert.equal(balgql("--version"), `${version}\n`);
    assert.match(balgql("check", "library"), /^No problems/);
    assert.match(balgql("export", "library", "-o", "out"), /^Wrote out\/schema_library.graphql for/);
    assert.match(user.read("out/schema_library.graphql"), /^type Loan \{/m);
    assert.match(balgql("diff", "out/schema_library.graphql", "library"), /^No changes/);
    assert.deepEqual(
      user.list("node_modules").filter((name) => !name.startsWith(".")),
      ["ballerina-graphql"],
    );
  }

  function tarball() {
    const path = source.path(`ballerina-graphql-${version}.tgz`);
    if (existsSync(path)) return path;
    run("npm", ["ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"], source.root);
    run("npm", ["pack"], source.root);
    return path;
  }

  it("exports the example from a packed tarball", () => {
    expectToExport(tarball());
  });

  it("exports the example from a git URL", () => {
    expectToExport(`git+${pathToFileURL(source.root).href}`);
  });

  describeFrontEnd(tarball);
});
