import { findingsIn } from "../api/findings";
import { sourcesToCheck } from "../api/sources";
import { noCounts } from "../operations/counts";
import { SYNTAX_ERROR_SCOPES } from "../workspace/settings";
import { settingsOf } from "./check/flags";
import { defineCommand, EXIT, UsageError } from "./command";
import type { Totals } from "./report/reporter";
import { loadEnvironment, noSourceIn, packagesOf, type Selection } from "./sources";
import { complain } from "./terminal";
import { count } from "./words";

const FORMATS = {
  text: () => import("./report/text"),
  json: () => import("./report/json"),
  github: () => import("./report/github"),
  sarif: () => import("./report/sarif"),
};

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
    const flags = settingsOf(options);
    const sources = sourcesToCheck(process.cwd(), operands);
    const environment = await loadEnvironment(sources.roots);
    const reporter = (await FORMATS[format]()).createReporter({ isFixing });
    const fixer = isFixing ? await import("./check/fix") : undefined;

    const operations = noCounts();
    const totals: Totals = {
      error: 0,
      warning: 0,
      information: 0,
      hint: 0,
      files: sources.files.size,
      services: 0,
      operations,
    };
    let unwritten = 0;
    async function* afterFixing(): AsyncGenerator<Selection> {
      for (const selection of packagesOf(environment, sources, flags)) {
        const isWritten = await fixer?.fixFiles(selection, format === "text" ? "stdout" : "stderr");
        if (isWritten === false) unwritten++;
        yield selection;
      }
    }
    for await (const findings of findingsIn({ environment, sources, flags, operations }, afterFixing())) {
      totals.services += findings.services;
      totals.files += findings.operationFiles;
      for (const diagnostic of findings.diagnostics) {
        totals[diagnostic.severity]++;
        await reporter.add(diagnostic);
      }
    }
    reporter.finish(totals);
    if (totals.files === 0) complain(`${noSourceIn(sources)} Nothing was checked.`);

    const hasTooMany = totals.warning > Number(maxWarnings ?? Infinity);
    if (hasTooMany) complain(`${count(totals.warning, "warning")}, and \`--max-warnings\` allows ${maxWarnings ?? 0}.`);
    return totals.error > 0 || hasTooMany || unwritten > 0 ? EXIT.failed : EXIT.fine;
  },
});
