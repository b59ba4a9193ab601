// Works out the value of an expression where no code has to run for it.
import type { EnumMember, Expression, MappingField, Reference, TypeNode } from "../syntax/summary";
import type { Scope } from "./module";
import { resolve } from "./resolve";
import { flatMembers, isBuiltin, type Scoped } from "./types";

export type Value =
  | { kind: "unknown" | "nil" }
  | { kind: "boolean"; value: boolean }
  | { kind: "int"; value: bigint }
  /** A float or a decimal, in digits that GraphQL accepts. Kept as text, so that a decimal loses none. */
  | { kind: "fraction"; digits: string }
  /** `member` names the enum member that the string was written as. */
  | { kind: "string"; value: string; member?: string }
  | { kind: "list"; items: Value[] }
  | { kind: "mapping"; fields: Map<string, Value> };

export const UNKNOWN: Value = { kind: "unknown" };

/** Constants may be cyclic, or double in size at each step. */
const MAX_DEPTH = 500;
const MAX_STEPS = 100_000;
const MAX_STRING_LENGTH = 1 << 20;

const LANGUAGE_CONSTANTS = new Map<string, Value>([
  ["int:MAX_VALUE", { kind: "int", value: 2n ** 63n - 1n }],
  ["int:MIN_VALUE", { kind: "int", value: -(2n ** 63n) }],
  ["int:SIGNED32_MAX_VALUE", { kind: "int", value: 2n ** 31n - 1n }],
  ["int:SIGNED32_MIN_VALUE", { kind: "int", value: -(2n ** 31n) }],
  ["float:PI", { kind: "fraction", digits: String(Math.PI) }],
  ["float:E", { kind: "fraction", digits: String(Math.E) }],
]);

/** The type decides what arithmetic means: `1 / 2` is 0 as an int, and 0.5 as a float. */
export function evaluate(scope: Scope, expression: Expression, type?: TypeNode): Value {
  const isLiteral = ["string", "number", "boolean", "list", "mapping"].includes(expression.kind);
  return new Evaluator().valueOf(expression, {
    scope,
    numbers: isLiteral ? "unsure" : numbersOf(scope, type),
    depth: 0,
  });
}

/** Its name, unless it is given another. Nothing if that cannot be worked out. */
export function stringOfMember(scope: Scope, { name, value }: EnumMember): string | undefined {
  if (!value) return name.text;
  const known = evaluate(scope, value);
  return known.kind === "string" ? known.value : undefined;
}

export function isKnown(value: Value): boolean {
  if (value.kind === "list") return value.items.every(isKnown);
  if (value.kind === "mapping") return [...value.fields.values()].every(isKnown);
  return value.kind !== "unknown";
}

/** `inferred` goes by the operands; within a list or mapping, the expected type is not followed. */
type Numbers = "int" | "float" | "decimal" | "inferred" | "unsure";

interface Context {
  scope: Scope;
  numbers: Numbers;
  depth: number;
}

function numbersOf(scope: Scope, node: TypeNode | undefined): Numbers {
  const members: Scoped<TypeNode>[] = node ? flatMembers({ node, scope }) : [];
  const has = (name: string): boolean => members.some((member) => isBuiltin(member.node, name));
  return (["int", "float", "decimal"] as const).find(has) ?? "inferred";
}

class Evaluator {
  private steps = 0;

  valueOf(expression: Expression, outer: Context): Value {
    if (++this.steps > MAX_STEPS || outer.depth > MAX_DEPTH) return UNKNOWN;
    const context = { scope: outer.scope, numbers: outer.numbers, depth: outer.depth + 1 };
    switch (expression.kind) {
      case "nil":
      case "null":
        return { kind: "nil" };
      case "boolean":
        return { kind: "boolean", value: expression.value };
      case "string":
        return { kind: "string", value: expression.value };
      case "number":
        return numberOf(expression.text);
      case "reference":
        return this.valueOfName(expression, context);
      case "parenthesised":
        return this.valueOf(expression.operand, context);
      case "cast": {
        const numbers = expression.type ? numbersOf(context.scope, expression.type) : context.numbers;
        const value = this.valueOf(expression.operand, { ...context, numbers });
        return numbers === "int" && value.kind === "fraction" ? UNKNOWN : value;
      }
      case "unary":
        return applyUnary(expression.operator, this.valueOf(expression.operand, context));
      case "binary": {
        const [left, right] = [this.valueOf(expression.left, context), this.valueOf(expression.right, context)];
        return applyBinary(expression.operator, left, right, context.numbers);
      }
      case "template":
        return joined(
          expression.parts.map((part) =>
            typeof part === "string" ? part : textOf(this.valueOf(part, { ...context, numbers: "inferred" })),
          ),
        );
      case "list":
        return this.listOf(expression.items, { ...context, numbers: "unsure" });
      case "mapping":
        return this.mappingOf(expression.fields, { ...context, numbers: "unsure" });
      default:
        return UNKNOWN;
    }
  }

