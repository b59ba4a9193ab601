import { startServer } from "../lsp/start";
import { defineCommand, EXIT } from "./command";

export const command = defineCommand({
  operands: "",
  description: "Runs the language server. An editor starts it, and speaks the Language Server Protocol to it.",
  options: { stdio: { help: "Speak on standard input and output" } },
  examples: ["balgql lsp --stdio"],
  // Clients add their own, such as `--clientProcessId` and `--node-ipc`, which the protocol's library reads.
  ignoresUnknownOptions: true,
  async run() {
    await startServer(__dirname);
    return EXIT.fine;
  },
});
