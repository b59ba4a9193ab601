import assert from "node:assert/strict";
import { completionsAt } from "../../../server/src/features/completion/completion";
import { Library, versionsFreeOf } from "../../../server/src/project/library/version";
import { readSettings } from "../../../server/src/workspace/settings";
import { lockedAt, lockOf } from "../../support/versions";
import { MANIFEST, packageOf, pathOf, workspaceOf } from "../../support/workspace";

const distribution = (version) => `${MANIFEST}distribution = "${version}"\n`;
const dependency = (version) => lockOf(version).replace("package", "dependency");

async function open(files) {
  const opened = await workspaceOf({ "Ballerina.toml": MANIFEST, "service.bal": "", ...files });
  const chosen = () => {
    const { version, source } = opened.project.packageOf(pathOf("service.bal")).library;
    return `${version} by ${source}`;
  };
  return { ...opened, chosen };
}

describe("the library's version", () => {
  for (const [expected, manifest, lock] of [
    ["1.17.0 by nothing", MANIFEST],
    ["1.13.1 by distribution", distribution("2201.9.4")],
    ["1.16.1 by distribution", distribution("2201.12.10")],
    ["1.17.0 by later distribution", distribution("2201.14.0")],
    ["1.17.0 by later distribution", distribution("2201.14.0") + dependency("1.13.4")],
    ["1.17.0 by nothing", distribution("slbeta3")],
    ["1.13.4 by dependency", distribution("2201.9.0") + dependency("1.13.4")],
    ["1.15.0 by distribution", distribution("2201.11.0") + dependency("1.13.4")],
    ["1.13.4 by lock file", distribution("2201.9.0"), lockOf("1.13.4")],
    ["1.13.4 by lock file", MANIFEST + dependency("1.13.4"), lockOf("1.13.4")],
    ["1.14.0 by dependency", MANIFEST + dependency("1.14.0"), lockOf("1.13.4")],
    ["1.12.0 by distribution", distribution("2201.9.0"), "[[broken"],
    ["1.12.0 by distribution", distribution("2201.9.0"), lockOf("latest")],
  ]) {
    it(`is ${expected} for ${JSON.stringify([manifest.replace(MANIFEST, ""), lock])}`, async () => {
      const { chosen } = await open({ "Ballerina.toml": manifest, ...(lock && { "Dependencies.toml": lock }) });
      assert.equal(chosen(), expected);
    });
  }

  it("follows the lock file, the editor's setting and balgql.toml as they change", async () => {
    const { workspace, disk, chosen } = await open({ "Dependencies.toml": lockOf("1.12.0") });
    const write = (name, text) => {
      disk.set(pathOf(name), text);
      workspace.project.disk.refresh();
    };
    assert.equal(chosen(), "1.12.0 by lock file");
    write("Dependencies.toml", lockOf("1.14.0"));
    assert.equal(chosen(), "1.14.0 by lock file");
    workspace.editorSettings = { libraryVersion: "1.15.0" };
    assert.equal(chosen(), "1.15.0 by setting");
    write("balgql.toml", 'libraryVersion = "1.16.0"');
    assert.equal(chosen(), "1.16.0 by setting");
    write("balgql.toml", 'libraryVersion = ""');
    assert.equal(chosen(), "1.14.0 by lock file");
  });

  it("is set only to a whole version", () => {
    for (const libraryVersion of ["1.14", 1.14, "latest"]) {
      const { settings, faults } = readSettings({ libraryVersion });
      assert.deepEqual(settings, {});
      assert.match(faults[0].message, /such as "1.14.0"/);
    }
  });

  it("has a quirk only if every release that the build may take is known to", () => {
    const has = (version, source) => new Library(version, source).has("overflowsOnRecursiveRecord");
    assert.deepEqual(
      ["1.9.0", "1.13.5", "1.14.0", "1.16.1", "1.16.2", "1.16.3", "1.17.0", "1.17.1", "2.0.0"].filter((version) =>
        has(version, "lock file"),
      ),
      ["1.14.0", "1.16.1", "1.17.0"],
    );
    assert.equal(has("1.14.0", "distribution"), true);
    assert.equal(has("1.16.1", "distribution"), false);
    assert.equal(Library.ASSUMED.has("overflowsOnRecursiveRecord"), false);
  });

  it("is certain of a quirk only for a named version that is modelled", () => {
    const isCertain = (version, source) => new Library(version, source).certainlyHas("lacksComplexity");
    assert.deepEqual(
      [isCertain("1.12.0", "setting"), isCertain("1.12.0", "distribution"), isCertain("1.9.0", "lock file")],
      [true, false, false],
    );
  });

  it("names the versions that are free of a quirk", () => {
    assert.equal(
      versionsFreeOf("overflowsOnRecursiveRecord"),
      "Versions 1.11.0 to 1.13.5 and 1.16.2 are free of this.",
    );
    assert.equal(versionsFreeOf("overlooksNamedNil"), "Version 1.17.0 is free of this.");
    assert.equal(versionsFreeOf("lacksDocumentCache"), "Versions 1.13.5, 1.14.2, 1.15.2 and 1.17.0 are free of this.");
  });

  it("decides which fields of an annotation are offered", async () => {
    const text = "import ballerina/graphql;\n@graphql:ServiceConfig {";
    const offered = async (version) => {
      const { subject } = await packageOf(lockedAt(version, text));
      const labels = completionsAt(subject, subject.files[0], text.length).items.map(({ label }) => label);
      return labels.filter((label) => label.endsWith("Config"));
    };
    assert.deepEqual(await offered("1.12.0"), ["cacheConfig"]);
    assert.deepEqual(await offered("1.13.5"), ["cacheConfig", "documentCacheConfig"]);
    assert.deepEqual(await offered("1.16.2"), ["cacheConfig", "queryComplexityConfig"]);
  });
});
