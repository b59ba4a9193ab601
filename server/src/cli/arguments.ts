import { parseArgs } from "node:util";
import { suggest } from "../rules/kit/messages/wording";
import { type Command, type Invocation, type Option, UsageError } from "./command";

/** Node splits the words; the checks are ours, so that each mistake gets a remedy. */
export function parseArguments(commandName: string, command: Command, words: string[]): Invocation | "help" {
  const known = new Map<string, Option>([...Object.entries(command.options), ["help", { short: "h", help: "" }]]);
  const { tokens } = parseArgs({
    args: words,
    strict: false,
    tokens: true,
    options: Object.fromEntries(
      [...known].map(([name, option]) => [
        name,
        { type: takesValue(option) ? "string" : "boolean", ...(option.short && { short: option.short }) },
      ]),
    ),
  });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ name }) => name === "help")) return "help";

  const options: Record<string, string | string[] | true> = {};
  for (const token of given) {
    const option = known.get(token.name);
    if (!option) {
      if (command.ignoresUnknownOptions) continue;
      const word = words[token.index]?.split("=")[0] ?? token.rawName;
      // Node reads `-x=1` as three switches.
      if (token.name === "=" && word !== "-") throw new UsageError(`\`${word}\` takes no value.`);
      const names = [...known.keys()].map((name) => `--${name}`);
      const hint = suggest(word, names) || ` \`balgql ${commandName} --help\` lists the options.`;
      throw new UsageError(`\`${commandName}\` has no option \`${word}\`.${hint}`);
    }
    const value = valueOf(option, token);
    const earlier = options[token.name];
    if (value !== true && option.isRepeatable) {
      options[token.name] = [...(Array.isArray(earlier) ? earlier : []), value];
    } else if (earlier === undefined || earlier === value) options[token.name] = value;
    else throw new UsageError(`\`${token.rawName}\` can be given only once.`);
  }
  const operands = tokens.flatMap((token) => (token.kind === "positional" ? [token.value] : []));
  return { operands, options } as Invocation;
}

export function takesValue({ value, choices }: Option): boolean {
  return value !== undefined || choices !== undefined;
}

interface Token {
  rawName: string;
  value: string | undefined;
  inlineValue: boolean | undefined;
}

function valueOf(option: Option, { rawName, value: given, inlineValue }: Token): string | true {
  // Node leaves the `=` of `-o=out` in the value.
  const value = inlineValue && !rawName.startsWith("--") ? given?.replace(/^=/, "") : given;
  if (!takesValue(option)) {
    if (value !== undefined) throw new UsageError(`\`${rawName}\` takes no value.`);
    return true;
  }
  const { choices } = option;
  if (!value || (!inlineValue && /^-\D/.test(value))) {
    throw new UsageError(`\`${rawName}\` needs a value: ${choices?.join(", ") ?? `<${option.value ?? ""}>`}.`);
  }
  if (choices && !choices.includes(value)) {
    throw new UsageError(`\`${rawName}\` must be one of ${choices.join(", ")}.${suggest(value, choices)}`);
  }
  return value;
}
