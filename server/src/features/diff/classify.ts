// What a difference means for clients. graphql-js judges; each difference is put to it alone, in two tiny schemas,
// because its verdicts on whole schemas say neither where a change is nor what changed safely.
import { buildSchema, findBreakingChanges, findDangerousChanges, type GraphQLSchema } from "graphql";
import type { Difference, State, Subject } from "./difference";

export const CRITICALITIES = ["breaking", "dangerous", "safe"] as const;
export type Criticality = (typeof CRITICALITIES)[number];

const verdicts = new Map<string, Criticality>();

export function classify({ subject, aspect, before, after }: Difference): Criticality {
  if (aspect === "description" || aspect === "deprecation") return "safe";
  // graphql-js knows nothing of federation, and does not compare the types that serve operations.
  if (aspect === "federation") return before ? "dangerous" : "safe";
  if (subject === "schema") return before ? "breaking" : "safe";
  if (aspect === "presence") return judge(subject, before, after);
  if (aspect === "shape") return judge(subject, withoutDefault(before), withoutDefault(after));
  // It calls this dangerous, though every operation that left the value out is now refused.
  if (after?.type?.endsWith("!") && after.defaultValue === undefined) return "breaking";
  // It looks at the defaults of arguments only. Those of input fields matter just as much.
  return judge("argument", { ...after, defaultValue: before?.defaultValue }, after);
}

function withoutDefault(state: State | undefined): State {
  return { ...state, defaultValue: undefined };
}

function judge(subject: Exclude<Subject, "schema">, before: State | undefined, after: State | undefined): Criticality {
  const [oldName, newName] = [before, after].map((state) => /\w+/.exec(state?.type ?? "")?.[0]);
  const oldText = probe(subject, before, "A", '"old"');
  const newText = probe(subject, after, oldName === newName ? "A" : "B", '"new"');
  const key = `${oldText}\n${newText}`;
  let verdict = verdicts.get(key);
  if (!verdict) {
    const schemas = [schemaOf(oldText), schemaOf(newText)] as const;
    verdict = findDangerousChanges(...schemas).length > 0 ? "dangerous" : "safe";
    if (findBreakingChanges(...schemas).length > 0) verdict = "breaking";
    verdicts.set(key, verdict);
  }
  return verdict;
}

/** A definition that holds the element and no more, with stand-ins for the type that it names and its default. */
function probe(subject: Exclude<Subject, "schema">, state: State | undefined, name: string, value: string): string {
  const ifPresent = (text: string): string => (state ? text : "");
  const member = `x: ${state?.type?.replace(/\w+/, name) ?? name}${state?.defaultValue ? ` = ${value}` : ""}`;
  switch (subject) {
    case "directive":
      return ifPresent("directive @x on FIELD");
    case "type":
      return ifPresent(`${state?.kind === "object" ? "type" : (state?.kind ?? "scalar")} T`);
    case "field":
      return `type T ${ifPresent(`{ ${member} }`)}`;
    case "argument":
      return `type T { f${ifPresent(`(${member})`)}: A }`;
    case "input field":
      return `input T ${ifPresent(`{ ${member} }`)}`;
    case "enum value":
      return `enum T ${ifPresent("{ X }")}`;
    case "union member":
      return `type M union T ${ifPresent("= M")}`;
    case "interface":
      return `interface I type T ${ifPresent("implements I")}`;
  }
}

function schemaOf(definition: string): GraphQLSchema {
  return buildSchema(`scalar A scalar B ${definition}`, { assumeValid: true });
}
