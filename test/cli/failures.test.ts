import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { briefly, CLI, LATE_CONTEXT, projectOf, serviceAt } from "./support/project";

const NOBODY = 65534;

describe("balgql when the machine says no", () => {
  let asUser = {};
  const locked = [];

  before(function () {
    if (process.platform === "win32") this.skip();
    if (process.getuid() !== 0) return;
    // Permissions do not bind root, and another user may not be able to reach the checkout.
    const { root } = projectOf();
    for (const name of readdirSync(dirname(CLI)).filter((one) => !one.startsWith("."))) {
      cpSync(join(dirname(CLI), name), join(root, name), { recursive: true });
    }
    for (const folder of [dirname(root), root]) chmodSync(folder, 0o755);
    asUser = { uid: NOBODY, gid: NOBODY, cli: join(root, "cli.js") };
  });

  afterEach(() => locked.splice(0).forEach((path) => chmodSync(path, 0o755)));

  it("works under a limit on virtual memory", async function () {
    if (process.platform !== "linux") this.skip();
    const { root } = projectOf({ "a.bal": serviceAt("/a") });
    const limited = (words) => ["-c", `ulimit -v 8000000 && exec "$0" "$1" ${words}`, process.execPath, CLI];

    const { status, stdout } = spawnSync("sh", limited("diff -"), { cwd: root, input: "type Query { gone: Int }" });
    assert.equal(status, 1);
    assert.match(String(stdout), /`Query.gone` was removed/);

    const server = spawn("sh", limited("lsp --stdio"));
    const request = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "initialize", params: { capabilities: {} } });
    server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
    let answer = "";
    for await (const chunk of server.stdout) if ((answer += chunk).includes('"capabilities"')) server.stdin.end();
    assert.match(answer, /"capabilities"/);
  });

  function withModes(files, modes) {
    const project = projectOf(files);
    for (const [name, mode] of Object.entries({ ".": 0o777, ...modes })) {
      chmodSync(project.path(name), mode);
      locked.push(project.path(name));
    }
    return project;
  }

  it("names a file and a folder that it cannot read, and checks the rest", () => {
    const files = { "a.bal": serviceAt("/a"), "b.bal": serviceAt("/b", LATE_CONTEXT), "secret/c.bal": serviceAt("/c") };
    const project = withModes(files, { "a.bal": 0, secret: 0 });
    const diagnostics = project.diagnostics("", asUser);
    assert.deepEqual(briefly(diagnostics), [
      "secret error UNREADABLE",
      "a.bal error UNREADABLE",
      "b.bal warning PARAMETER_ORDER",
    ]);
    assert.match(diagnostics[0].message, /permission denied/);

    const { status, stdout, stderr } = project.run("export", asUser);
    assert.deepEqual({ status, stdout }, { status: 1, stdout: "Wrote schema_b.graphql for `/b` (b.bal:2:1)\n" });
    assert.match(stderr, /secret cannot be read: permission denied[^]*a.bal:1:1: .*permission denied/);
    assert.match(project.run("check secret/c.bal", asUser).stderr, /cannot be reached: permission denied/);
  });

  it("leaves the old file whole in a read-only folder", () => {
    const files = { "a.bal": serviceAt("/a"), "out/schema_a.graphql": "old" };
    const project = withModes(files, { "out/schema_a.graphql": 0o666, out: 0o555 });
    assert.deepEqual(project.run("export -o out", asUser), {
      status: 1,
      stdout: "",
      stderr: "balgql: out/schema_a.graphql cannot be written: permission denied.\n",
    });
    assert.deepEqual([project.list("out"), project.read("out/schema_a.graphql")], [["schema_a.graphql"], "old"]);
  });

  it("still reports what it could not fix", () => {
    const project = withModes({ "a.bal": serviceAt("/a", LATE_CONTEXT) }, { "a.bal": 0o444 });
    const { status, stdout, stderr } = project.run("check --fix", asUser);
    assert.deepEqual({ status, stderr }, { status: 1, stderr: "balgql: a.bal cannot be fixed: permission denied.\n" });
    assert.match(stdout, /^a.bal:3:\d+: warning PARAMETER_ORDER/);
  });

  it("says so once when its output is closed, and finishes its files", async () => {
    const project = projectOf({ "a.bal": serviceAt("/a"), "b.bal": serviceAt("/b") });
    const child = spawn(process.execPath, [CLI, "export"], { cwd: project.root });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    assert.equal(stderr, "balgql: The output is cut short: its reader has closed the pipe.\n");
    assert.equal(status, 1);
    assert.deepEqual(project.list(), ["a.bal", "b.bal", "schema_a.graphql", "schema_b.graphql"]);
  });

  it("loses nothing in a full pipe that does not block", () => {
    const description = "word ".repeat(400_000).trim();
    const project = projectOf({
      "a.bal": serviceAt("/a", `# ${description}\n${LATE_CONTEXT}`),
      "stream.cjs": "process.stdout._handle.setBlocking(false);",
    });
    const { stdout } = project.run("export --stdout", { node: ["--require", "./stream.cjs"] });
    assert.ok(stdout === `type Query {\n  "${description}"\n  late(id: Int!): String!\n}\n`);
  });
});
