// What the parameters of a message must look like. Only the parts that the server reads are named.
import { URI } from "vscode-uri";
import { isTable } from "../../project/toml";
import { truncated } from "../../rules/kit/messages/wording";
import { PREVIEW_SCHEME } from "../protocol";

type Test = (value: unknown) => boolean;
export type Shape = Test | { [field: string]: Shape };

export const isString: Test = (value) => typeof value === "string";
export const isBoolean: Test = (value) => typeof value === "boolean";
export const isCount: Test = (value) => Number.isInteger(value) && Number(value) >= 0;

/** The server takes apart the URIs of two schemes. Any other text is only a name to it. */
export const isUri: Test = (value) => {
  if (typeof value !== "string") return false;
  try {
    if (/^file:/i.test(value) || value.startsWith(`${PREVIEW_SCHEME}:`)) URI.parse(value);
    return true;
  } catch {
    return false;
  }
};

/** Some clients can leave a field out only by making it null. */
export function optional(shape: Shape): Test {
  return (value) => value === undefined || value === null || !misfitOf(shape, value);
}

export function listOf(shape: Shape): Test {
  return (value) => Array.isArray(value) && !value.some((item) => misfitOf(shape, item));
}

export function oneOf(...choices: unknown[]): Test {
  return (value) => choices.includes(value);
}

export const POSITION = { line: isCount, character: isCount };
export const RANGE = { start: POSITION, end: POSITION };
export const WITH_URI = { uri: isUri };
export const IN_DOCUMENT = { textDocument: WITH_URI };
export const AT_POSITION = { ...IN_DOCUMENT, position: POSITION };
export const IN_RANGE = { ...IN_DOCUMENT, range: RANGE };

interface Misfit {
  fields: string[];
  value: unknown;
}

function misfitOf(shape: Shape, value: unknown, fields: string[] = []): Misfit | undefined {
  if (typeof shape === "function") return shape(value) ? undefined : { fields, value };
  // Lua cannot tell an empty table from an empty list.
  const table = Array.isArray(value) && value.length === 0 ? {} : value;
  if (!isTable(table)) return { fields, value };
  for (const [name, inner] of Object.entries(shape)) {
    const misfit = misfitOf(inner, table[name], [...fields, name]);
    if (misfit) return misfit;
  }
  return undefined;
}

const MAX_QUOTED = 80;

/** Says why the method or command `name` cannot take this argument, if it cannot. */
export function complaintAbout(name: string, shape: Shape, argument: unknown): string | undefined {
  const misfit = misfitOf(shape, argument ?? {});
  if (!misfit) return undefined;
  const field = misfit.fields.length > 0 ? `\`${misfit.fields.join(".")}\`` : "its argument";
  if (misfit.value === undefined) return `${name} needs an argument with ${field}.`;
  const json = JSON.stringify(misfit.value);
  return `${name} cannot take ${truncated(json, MAX_QUOTED)} as ${field}.`;
}
