import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { version } from "../../package.json";
import { CLI, projectOf, serviceAt } from "./support/project";

describe("balgql: usage", () => {
  const project = projectOf({ "api/service.bal": serviceAt("/api"), "old.graphql": "type Query { a: Int }" });

  it("prints its version", () => {
    assert.deepEqual(project.run("--version"), { status: 0, stdout: `${version}\n`, stderr: "" });
  });

  it("has help for each command that it lists", () => {
    const names = [...project.run("--help").stdout.matchAll(/^ {2}([a-z]+) {2}/gm)].map(([, name]) => name);
    assert.deepEqual(names, ["check", "export", "generate", "diff", "diagram", "explain", "lsp"]);
    for (const name of names) {
      const { status, stdout } = project.run([name, "--help"]);
      assert.equal(status, 0);
      assert.match(stdout, new RegExp(`^Usage: balgql ${name} [^]*Examples:`));
    }
    assert.equal(project.run("help export").stdout, project.run("-i x.bal -h").stdout);
  });

  for (const [words, message] of [
    ["", "Usage: balgql <command>"],
    ["chek", "Did you mean `check`?"],
    ["service.bal", "Did you mean `balgql check service.bal`?"],
    ["check --fromat json", "Did you mean `--format`?"],
    ["check -fix", "Did you mean `--fix`?"],
    ["check --format jsn", "Did you mean `json`?"],
    ["check --format", "needs a value"],
    ["check --format json --format sarif", "only once"],
    ["check --fix=yes", "takes no value"],
    ["check --rule PARAMETER_ORDER", "a code and a severity"],
    ["check --rule PARAMETR_ORDER=off", "Did you mean `PARAMETER_ORDER`?"],
    ["check --rule 114=off", "Did you mean `GRAPHQL_114`"],
    ["check --rule SYNTAX=warn", "Did you mean `warning`?"],
    ["check --max-warnings -1", "whole number"],
    ["check api/servce.bal", "Did you mean `api/service.bal`?"],
    ["check apy/service.bal", "Did you mean `api/service.bal`?"],
    ["check api/service", "Did you mean `api/service.bal`?"],
    ["export old.graphql", "use `balgql generate`"],
    ["export -o --check", "needs a value"],
    ["export -o old.graphql", "is a file"],
    ["export --stdout --check", "does not go with"],
    ["export --name ../up.graphql", "no folder"],
    ["export --name ..", "no folder"],
    ["export --name service.bal", "source file"],
    ["diff", "needs a schema file or a git revision"],
    ["diff olde.graphql", "Did you mean `old.graphql`?"],
    ["diff api/service.bal", "comes first"],
  ]) {
    it(`refuses \`${words}\``, () => {
      const { status, stdout, stderr } = project.run(words);
      assert.deepEqual({ status, stdout }, { status: 2, stdout: "" });
      assert.ok(stderr.includes(message), stderr);
    });
  }

  it("starts the language server, whatever a client adds to the command", () => {
    const framed = (message) => {
      const body = JSON.stringify({ jsonrpc: "2.0", ...message });
      return `Content-Length: ${body.length}\r\n\r\n${body}`;
    };
    return new Promise((done, fail) => {
      const words = [CLI, "lsp", "--stdio", `--clientProcessId=${process.pid}`, "--log", "verbose"];
      const server = spawn(process.execPath, words);
      let output = "";
      server.stdout.on("data", (data) => {
        if ((output += data).includes('"hoverProvider"')) server.kill();
      });
      server.on("close", () => (output.includes('"hoverProvider"') ? done(undefined) : fail(new Error(output))));
      server.stdin.write(framed({ id: 1, method: "initialize", params: { capabilities: {}, processId: null } }));
    });
  });
});
