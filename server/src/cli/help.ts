import { wrap } from "../rules/kit/messages/wording";
import { takesValue } from "./arguments";
import type { Command, Option } from "./command";
import { COMMANDS } from "./commands";

const WIDTH = 100;

export function generalHelp(): string {
  return [
    "Checks Ballerina GraphQL services and exports their schema.",
    "Usage: balgql <command> [options]\n       balgql -i <file> [-o <folder>] [-s <base-path>]   (export, as `bal graphql` spells it)\n       balgql -i <schema> [-o <folder>] [-r]             (generate, likewise)",
    `Commands:\n${table([...COMMANDS].map(([name, { summary }]) => [name, summary]))}`,
    `Options:\n${table([
      ["-h, --help", "Show this help, or after a command, that command's"],
      ["-v, --version", "Show the version"],
    ])}`,
    "Exit status: 0 fine (warnings too), 1 errors found or export refused, 2 wrong usage.",
  ].join("\n\n");
}

export function helpFor(name: string, { operands, description, options, examples }: Command): string {
  const rows = Object.entries({ ...options, help: { short: "h", help: "Show this help" } }).map(
    ([long, option]): [string, string] => [spell(long, option), option.help],
  );
  return [
    ["Usage: balgql", name, operands, "[options]"].filter(Boolean).join(" "),
    wrap(description, WIDTH).join("\n"),
    `Options:\n${table(rows)}`,
    `Examples:\n${examples.map((example) => `  ${example}`).join("\n")}`,
  ].join("\n\n");
}

function spell(long: string, option: Option): string {
  const value = takesValue(option) ? ` <${option.value ?? option.choices?.join("|") ?? ""}>` : "";
  return `${option.short ? `-${option.short}, ` : "    "}--${long}${value}`;
}

function table(rows: [term: string, meaning: string][]): string {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  return rows
    .map(
      ([term, meaning]) => `  ${term}`.padEnd(indent) + wrap(meaning, WIDTH - indent).join(`\n${" ".repeat(indent)}`),
    )
    .join("\n");
}
