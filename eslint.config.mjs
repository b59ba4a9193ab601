import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { noImportCircles } from "./scripts/no-import-circles.mjs";

/** The layers of server/src. Each imports only those before it. docs/architecture.md has the picture. */
const LAYERS = [
  "syntax",
  "project",
  "schema",
  "rules",
  "workspace",
  "operations",
  "generate",
  "features",
  "host",
  "api",
  "lsp",
  "cli",
];
const ADAPTERS = LAYERS.slice(LAYERS.indexOf("host"));

/** The one circle of imports. These recurse because the grammar does: a type holds fields, and a field a type. */
const READERS = ["expressions", "metadata", "objects", "records", "signatures", "types"].map(
  (name) => `server/src/syntax/read/${name}.ts`,
);

function importsBannedIn(layer) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  return [
    later.length > 0 && { regex: `^(\\.\\./)+(${later.join("|")})/`, message: "Imports point to earlier layers only." },
    layer !== "syntax" && { regex: "^web-tree-sitter", message: "Only syntax/ sees a tree." },
    layer !== "lsp" && { regex: "^vscode-languageserver(/|$)", message: "Only lsp/ knows the protocol." },
    ![...ADAPTERS, "syntax"].includes(layer) && {
      regex: "^node:(fs|child_process|process|os)",
      message: "Reach the machine through an injected interface.",
    },
  ].filter(Boolean);
}

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["server/src/**/*.ts", "client/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { "no-import-circles": noImportCircles } } },
    rules: {
      "local/no-import-circles": ["error", READERS],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
    },
  },
  LAYERS.map((layer) => ({
    files: [`server/src/${layer}/**/*.ts`],
    rules: { "no-restricted-imports": ["error", { patterns: importsBannedIn(layer) }] },
  })),
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.mocha } },
  {
    // The tree-sitter command line runs these as CommonJS, with its rule builders as globals.
    files: ["grammars/**/*.js"],
    languageOptions: {
      globals: Object.fromEntries(
        "alias blank choice field grammar optional prec repeat repeat1 reserved RustRegex seq sym token"
          .split(" ")
          .map((name) => [name, "readonly"]),
      ),
    },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
);
