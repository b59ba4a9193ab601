// This text starts dist/cli.js. It gives V8 the bytecode that the build made of a chunk, if there is any for this Node.
const { existsSync, readFileSync } = require("node:fs");
const { basename, dirname, join } = require("node:path");
const { Script } = require("node:vm");

/** V8 itself tells only its own versions apart, and not every build of Node that has one of them. */
const FOLDER = join("bytecode", [process.version, process.versions.v8, process.platform, process.arch].join("_"));

const bytecodeNameOf = (chunk) => `${basename(chunk, ".js")}.bin`;

/** V8 compiles the source after all if it refuses `cachedData`, as it does once any of its flags has changed. */
function compile(source, options) {
  return new Script(`(function (exports, require, module, __filename, __dirname) {${source}\n})`, options);
}

function install() {
  const folder = join(__dirname, FOLDER);
  if (!existsSync(folder)) return;
  const loadPlainly = require.extensions[".js"];
  require.extensions[".js"] = (module, filename) => {
    const cachedData = dirname(filename) === __dirname && readIfThere(join(folder, bytecodeNameOf(filename)));
    if (!cachedData) return loadPlainly(module, filename);
    const chunk = compile(readFileSync(filename, "utf8"), { filename, cachedData }).runInThisContext();
    chunk.call(module.exports, module.exports, require, module, filename, __dirname);
  };
}

function readIfThere(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

module.exports = { FOLDER, bytecodeNameOf, compile, install };
