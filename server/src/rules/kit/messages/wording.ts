// Pieces of messages.
import { suggestionList } from "graphql/jsutils/suggestionList";
import type { Expression, Method, Reference, TypeNode } from "../../../syntax/summary";

const MAX_TYPE_LENGTH = 60;

/** In backticks, cut if long. */
export function quoteType(type: TypeNode): string {
  const text = spell(type);
  return `\`${truncated(text, MAX_TYPE_LENGTH)}\``;
}

/** `spellName` lets a caller tell names apart by more than how they are written. */
export function spell(type: TypeNode, spellName: (name: Reference) => string = qualified): string {
  const inner = (part: TypeNode): string => spell(part, spellName);
  const operand = (part: TypeNode): string => ("members" in part ? `(${inner(part)})` : inner(part));
  switch (type.kind) {
    case "builtin":
      return type.name === "nil" ? "()" : type.name;
    case "reference":
      return spellName(type);
    case "optional":
      return `${operand(type.inner)}?`;
    case "array":
      return `${operand(type.inner)}[${type.constraint ?? ""}]`;
    case "map":
    case "table":
      return `${type.kind}<${inner(type.inner)}>`;
    case "stream":
      return `stream<${inner(type.inner)}${type.constraint === undefined ? "" : `, ${type.constraint}`}>`;
    case "union":
      return type.members.map(inner).join("|");
    case "intersection":
      return type.members.map(operand).join(" & ");
    case "record":
    case "object":
      return `${type.kind} {…}`;
    case "singleton":
      return spellLiteral(type.value);
    default:
      return type.kind === "tuple" ? type.text : "function";
  }
}

function spellLiteral(value: Expression): string {
  if (value.kind === "unary") return value.operator + spellLiteral(value.operand);
  if (value.kind === "number") return value.text;
  return value.kind === "string" || value.kind === "boolean" ? JSON.stringify(value.value) : "()";
}

export function qualified({ prefix, name }: Reference): string {
  return prefix === undefined ? name : `${prefix}:${name}`;
}

/** A resource's path, or another method's name. */
export function nameOfMethod({ kind, name, path }: Method): string {
  return kind === "resource" ? path.map((segment) => segment.text).join("/") : name.text;
}

/** The nearest names, best first. */
export function similarNames(name: string, candidates: readonly string[]): string[] {
  return suggestionList(name, [...new Set(candidates)])
    .filter((candidate) => candidate !== name)
    .slice(0, 3);
}

/** A sentence with a space before it, or nothing. */
export function didYouMean(names: string[]): string {
  return names.length > 0 ? ` Did you mean ${quoteAll(names, "or")}?` : "";
}

/** `didYouMean` with the known names that are nearest to the given one. */
export function suggest(given: string, known: readonly string[]): string {
  return didYouMean(similarNames(given, known));
}

/** As in "`a`, `b` and `c`". */
export function quoteAll(names: string[], conjunction = "and"): string {
  const quoted = names.map((name) => `\`${name}\``);
  return [quoted.slice(0, -1).join(", "), quoted.at(-1)].filter(Boolean).join(` ${conjunction} `);
}

export function notImported(prefix: string, quotedName: string): string {
  return `No module is imported as \`${prefix}\`, so ${quotedName} is unknown. Add the import to this file.`;
}

/** As in "1 error" and "2 errors". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** The first `limit` lines, and how many are left out. */
export function atMost<Item>(limit: number, items: Item[], spell: (item: Item) => string): string[] {
  const shown = items.length > limit + 1 ? items.slice(0, limit) : items;
  return [...shown.map(spell), ...(shown.length < items.length ? [`… and ${items.length - limit} more`] : [])];
}

export function wrap(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
}

export function truncated(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
