import { type Selection, sourcesToCheck } from "../api/sources";
import { counted } from "../rules/kit/messages/wording";
import { SYNTAX_ERROR_SCOPES } from "../workspace/settings";
import { refuseWithWatch, settingsOf } from "./check/flags";
import { checkOnce } from "./check/once";
import { defineCommand, EXIT, UsageError } from "./command";
import { loadEnvironment, packagesOf } from "./sources";
import { complain } from "./terminal";

export const command = defineCommand({
  operands: "[path…]",
  description:
    "Reports the mistakes in the GraphQL services and operations of each file or folder, by default the working folder. " +
    "A file is analysed with its package.",
  options: {
    format: {
      value: "format",
      choices: ["text", "json", "github", "sarif"],
      help: "text (the default), json, github (annotations) or sarif",
    },
    fix: { help: "Apply the fixes that cannot change what the program does" },
    watch: { help: "Check again whenever a file changes, until Ctrl+C" },
    rule: {
      value: "CODE=severity",
      isRepeatable: true,
      help: "Make a code an error, warning, information or hint, or turn it off. Can be repeated",
    },
    "max-warnings": { value: "number", help: "Fail if there are more warnings than this" },
    "syntax-errors": {
      value: "scope",
      choices: SYNTAX_ERROR_SCOPES,
      help: "graphql (the default: only in packages that import it), all or off",
    },
    "compiler-diagnostics": { choices: ["on", "off"], help: "off leaves out what `bal build` reports itself" },
  },
  examples: ["balgql check", "balgql check service.bal --fix", "balgql check --format github --max-warnings 0"],
  async run({ operands, options }) {
    const { format = "text", fix: isFixing = false, "max-warnings": maxWarnings } = options;
    if (maxWarnings !== undefined && !/^\d+$/.test(maxWarnings)) {
      throw new UsageError("`--max-warnings` must be a whole number, 0 or more.");
    }
    if (options.watch) refuseWithWatch(options);
    const flags = settingsOf(options);
    const sources = sourcesToCheck(process.cwd(), operands);
    if (options.watch) return (await import("./check/watch")).watch(sources, flags, format);
    const environment = await loadEnvironment(sources.roots);
    const fixer = isFixing ? await import("./check/fix") : undefined;

    let unwritten = 0;
    async function* afterFixing(): AsyncGenerator<Selection> {
      for (const selection of packagesOf(environment, sources, flags)) {
        const isWritten = await fixer?.fixFiles(selection, format === "text" ? "stdout" : "stderr");
        if (isWritten === false) unwritten++;
        yield selection;
      }
    }
    const totals = await checkOnce({ environment, sources, flags }, afterFixing(), { format, isFixing });

    const hasTooMany = totals.warning > Number(maxWarnings ?? Infinity);
    if (hasTooMany)
      complain(`${counted(totals.warning, "warning")}, and \`--max-warnings\` allows ${maxWarnings ?? 0}.`);
    return totals.error > 0 || hasTooMany || unwritten > 0 ? EXIT.failed : EXIT.fine;
  },
});