  private valueOfName(reference: Reference, { scope: from, depth }: Context): Value {
    const resolution = resolve(from, reference);
    if (resolution.kind === "language") return LANGUAGE_CONSTANTS.get(resolution.name) ?? UNKNOWN;
    if (resolution.kind !== "found") return UNKNOWN;
    const { declaration, scope, member } = resolution.definition;
    if (member) {
      const value = member.value && this.valueOf(member.value, { scope, numbers: "inferred", depth });
      const name = member.name.text;
      return { kind: "string", value: value?.kind === "string" ? value.value : name, member: name };
    }
    if (declaration.kind !== "constant" && declaration.kind !== "variable") return UNKNOWN;
    const isFixed = declaration.kind === "constant" || declaration.qualifiers.includes("final");
    const isConfigurable = declaration.kind === "variable" && declaration.qualifiers.includes("configurable");
    if (!isFixed || isConfigurable || !declaration.value) return UNKNOWN;
    return this.valueOf(declaration.value, { scope, numbers: numbersOf(scope, declaration.type), depth });
  }

  private listOf(expressions: Expression[], context: Context): Value {
    const items: Value[] = [];
    for (const item of expressions) {
      const value = this.valueOf(item.kind === "spread" ? item.operand : item, context);
      if (item.kind !== "spread") items.push(value);
      else if (value.kind === "list") for (const inner of value.items) items.push(inner);
      else return UNKNOWN;
    }
    return { kind: "list", items };
  }

  private mappingOf(written: MappingField[], context: Context): Value {
    const fields = new Map<string, Value>();
    for (const field of written) {
      if (field.kind === "named") {
        const { start, end, text: name } = field.name;
        fields.set(
          name,
          this.valueOf(field.value ?? { kind: "reference", prefix: undefined, name, start, end }, context),
        );
        continue;
      }
      const spread = field.kind === "spread" ? this.valueOf(field.value, context) : UNKNOWN;
      if (spread.kind !== "mapping") return UNKNOWN;
      for (const [name, value] of spread.fields) fields.set(name, value);
    }
    return { kind: "mapping", fields };
  }
}

function numberOf(text: string): Value {
  if (/^(\d+|0[xX][\da-fA-F]+)$/.test(text)) return { kind: "int", value: BigInt(text) };
  const hex = /^0x([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?f?$/i.exec(text);
  if (hex) {
    const [, whole = "", part = "", exponent = "0"] = hex;
    return fractionOf(Number.parseInt(whole + part, 16) * 2 ** (Number(exponent) - 4 * part.length));
  }
  const digits = text
    .replace(/[fd]$/i, "")
    .replace(/^\./, "0.")
    .replace(/\.(?!\d)/, ".0")
    .replace(/^0+(?=\d)/, "");
  return { kind: "fraction", digits };
}

function fractionOf(value: number): Value {
  return Number.isFinite(value) ? { kind: "fraction", digits: String(value) } : UNKNOWN;
}

function textOf(value: Value): string | undefined {
  return value.kind === "string" || value.kind === "int" || value.kind === "boolean" ? String(value.value) : undefined;
}

function joined(parts: (string | undefined)[]): Value {
  const value = parts.join("");
  return parts.includes(undefined) || value.length > MAX_STRING_LENGTH ? UNKNOWN : { kind: "string", value };
}

function applyUnary(operator: string, operand: Value): Value {
  if (operator === "+") return operand;
  if (operand.kind === "boolean" && operator === "!") return { kind: "boolean", value: !operand.value };
  if (operand.kind === "int") return { kind: "int", value: operator === "~" ? ~operand.value : -operand.value };
  if (operand.kind !== "fraction") return UNKNOWN;
  return { kind: "fraction", digits: operand.digits.startsWith("-") ? operand.digits.slice(1) : `-${operand.digits}` };
}

const INT_OPERATORS = new Map<string, (a: bigint, b: bigint) => bigint>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
  ["%", (a, b) => a % b],
  ["&", (a, b) => a & b],
  ["|", (a, b) => a | b],
  ["^", (a, b) => a ^ b],
  ["<<", (a, b) => BigInt.asIntN(64, a << (b & 63n))],
  [">>", (a, b) => a >> (b & 63n)],
  [">>>", (a, b) => BigInt.asIntN(64, BigInt.asUintN(64, a) >> (b & 63n))],
]);

const FLOAT_OPERATORS = new Map<string, (a: number, b: number) => number>([
  ["+", (a, b) => a + b],
  ["-", (a, b) => a - b],
  ["*", (a, b) => a * b],
  ["/", (a, b) => a / b],
]);

function applyBinary(operator: string, left: Value, right: Value, numbers: Numbers): Value {
  if (left.kind === "string" && right.kind === "string" && operator === "+") return joined([left.value, right.value]);
  if (left.kind === "boolean" && right.kind === "boolean" && (operator === "&&" || operator === "||")) {
    return operator === "&&" ? (left.value ? right : left) : left.value ? left : right;
  }
  if (numbers === "float") {
    const [a = NaN, b = NaN] = [left, right].map((side) =>
      side.kind === "int" ? Number(side.value) : side.kind === "fraction" ? Number(side.digits) : NaN,
    );
    return fractionOf(FLOAT_OPERATORS.get(operator)?.(a, b) ?? NaN);
  }
  if (left.kind !== "int" || right.kind !== "int") return UNKNOWN;
  if ((operator === "/" || operator === "%") && right.value === 0n) return UNKNOWN;
  if (operator === "/" && (numbers === "decimal" || numbers === "unsure") && left.value % right.value !== 0n)
    return UNKNOWN;
  const value = INT_OPERATORS.get(operator)?.(left.value, right.value);
  return value === undefined || value !== BigInt.asIntN(64, value) ? UNKNOWN : { kind: "int", value };
}
