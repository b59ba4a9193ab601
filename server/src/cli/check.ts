import { diagnosticsOf } from "../features/diagnostics";
import { SYNTAX_ERROR_SCOPES } from "../features/settings";
import { defineCommand, EXIT } from "./command";
import { locationOf, spellLocation } from "./paths";
import { loadEnvironment, packagesOf, sourcesAt } from "./sources";
import { print, printable } from "./terminal";

export const command = defineCommand({
  operands: "[path…]",
  description: "Reports the mistakes in the GraphQL services of each file or folder.",
  options: {
    format: { choices: ["text", "json"], help: "How to print them" },
    "syntax-errors": { choices: SYNTAX_ERROR_SCOPES, help: "Where to report syntax errors" },
  },
  examples: ["balgql check"],
  async run({ operands, options }) {
    const flags = options["syntax-errors"] ? { syntaxErrors: options["syntax-errors"] } : {};
    const diagnostics = [];
    for (const { workspace, subject } of packagesOf(await loadEnvironment(), sourcesAt(operands), flags)) {
      for (const { place, code, severity, message, related } of await diagnosticsOf(workspace, subject)) {
        const end = locationOf(place, "end");
        diagnostics.push({
          ...locationOf(place),
          endLine: end.line,
          endColumn: end.column,
          code,
          severity,
          message,
          related: related.map((one) => ({ ...locationOf(one.place), message: one.message })),
        });
      }
    }
    if (options.format === "json") print(JSON.stringify({ diagnostics }));
    else
      for (const one of diagnostics)
        print(printable(`${spellLocation(one)}: ${one.severity} ${one.code}: ${one.message}`));
    return diagnostics.some(({ severity }) => severity === "error") ? EXIT.failed : EXIT.fine;
  },
});
