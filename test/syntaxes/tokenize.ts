import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import manifest from "../../package.json";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner,
    createOnigString,
  })),
  async loadGrammar(scopeName) {
    const { path } = manifest.contributes.grammars.find((grammar) => grammar.scopeName === scopeName);
    return parseRawGrammar(readFileSync(resolve(__dirname, "../..", path), "utf8"), path);
  },
});

/** Colours text as VS Code does. `isClosed` says that no rule is still open at the end. */
export async function tokenize(language, text) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  const tokens = [];
  let state = INITIAL;
  for (const line of text.split("\n")) {
    const result = grammar.tokenizeLine(line, state);
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      tokens.push({ text: line.slice(startIndex, endIndex).trim(), scope: scopes.at(-1) });
    }
    state = result.ruleStack;
  }
  return { tokens, isClosed: state.depth === 1 };
}

/** Makes a test of each case: `[title, source, { token: the start of its innermost scope }]`. */
export function itColours(language, cases) {
  for (const [title, source, expected] of cases) {
    it(title, async () => {
      const { tokens, isClosed } = await tokenize(language, source);
      for (const [text, scope] of Object.entries(expected)) {
        const actual = tokens.find((token) => token.text === text)?.scope;
        assert.ok(actual?.startsWith(`${scope}.`), `${text} is ${actual}, not ${scope}`);
      }
      assert.ok(isClosed, "a rule runs on past the end of the text");
    });
  }
}
