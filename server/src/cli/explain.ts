import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { explanationPath } from "../host/explanations";
import { type Code, defaultSeverityOf, isCode, TITLES } from "../rules/codes";
import { suggest } from "../rules/kit/messages/wording";
import { paintFor } from "./colour";
import { defineCommand, EXIT, UsageError } from "./command";
import { forTerminal } from "./explain/markdown";
import { columnsOf, print } from "./terminal";

const MAX_WIDTH = 100;

export const command = defineCommand({
  operands: "[code…]",
  description: "Says what a diagnostic code means, with an example and its remedy. With no code, lists them all.",
  options: {},
  examples: ["balgql explain GRAPHQL_115", "balgql explain 115", "balgql explain stale-schema", "balgql explain"],
  run({ operands }) {
    print(operands.length === 0 ? list() : operands.map(codeOf).map(explanationOf).join("\n\n"));
    return Promise.resolve(EXIT.fine);
  },
});

function codeOf(given: string): Code {
  const spelt = given.toUpperCase().replace(/[-\s]/g, "_");
  const code = spelt.replace(/^(?:GRAPHQL)?(?=\d+$)/, "GRAPHQL_");
  if (isCode(code)) return code;
  // A number that is one off is no more likely to be meant than any other.
  const hint = /\d$/.test(code) ? "" : suggest(code, Object.keys(TITLES));
  throw new UsageError(`There is no code \`${given}\`.${hint || " `balgql explain` lists the codes."}`);
}

function list(): string {
  const codes = Object.keys(TITLES).sort();
  const width = Math.max(...codes.map(({ length }) => length));
  const rows = codes.map(
    (code) => `${code.padEnd(width)}  ${defaultSeverityOf(code).padEnd(11)}  ${TITLES[code] ?? ""}`,
  );
  return `${rows.join("\n")}\n\n\`balgql explain <code>\` says more about one.`;
}

function explanationOf(code: Code): string {
  const path = explanationPath(code);
  const heading = `# ${code} (${defaultSeverityOf(code)}): ${TITLES[code] ?? ""}`;
  return forTerminal(
    readFileSync(path, "utf8").replace(/^.*/, () => heading),
    { folder: dirname(path), width: Math.min(columnsOf("stdout") ?? MAX_WIDTH, MAX_WIDTH), paint: paintFor("stdout") },
  );
}
