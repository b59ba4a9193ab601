import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { replaceFiles } from "../../server/src/host/replaceFile";
import { PLAIN_UTF8 } from "../../server/src/project/encoding";
import { HELLO, MANIFEST, projectOf, serviceAt } from "./support/project";

const SDL = "type Query {\n  book: Book\n}\n\ntype Book {\n  title: String!\n}\n";
const GROWN = "type Query { hello: String! format: Format }\nenum Format { PAPER }";

describe("balgql generate", () => {
  it("writes a package that exports the schema, and then has nothing to do", () => {
    const project = projectOf({ "schema.graphql": SDL });
    const stdout = "Wrote shop/Ballerina.toml\nWrote shop/service.bal\nWrote shop/types.bal\n";
    assert.deepEqual(project.run("generate schema.graphql -o shop"), { status: 0, stdout, stderr: "" });
    assert.equal(project.run("export shop --stdout").stdout, SDL);
    assert.equal(project.run("generate ../schema.graphql", { cwd: "shop" }).stdout, "The service is up to date.\n");
  });

  it("stands in for bal graphql, which exports a `.bal` file and generates from a schema", () => {
    const project = projectOf({ "schema.graphql": SDL });
    assert.equal(project.run("-rm service -i schema.graphql -o shop").status, 0);
    assert.match(project.read("shop/types.bal"), /type Book record/);
    assert.equal(project.run("--mode=schema -i shop/service.bal").status, 0);
    assert.equal(project.read("schema_service.graphql"), SDL);
  });

  it("reads standard input, and warns on standard error", () => {
    const project = projectOf();
    const input = "type Query { a: A b: B }\nscalar A\nscalar B";
    const { status, stderr } = project.run("generate - --scalar B=Int", { input });
    assert.equal(status, 0);
    assert.match(
      stderr,
      /^-:2:8: warning CUSTOM_SCALAR: .* 2 cases: `A`, `B`\.\n.*\n {2}-:3:8: note: `B` is `Int`\.\n$/,
    );
  });

  it("does not repeat a warning's only case", () => {
    const { stderr } = projectOf().run("generate -", { input: "type Query { a: Int }\ntype A { a: Int }" });
    assert.match(stderr, /^-:2:6: warning UNREACHED: .* 1 case: `A`\.\n$/);
  });

  it("shows a dry run as a patch, which gives what a real run does", () => {
    const source = serviceAt("/a", `\t${HELLO}\n\tresource function get old() returns int => 1;`).replaceAll(
      "\n",
      "\r\n",
    );
    const [dry, real] = [1, 2].map(() =>
      projectOf({ "Ballerina.toml": MANIFEST, "a.bal": source, "s.graphql": GROWN }),
    );
    const { stdout, stderr } = dry.run("generate s.graphql --dry-run");
    assert.equal(dry.read("a.bal"), source);
    assert.match(stderr, /^a.bal:4:24: warning NOT_IN_SCHEMA: `Query.old`.*\nWould add Query.format\n/);
    dry.write({ "a.patch": stdout });
    dry.git("apply", "a.patch");

    const done = real.run("generate s.graphql");
    assert.equal(dry.read("a.bal"), real.read("a.bal"));
    assert.match(done.stderr, /^a.bal:8:24: warning NOT_IN_SCHEMA/);
    assert.match(done.stdout, /^Added Query.format\nAdded Format\nUpdated a.bal\n1 difference from the schema is left/);
  });

  it("keeps a file's encoding", () => {
    const project = projectOf({ "a.bal": Buffer.from(`\uFEFF${serviceAt("/a")}`, "utf16le"), "s.graphql": GROWN });
    project.run("generate s.graphql -o a.bal");
    assert.match(readFileSync(project.path("a.bal"), "utf16le"), /^\uFEFFimport.*enum Format/s);
  });

  it("writes nothing for a schema that can have no service", () => {
    const project = projectOf({ "s.graphql": "type Query {\n  a: Bok\n}\ntype Book { a: Int }" });
    const stderr =
      "s.graphql:2:6: There is no type `Bok`. Did you mean `Book`?\nbalgql: The schema is not valid. Nothing is written.\n";
    assert.deepEqual(project.run("generate s.graphql -o shop"), { status: 1, stdout: "", stderr });
    assert.deepEqual(project.list(), ["s.graphql"]);
  });

  it("says so if a file cannot be written", () => {
    const { status, stderr } = projectOf({ "s.graphql": SDL }).run(`generate s.graphql -o ${"long".repeat(70)}`);
    assert.equal(status, 1);
    assert.match(stderr, /Ballerina.toml cannot be written: .* No file has changed/);
  });

  it("puts every file back if one cannot be written", () => {
    const project = projectOf({ "a.bal": "mine", "c.bal/file": "" });
    const files = ["a.bal", "new/inner/b.bal", "c.bal"].map((name) => ({
      path: project.path(name),
      text: "new",
      encoding: PLAIN_UTF8,
    }));
    assert.throws(() => replaceFiles(files), /c.bal cannot be written/);
    assert.deepEqual([project.read("a.bal"), existsSync(project.path("new"))], ["mine", false]);
  });

  const MISUSES = [
    ["generate", "Name the schema"],
    ["generate s.graphq", "Did you mean `s.graphql`?"],
    ["generate .", "is a folder"],
    ["generate a.bal", "use `-o a.bal`"],
    ["generate s.graphql --scalar Date", "as in `Money=decimal`"],
    ["-i graphql.config.yaml", "`bal graphql -i graphql.config.yaml` does"],
    ["-i s.graphql -m schema", "which is for `--mode service`"],
    ["-i a.bal -m service", "which is for `--mode schema`"],
    ["-i s.graphql -m server", "must be one of client, service, schema"],
  ];
  for (const [words, remedy] of MISUSES) {
    it(`refuses \`${words}\``, () => {
      const { status, stderr } = projectOf({ "s.graphql": SDL, "a.bal": "" }).run(words);
      assert.equal(status, 2);
      assert.ok(stderr.includes(remedy), stderr);
    });
  }
});
