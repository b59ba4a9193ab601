// The options of `check` that override settings, and those that do not go together.
import { type Settings, SEVERITIES } from "../../workspace/settings";
import { isCode, TITLES } from "../../rules/codes";
import { didYouMean, suggest } from "../../rules/kit/messages/wording";
import { UsageError } from "../command";

interface Flags {
  rule?: string[];
  "syntax-errors"?: Settings["syntaxErrors"];
  "compiler-diagnostics"?: "on" | "off";
}

export function settingsOf(flags: Flags): Partial<Settings> {
  const { rule = [], "syntax-errors": syntaxErrors, "compiler-diagnostics": compilerDiagnostics } = flags;
  return {
    rules: Object.fromEntries(rule.map(ruleOf)),
    ...(syntaxErrors && { syntaxErrors }),
    ...(compilerDiagnostics && { compilerDiagnostics: compilerDiagnostics === "on" }),
  };
}

export function refuseWithWatch(flags: { fix?: true; format?: string; "max-warnings"?: string }): void {
  const refuse = (flag: string, why: string): never => {
    throw new UsageError(`\`--watch\` cannot be used with \`${flag}\`, ${why}. Leave one of them out.`);
  };
  if (flags.fix) refuse("--fix", "which would rewrite files while you edit them");
  if (flags["max-warnings"] !== undefined) refuse("--max-warnings", "which sets the exit status of a single check");
  if (flags.format === "github" || flags.format === "sarif") {
    refuse(`--format ${flags.format}`, "which is the report of a single check in CI");
  }
}

function ruleOf(given: string): [code: string, severity: (typeof SEVERITIES)[number]] {
  const [, code, severity] = /^(.+?)=(.+)$/s.exec(given) ?? [];
  if (code === undefined || severity === undefined) {
    throw new UsageError(`\`--rule\` takes a code and a severity, as in \`--rule PARAMETER_ORDER=off\`.`);
  }
  if (!isCode(code)) {
    const hint = suggest(/^\d+$/.test(code) ? `GRAPHQL${code}` : code, Object.keys(TITLES));
    throw new UsageError(`There is no diagnostic code \`${code}\`.${hint}`);
  }
  const chosen = SEVERITIES.find((known) => known === severity);
  if (!chosen) {
    const completions = SEVERITIES.filter((known) => known.startsWith(severity));
    const hint = didYouMean(completions) || suggest(severity, SEVERITIES);
    throw new UsageError(`The severity of \`${code}\` must be one of ${SEVERITIES.join(", ")}.${hint}`);
  }
  return [code, chosen];
}
