import assert from "node:assert/strict";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { expectDiagnostics, service } from "../support/expect";
import { MANIFEST, packageOf, pathOf, workspaceOf } from "../support/workspace";

const FAULTY = service(`
  resource function get a(int n, graphql:Context context) returns json => 1;
  resource function get b() returns int { return 1 }`);

async function severities(toml, layers = {}) {
  const { workspace, subject } = await packageOf(`//- main.bal\n${FAULTY}\n//- balgql.toml\n${toml}`);
  Object.assign(workspace, layers);
  return (await diagnosticsOf(workspace, subject)).map(({ code, severity }) => `${code} ${severity}`);
}

describe("settings", () => {
  it("give each code a severity, or turn it off", async () => {
    assert.deepEqual(await severities('[rules]\nPARAMETER_ORDER = "error"\nGRAPHQL_102 = "off"'), [
      "PARAMETER_ORDER error",
      "SYNTAX error",
    ]);
  });

  it("leave what the compiler reports to another extension", async () => {
    assert.deepEqual(await severities("version = 1\ncompilerDiagnostics = false"), ["PARAMETER_ORDER warning"]);
  });

  it("rank flags over the file, and the file over the editor, rule by rule", async () => {
    const editorSettings = { rules: { PARAMETER_ORDER: "off", GRAPHQL_102: "off", SYNTAX: "information" } };
    const flags = { rules: { GRAPHQL_102: "hint" } };
    const toml = 'rules = { PARAMETER_ORDER = "error", GRAPHQL_102 = "warning" }';
    assert.deepEqual(await severities(toml, { editorSettings, flags }), [
      "PARAMETER_ORDER error",
      "GRAPHQL_102 hint",
      "SYNTAX information",
    ]);
  });

  it("are found upward, with paths relative to their file, and reread when it changes", async () => {
    const { workspace, project, disk } = await workspaceOf({
      "balgql.toml": 'schemaFolder = "sdl"',
      "a/b/Ballerina.toml": MANIFEST,
      "a/b/main.bal": "",
    });
    const folder = () => workspace.settingsFor(project.packageOf(pathOf("a/b/main.bal"))).schemaFolder;
    assert.equal(folder(), pathOf("sdl"));
    disk.set(pathOf("a/balgql.toml"), 'schemaFolder = "nearer"');
    workspace.project.disk.refresh();
    assert.equal(folder(), pathOf("a/nearer"));
  });

  it("are named where they are wrong", () =>
    expectDiagnostics(`
//- main.bal
import ballerina/graphql;
//- balgql.toml
# syntaxError = "all"
     version = 2
#    ^^^^^^^ warning INVALID_SETTING reads format 1
     syntaxError = "all"
#    ^^^^^^^^^^^ warning INVALID_SETTING Did you mean \`syntaxErrors\`?
     exportOnSave = "yes"
#    ^^^^^^^^^^^^ warning INVALID_SETTING must be one of true, false
     clients = [{ url = "localhost" }]
#    ^^^^^^^ warning INVALID_SETTING either a \`schema\` or a \`service\`
     rules.GRAPHQL_999 = "off"
#          ^^^^^^^^^^^ warning INVALID_SETTING no diagnostic code
     rules.SYNTAX = "loud"
#          ^^^^^^ warning INVALID_SETTING must be one of "error"
`));

  it("are named if they are not TOML", async () => {
    assert.ok((await severities("rules = {")).includes("INVALID_SETTING warning"));
  });
});

describe("an ignore comment", () => {
  it("silences our own warning on its line or the next, and nothing else", () =>
    expectDiagnostics(`
import ballerina/graphql;
service on new graphql:Listener(9090) {
    // balgql-ignore NAME_COLLISION, PARAMETER_ORDER: clients rely on it
    resource function get a(int n, graphql:Context c) returns int => 1;
    resource function get b(int n, graphql:Context c) returns int => 1; // balgql-ignore PARAMETER_ORDER
    resource function get c(int n, graphql:Context c) returns json => 1; // balgql-ignore GRAPHQL_102
    //                             ^^^^^^^^^^^^^^^^^ warning PARAMETER_ORDER
    //                                                        ^^^^ error GRAPHQL_102
}`));
});
