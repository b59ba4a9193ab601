// The entry of `balgql`.
import { version } from "../../../package.json";
import { ArgumentError } from "../api/argumentError";
import { reasonOf } from "../project/disk/fileSystem";
import { suggest } from "../rules/kit/messages/wording";
import { parseArguments } from "./arguments";
import { isBalGraphql, translate } from "./balGraphql";
import { EXIT, type ExitStatus, Failure, UsageError } from "./command";
import { COMMANDS } from "./commands";
import { complain, print, printError } from "./terminal";

async function main([first, ...rest]: string[]): Promise<ExitStatus> {
  if (first === "--version" || first === "-v") {
    print(version);
    return EXIT.fine;
  }
  if (first === "help" && rest[0] !== undefined) return run(rest[0], ["--help"]);
  if (first === undefined || ["help", "--help", "-h"].includes(first)) {
    const { generalHelp } = await import("./help");
    (first === undefined ? printError : print)(generalHelp());
    return first === undefined ? EXIT.wrongUsage : EXIT.fine;
  }
  return isBalGraphql(first) ? run(...translate([first, ...rest])) : run(first, rest);
}

async function run(name: string, words: string[]): Promise<ExitStatus> {
  const entry = COMMANDS.get(name);
  if (!entry) throw new UsageError(unknownCommand(name));
  const { command } = await entry.load();
  const invocation = parseArguments(name, command, words);
  if (invocation !== "help") return command.run(invocation);
  const { helpFor } = await import("./help");
  print(helpFor(name, command));
  return EXIT.fine;
}

function unknownCommand(name: string): string {
  const hint = name.endsWith(".bal")
    ? ` Did you mean \`balgql check ${name}\`?`
    : suggest(name, [...COMMANDS.keys(), "--help", "--version"]);
  return `There is no command \`${name}\`.${hint || " `balgql --help` lists the commands."}`;
}

async function retryIfRefusedMemory(error: unknown): Promise<number> {
  if (!(error instanceof RangeError && /^WebAssembly\..*memory/.test(error.message))) throw error;
  const { restartWithinLimit } = await import("./addressSpace");
  return restartWithinLimit();
}

function explain(error: unknown): ExitStatus {
  if (error instanceof Failure || error instanceof ArgumentError) {
    complain(error.message);
    return error instanceof Failure ? error.status : EXIT.wrongUsage;
  }
  complain(`This is a fault in balgql: ${reasonOf(error)}. Please report it, with the output under BALGQL_DEBUG=1.`);
  if (process.env.BALGQL_DEBUG && error instanceof Error) printError(error.stack ?? "");
  return EXIT.failed;
}

void main(process.argv.slice(2))
  .catch(retryIfRefusedMemory)
  .catch(explain)
  .then((status) => {
    // A failed write may have set it already.
    if (status !== EXIT.fine) process.exitCode = status;
  });
