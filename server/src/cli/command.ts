// What a command is. Each has a file of its own, and a line in commands.ts.

export const EXIT = { fine: 0, failed: 1, wrongUsage: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export interface Option {
  help: string;
  short?: string;
  /** What the help calls its value. An option with neither this nor `choices` is a switch. */
  value?: string;
  choices?: readonly string[];
  isRepeatable?: boolean;
}

/** By their long names, without the dashes. */
export type Options = Record<string, Option>;

type ValueOf<Given extends Option> = Given extends { isRepeatable: true }
  ? string[]
  : Given extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Given extends { value: string }
      ? string
      : true;

export interface Invocation<Given extends Options = Options> {
  /** The arguments that are not options. */
  operands: string[];
  options: { [Name in keyof Given]?: ValueOf<Given[Name]> };
}

export interface Command<Given extends Options = Options> {
  /** As the help shows them, such as `[path…]`. */
  operands: string;
  description: string;
  options: Given;
  examples: string[];
  ignoresUnknownOptions?: boolean;
  run(invocation: Invocation<Given>): Promise<ExitStatus>;
}

/** Gives `run` the types of the options. */
export function defineCommand<const Given extends Options>(command: Command<Given>): Command {
  return command;
}

/** Ends the run with its message, and no stack trace. */
export class Failure extends Error {
  readonly status: ExitStatus = EXIT.failed;
}

export class UsageError extends Failure {
  override readonly status = EXIT.wrongUsage;
}
