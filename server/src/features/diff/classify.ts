// What a difference means for clients. The tests hold these verdicts to those of graphql-js, except where noted.
import { type Difference, isRequired, type Subject } from "./difference";

export const CRITICALITIES = ["breaking", "dangerous", "safe"] as const;
export type Criticality = (typeof CRITICALITIES)[number];

/** A client may now be sent a value, or be meant to send one, that it does not know. */
const DANGEROUS_TO_ADD: Subject[] = ["argument", "input field", "enum value", "union member", "interface"];

export function classify({ subject, aspect, before, after }: Difference): Criticality {
  switch (aspect) {
    case "description":
    case "deprecation":
      return "safe";
    // graphql-js knows nothing of federation.
    case "federation":
      return before ? "dangerous" : "safe";
    case "presence":
      if (!after || isRequired(subject, after)) return "breaking";
      return DANGEROUS_TO_ADD.includes(subject) ? "dangerous" : "safe";
    // It passes over input fields, and calls it dangerous when a value that could be left out is now required.
    case "default":
      if (isRequired(subject, after)) return "breaking";
      return before?.defaultValue === undefined ? "safe" : "dangerous";
    case "shape": {
      if (!before?.type || !after?.type) return before ? "breaking" : "safe";
      const [given, accepted] = subject === "field" ? [after.type, before.type] : [before.type, after.type];
      return fits(given, accepted) ? "safe" : "breaking";
    }
  }
}

/** Whether the first type is the second, or is non-null in more places. */
function fits(given: string, accepted: string): boolean {
  const levels = accepted.split("]");
  return given.split("]").every((level, depth) => level === levels[depth] || level.replace(/!$/, "") === levels[depth]);
}
