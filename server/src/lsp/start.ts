// The way into the language server.
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { openWorkspace } from "../host/openWorkspace";

/** Serves standard input and output until the client leaves. `wasmFolder` holds the parser. */
export async function startServer(wasmFolder?: string): Promise<void> {
  const [workspace, { serveStdio }] = await Promise.all([openWorkspace(wasmFolder), loadProtocol()]);
  serveStdio(workspace);
}

async function loadProtocol(): Promise<typeof import("./connection/lifecycle")> {
  // A turn gets V8 started on the parser, which it compiles on other threads while this one reads code.
  await nextTurn();
  const loaded = await import("./connection/lifecycle");
  // By default one small file is enough for V8 to optimise the parser, at the expense of the first diagnostics.
  // This comes last because Node's own modules load without their code cache once any flag has changed.
  setFlagsFromString("--wasm-tiering-budget=50000000");
  return loaded;
}
