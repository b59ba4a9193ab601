// The manifest repeats facts that the code owns. These tests keep the two the same.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json";
import { DEFAULT_SETTINGS, readSettings, SEVERITIES, SYNTAX_ERROR_SCOPES } from "../../server/src/workspace/settings";
import { CLIENT_COMMANDS, SETTINGS_SECTION } from "../../server/src/lsp/protocol";
import { TITLES } from "../../server/src/rules/codes";

const { commands, configuration, menus } = manifest.contributes;
const settings = Object.fromEntries(
  Object.entries(configuration.properties).map(([key, schema]) => [key.replace(`${SETTINGS_SECTION}.`, ""), schema]),
);
const commandIds = commands.map(({ command }) => command).sort();

describe("the extension's manifest", () => {
  it("has the server's settings, with their defaults", () => {
    const defaults = Object.entries(settings).map(([key, schema]) => [key, schema.default]);
    const { run, ...flat } = DEFAULT_SETTINGS;
    const ofRun = Object.entries(run).map(([key, value]) => [`run.${key}`, value]);
    assert.deepEqual(Object.fromEntries(defaults), { ...flat, ...Object.fromEntries(ofRun) });
  });

  it("describes each setting and each choice", () => {
    for (const [key, schema] of Object.entries(settings)) {
      assert.match(schema.markdownDescription, /^[A-Z].*\.$/, key);
      assert.equal(schema.markdownEnumDescriptions?.length, schema.enum?.length, key);
    }
  });

  it("offers the server's choices", () => {
    assert.deepEqual(settings.syntaxErrors.enum, SYNTAX_ERROR_SCOPES);
    assert.deepEqual(settings.rules.additionalProperties.enum, SEVERITIES);
  });

  it("lists every diagnostic code", () => {
    assert.deepEqual(settings.rules.propertyNames.enum.toSorted(), Object.keys(TITLES).sort(), "Run `npm run codes`.");
  });

  it("names only keys of a client that the server reads", () => {
    const { schema, service, ...common } = Object.fromEntries(
      Object.keys(settings.clients.items.properties).map((key) => [key, "text"]),
    );
    const clients = [
      { ...common, schema },
      { ...common, service },
    ];
    assert.deepEqual(readSettings({ clients }), { settings: { clients }, faults: [] });
  });

  it("takes no path, address or leave to write from an untrusted workspace", () => {
    assert.deepEqual(
      manifest.capabilities.untrustedWorkspaces.restrictedConfigurations,
      ["exportOnSave", "schemaFolder", "clients", "run.url", "run.headers"].map((key) => `${SETTINGS_SECTION}.${key}`),
    );
  });

  it("declares the commands that the extension registers", () => {
    const source = readFileSync(join(__dirname, "../../client/src/extension.ts"), "utf8");
    const own = source.match(/(?<=")ballerinaGraphql\.\w+(?=":)/g);
    assert.deepEqual(commandIds, [...Object.values(CLIENT_COMMANDS), ...own].sort());
  });

  it("says where each command applies", () => {
    assert.deepEqual(menus.commandPalette.map(({ command }) => command).sort(), commandIds);
    for (const { command, when } of Object.values(menus).flat()) {
      assert.ok(commandIds.includes(command) && when, command);
    }
  });

  it("has a walkthrough whose buttons are its commands", () => {
    const named = JSON.stringify(manifest.contributes.walkthroughs).match(
      /(?<=[cC]ommand:(?:toSide:)?)ballerinaGraphql\.\w+/g,
    );
    assert.deepEqual(
      named.filter((id) => !commandIds.includes(id)),
      [],
    );
  });

  it("leaves the names under `ballerina.` to WSO2's extension", () => {
    for (const name of [...commandIds, ...Object.keys(configuration.properties)]) {
      assert.match(name, /^ballerinaGraphql\./);
    }
  });
});
