import type { Command } from "./command";

interface Entry {
  summary: string;
  /** A command's code is read only when it runs. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS = new Map<string, Entry>([
  ["check", { summary: "Report the mistakes in GraphQL services", load: () => import("./check") }],
  ["export", { summary: "Write the schema of each service as SDL", load: () => import("./export") }],
  [
    "generate",
    { summary: "Write a service from a schema, or add what it has gained", load: () => import("./generate") },
  ],
  ["diff", { summary: "Show what a change means for the schema's clients", load: () => import("./diff") }],
  ["diagram", { summary: "Draw a service's schema as SVG", load: () => import("./diagram") }],
  ["explain", { summary: "Say what a diagnostic code means", load: () => import("./explain") }],
  ["lsp", { summary: "Run the language server, for an editor", load: () => import("./lsp") }],
]);
