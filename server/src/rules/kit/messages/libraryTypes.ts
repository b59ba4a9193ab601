// What to say of another package's type that a schema cannot have.
import type { Role } from "../../../schema/model";

const OWN_RECORD = "a record of your own with the fields that clients need";

/** By the name as it is usually written. */
const REPLACEMENTS = new Map<string, Record<Role, string>>([
  ["time:Civil", asText("time:civilToString", "time:civilFromString")],
  ["time:Utc", asText("time:utcToString", "time:utcFromString")],
  ["time:Date", always(`Use a \`string\`, such as "2025-01-31", or ${OWN_RECORD}.`)],
  ["time:TimeOfDay", always(`Use a \`string\`, such as "09:30:00", or ${OWN_RECORD}.`)],
  ["time:Seconds", always("Use `decimal`, which is the same type.")],
  ["time:DayOfWeek", always("Use an `int`, or an enum of your own.")],
  ["uuid:Uuid", asText("uuid:toString", "uuid:toRecord")],
]);

/** Nothing if `written` is not a name from another module, as with the user's own record that includes one. */
export function adviceOnLibraryType(written: string, role: Role): string | undefined {
  if (!/^[^\s:]+:[^\s:]+$/.test(written)) return undefined;
  const advice = REPLACEMENTS.get(written)?.[role] ?? `Use a scalar such as \`string\`, or ${OWN_RECORD}.`;
  return `\`${written}\` cannot be a GraphQL ${role} type, because of how its package declares it. ${advice}`;
}

function asText(toText: string, fromText: string): Record<Role, string> {
  return {
    output: `Use a \`string\`, which \`${toText}\` gives, or ${OWN_RECORD}.`,
    input: `Take a \`string\` and read it with \`${fromText}\`, or use ${OWN_RECORD}.`,
  };
}

function always(advice: string): Record<Role, string> {
  return { output: advice, input: advice };
}
