// Node reserves 10 GB of addresses for a WebAssembly memory, as a guard in place of bounds checks, and `ulimit -v`
// may refuse that. Only a flag on Node's own command line turns the guard off.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { Failure } from "./command";

const FLAG = "--disable-wasm-trap-handler";

/** Runs the same command line in a process that needs no such reservation, and gives its exit status. */
export async function restartWithinLimit(): Promise<number> {
  const isSupported = process.allowedNodeEnvironmentFlags.has(FLAG);
  // A parent's message channel cannot be handed on.
  if (!isSupported || process.execArgv.includes(FLAG) || process.send) {
    const remedy = isSupported ? "" : ", or use Node 20.15 or later, which needs far less";
    throw new Failure(
      `The system refused the virtual memory that the parser needs. Raise the limit that \`ulimit -v\` shows${remedy}.`,
    );
  }
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  const [status, signal] = (await once(child, "exit")) as [number, null] | [null, NodeJS.Signals];
  return status ?? 128 + constants.signals[signal];
}
