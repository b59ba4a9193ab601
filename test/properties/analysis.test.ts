import assert from "node:assert/strict";
import fc from "fast-check";
import { buildSchema, lexicographicSortSchema, parse, print, printSchema, validateSchema, visit } from "graphql";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { exportTargetsOf, generate } from "../../server/src/workspace/exportTargets";
import { analyse } from "../../server/src/rules/run";
import { printSchema as printModel } from "../../server/src/schema/sdl";
import { isPlainlyValid, validate } from "../../server/src/schema/validate";
import { generated, nameOf, service } from "../support/expect";
import { MANIFEST, packageOf, pathOf, workspaceOf } from "../support/workspace";
import { applyEdit, randomEdit } from "./edits";
import { holds, SCALE } from "./holds";
import { declarationsOf, sdlOf, serviceModel } from "./randomService";

const IMPORT = "import ballerina/graphql;\n";

function filesOf(model) {
  const [main, ...types] = declarationsOf(model);
  return {
    "main.bal": IMPORT + main,
    "a.bal": IMPORT + types.slice(0, 5).join(""),
    "b.bal": IMPORT + types.slice(5).join(""),
  };
}

function meaningOf(sdl) {
  const undescribed = visit(parse(sdl), {
    enter: (node) => (node.description ? { ...node, description: undefined } : undefined),
  });
  return printSchema(lexicographicSortSchema(buildSchema(print(undescribed))));
}

async function answersOf({ workspace, project }) {
  const subject = project.packageOf(pathOf("main.bal"));
  const at = ({ file, span }) => `${nameOf(file)} ${span.start}-${span.end}`;
  return {
    diagnostics: (await diagnosticsOf(workspace, subject)).map(({ code, message, place, related }) => [
      `${code} ${at(place)} ${message}`,
      related.map((one) => `${at(one.place)} ${one.message}`),
    ]),
    schemas: analyse(subject).services.map(({ schema }) => printModel(schema)),
    exports: exportTargetsOf(subject).map((target) => generate(target).sdl),
  };
}

describe("properties of the analysis", function () {
  this.timeout(60_000 * SCALE);

  it("a random valid service exports the schema that it was made from", () =>
    holds(100, serviceModel, async (model) => {
      const opened = await workspaceOf({ "Ballerina.toml": MANIFEST, ...filesOf(model) });
      const { diagnostics, exports } = await answersOf(opened);
      assert.deepEqual(diagnostics, []);
      assert.deepEqual(validateSchema(buildSchema(exports[0])), []);
      assert.equal(meaningOf(exports[0]), meaningOf(sdlOf(model)));
    }));

  it("after any edits, the answers equal those of a fresh analysis", () =>
    holds(40, serviceModel, fc.array(randomEdit, { minLength: 4, maxLength: 12 }), async (model, edits) => {
      const originals = filesOf(model);
      const texts = { ...originals };
      const edited = await workspaceOf({ "Ballerina.toml": MANIFEST, ...texts });
      await answersOf(edited);
      for (const edit of edits) {
        const name = Object.keys(texts)[edit.file % 3];
        texts[name] = applyEdit(texts[name], originals[name], edit);
        edited.project.setText(pathOf(name), texts[name]);
        assert.deepEqual(
          await answersOf(edited),
          await answersOf(await workspaceOf({ "Ballerina.toml": MANIFEST, ...texts })),
        );
      }
      for (const name of Object.keys(texts)) edited.project.close(pathOf(name));
    }));

  it("whatever is exported is valid, and the quick validity test never passes what graphql-js refuses", () =>
    holds(150, serviceModel, fc.array(randomEdit, { maxLength: 3 }), async (model, edits) => {
      const text = edits.reduce(
        (edited, edit) => applyEdit(edited, edited, edit),
        IMPORT + declarationsOf(model).join(""),
      );
      for (const target of exportTargetsOf((await packageOf(text)).subject)) {
        const { sdl, blockers = [] } = generate(target);
        if (sdl) assert.deepEqual(validateSchema(buildSchema(sdl)), []);
        const { schema, collisions } = target.service;
        if (collisions.length > 0 || blockers.some(({ code }) => code !== "INVALID_SCHEMA")) continue;
        if (isPlainlyValid(schema)) assert.deepEqual(validate(schema), []);
      }
    }));

  it("every prefix of a file is analysed, and none gives a rule's error", () =>
    holds(1, serviceModel, async (model) => {
      const [main, ...types] = declarationsOf({ ...model, mutations: [], subscriptions: [] });
      const opened = await workspaceOf({
        "Ballerina.toml": MANIFEST,
        "main.bal": "",
        "types.bal": IMPORT + types.join(""),
      });
      const text = IMPORT + main;
      for (let length = 0; length <= text.length; length++) {
        opened.project.setText(pathOf("main.bal"), text.slice(0, length));
        const { diagnostics, exports } = await answersOf(opened);
        assert.deepEqual(
          diagnostics.filter(([line]) => !line.startsWith("SYNTAX")),
          [],
          text.slice(0, length),
        );
        assert.equal(exports[0] !== undefined, length >= text.trimEnd().length, text.slice(0, length));
      }
      opened.project.close(pathOf("main.bal"));
    }));

  const line = fc
    .oneof(
      fc.string({ unit: "binary" }),
      fc.string({ unit: fc.constantFrom('"', '"""', "\\", "\\u0041", " ", "\t", "a", "`", "${", "\u2028") }),
    )
    .map((text) => text.replace(/[\r\n\0]/g, "").trim())
    // These open a section or a code block: they are not text.
    .filter((text) => !/^(\+|#|```)/.test(text));

  it("any documentation text comes back from the SDL unchanged", () =>
    holds(200, fc.array(line, { minLength: 1, maxLength: 4 }), async (lines) => {
      const docs = lines.map((text) => `# ${text}\n`).join("");
      const { sdl } = await generated(
        service(
          `${docs}# + x -\n${docs}resource function get it(int x) returns R => f();`,
          `${docs}type R record {| int n; |};`,
        ),
      );
      const schema = buildSchema(sdl);
      const { it: field } = schema.getQueryType().getFields();
      for (const { description } of [field, field.args[0], schema.getType("R")])
        assert.equal(description ?? "", lines.join("\n").trim());
    }));
});
