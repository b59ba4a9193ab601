#!/bin/sh
# Rebuilds the grammar's .wasm and the hash of its sources. docs/grammar.md says what to install.
set -eu

cd "$(dirname "$0")/../grammars/ballerina"
object=$(mktemp)
trap 'rm -f "$object"' EXIT

tree-sitter generate
"${CLANG:-clang-19}" --target=wasm32-wasi --sysroot="${WASI_SYSROOT:-/usr}" -Os -fPIC -I src -c src/parser.c -o "$object"
"${WASM_LD:-wasm-ld-19}" --experimental-pic -shared --no-entry --allow-undefined --strip-all \
  --export=tree_sitter_ballerina "$object" -o tree-sitter-ballerina.wasm
chmod 644 tree-sitter-ballerina.wasm

# test/syntax/grammar.test.ts takes the same hash, so a stale .wasm fails the tests.
export LC_ALL=C
cat grammar.js rules/*.js | sha256sum | cut -d ' ' -f 1 >sources.sha256
