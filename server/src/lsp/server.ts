// The way into the language server.
import { openWorkspace } from "../host/openWorkspace";

/** Serves standard input and output until the client leaves. `wasmFolder` holds the parser. */
export async function startServer(wasmFolder?: string): Promise<void> {
  // V8 compiles the parser on other threads while this one reads the protocol's code.
  const [workspace, { serveStdio }] = await Promise.all([openWorkspace(wasmFolder), import("./serve")]);
  serveStdio(workspace);
}
