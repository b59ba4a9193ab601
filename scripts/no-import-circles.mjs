// An ESLint rule against import circles. Unlike import-x/no-cycle, it counts imports of types.
import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";

/** By path. An editor keeps the linter running, so each entry has the time of its file. */
const known = new Map();

function importsIn(path, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const base = join(dirname(path), fileName);
    const candidates = fileName.startsWith(".") ? [`${base}.ts`, join(base, "index.ts")] : [];
    const target = candidates.find(existsSync);
    return target ? [{ target, offset: pos }] : [];
  });
}

function targetsOf(path) {
  const time = statSync(path, { throwIfNoEntry: false })?.ctimeMs;
  if (time === undefined) return [];
  if (known.get(path)?.time !== time) known.set(path, { time, imports: importsIn(path, readFileSync(path, "utf8")) });
  return known.get(path).imports.map(({ target }) => target);
}

/** The shortest chain of imports from one file to another, if any. It enters no file of `deadEnds`, and adds to them. */
function chainBetween(start, end, deadEnds) {
  const chains = new Map([[start, [start]]]);
  for (const [path, chain] of chains) {
    if (path === end) return chain;
    if (deadEnds.has(path)) continue;
    for (const next of targetsOf(path)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  for (const path of chains.keys()) deadEnds.add(path);
  return undefined;
}

export const noImportCircles = {
  meta: {
    type: "problem",
    // Groups of files that may import each other.
    schema: { type: "array", items: { type: "array", items: { type: "string" } } },
    messages: { circle: "This import closes a circle: {{chain}}." },
  },
  create: ({ cwd, filename, options, sourceCode, report }) => ({
    Program() {
      const nameOf = (path) => relative(cwd, path).replaceAll(sep, "/");
      const group = options.find((files) => files.includes(nameOf(filename))) ?? [];
      const deadEnds = new Set();
      for (const { target, offset } of importsIn(filename, sourceCode.text)) {
        const chain = !group.includes(nameOf(target)) && chainBetween(target, filename, deadEnds);
        if (!chain) continue;
        const data = { chain: [filename, ...chain].map(nameOf).join(" → ") };
        report({ loc: sourceCode.getLocFromIndex(offset), messageId: "circle", data });
      }
    },
  }),
};
