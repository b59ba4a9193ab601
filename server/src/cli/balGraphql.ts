// The command line of `bal graphql`, which has no commands: the input or `-m` decides what it does.
import { parseArgs } from "node:util";
import { UsageError } from "./command";

const FIRST_OPTION = /^(-[iosmr]|--(input|output|service|mode|use-records-for-objects)(=|$))/;
const MODES = ["client", "service", "schema"];

export function isBalGraphql(first: string): boolean {
  return FIRST_OPTION.test(first);
}

/** Our command for these words, and its own words. */
export function translate(words: string[]): [command: string, words: string[]] {
  const text = (short: string): { type: "string"; short: string } => ({ type: "string", short });
  const options = { input: text("i"), output: text("o"), service: text("s"), mode: text("m") };
  const { tokens } = parseArgs({ args: words, options, strict: false, tokens: true });
  const given = (name: string): { value: string | undefined; index: number; inlineValue: boolean | undefined }[] =>
    tokens.flatMap((token) => (token.kind === "option" && token.name === name ? token : []));
  const input = given("input")[0]?.value;
  const implied = input === undefined ? undefined : modeOf(input);
  const modes = given("mode");
  for (const { value = "" } of modes) {
    if (!MODES.includes(value)) throw new UsageError(`\`--mode\` must be one of ${MODES.join(", ")}.`);
    if (implied && value !== implied) {
      throw new UsageError(
        `\`--mode ${value}\` does not go with \`${input ?? ""}\`, which is for \`--mode ${implied}\`.`,
      );
    }
  }
  const mode = implied ?? modes[0]?.value ?? "schema";
  if (mode === "client" && !implied)
    throw new UsageError("balgql does not generate typed clients. `bal graphql` does.");

  const own = words.flatMap((word, index) => {
    if (modes.some((one) => one.index === index - 1 && !one.inlineValue)) return [];
    // In `-rm service`, the `-r` stays.
    return modes.some((one) => one.index === index) ? (/^-[^-m]+/.exec(word) ?? []) : [word];
  });
  return [mode === "schema" ? "export" : "generate", own];
}

/** Nothing for a folder, which is exported. */
function modeOf(input: string): string | undefined {
  if (/\.ya?ml$/i.test(input)) return "client";
  if (/\.(graphqls?|gql|json)$/i.test(input)) return "service";
  return input.endsWith(".bal") ? "schema" : undefined;
}
