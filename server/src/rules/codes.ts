// Every diagnostic code, gathered from the rules.
import { RULES } from "./index";
import { type CodeFacts, SHARED_CODES, warning } from "./kit/rule";

export type { Severity } from "./kit/rule";

/** A key of `TITLES`. */
export type Code = string;

/** These are reported by later layers, which see more than a package's source. */
const LATER_CODES = {
  INVALID_OPERATION: warning("An operation that the service would refuse"),
  RESPONSE_TYPE: warning("A record that cannot hold an operation's answer"),
  STALE_SCHEMA: warning("A schema file that no longer matches its service"),
  INVALID_SETTING: warning("A setting that is not understood"),
};

const CODES = new Map<Code, CodeFacts>(
  [...RULES.map(({ codes }) => codes), SHARED_CODES, LATER_CODES].flatMap((codes) => Object.entries(codes)),
);

export const TITLES: Record<Code, string> = Object.fromEntries([...CODES].map(([code, { title }]) => [code, title]));

export function isCode(text: string): boolean {
  return CODES.has(text);
}

export function defaultSeverityOf(code: Code): CodeFacts["severity"] {
  return factsOf(code).severity;
}

export function blocksExport(code: Code): boolean {
  return factsOf(code).blocksExport;
}

/** Whether the official GraphQL plugin has a code of this name. */
export function isOfficial(code: Code): boolean {
  return code.startsWith("GRAPHQL_");
}

/** Whether `bal build` reports it too, under any name. */
export function isCompilers(code: Code): boolean {
  return isOfficial(code) || (factsOf(code).severity === "error" && !factsOf(code).isOurOwn);
}

function factsOf(code: Code): CodeFacts {
  const facts = CODES.get(code);
  if (!facts) throw new Error(`No rule declares the code ${code}.`);
  return facts;
}
