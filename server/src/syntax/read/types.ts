import { LimitExceeded } from "../limits";
import type { CompoundType, Span, TypeNode } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readExpression } from "./expressions";
import { readReference } from "./names";
import { readObjectBody } from "./objects";
import { readRecord } from "./records";
import { textOf, type Source } from "./source";

export function readType(source: Source, syntax: Syntax): TypeNode {
  if (source.depth >= source.nestingLimit) {
    throw new LimitExceeded(`A type in this file nests deeper than the limit of ${source.nestingLimit} levels.`);
  }
  source.depth++;
  const type = readByKind(source, syntax);
  source.depth--;
  return type;
}

/** The `type` field of a node that may have none, or `var`. */
export function readOptionalType(source: Source, owner: Syntax): TypeNode | undefined {
  const type = owner.optionalField("type");
  return type && type.type !== "inferred_type" ? readType(source, type) : undefined;
}

function readByKind(source: Source, syntax: Syntax): TypeNode {
  const { start, end } = syntax;
  switch (syntax.type) {
    case "builtin_type":
      return { kind: "builtin", start, end, name: textOf(source, syntax) };
    case "identifier":
    case "qualified_identifier":
      return readReference(source, syntax);
    case "nil_literal":
      return { kind: "builtin", start, end, name: "nil" };
    case "optional_type":
      return { kind: "optional", start, end, inner: readType(source, syntax.firstPart) };
    case "array_type": {
      const length = syntax.optionalField("length");
      const inner = readType(source, syntax.field("element"));
      return { kind: "array", start, end, inner, constraint: length && withoutSpace(source, length) };
    }
    case "generic_type":
    case "table_type":
      return readGeneric(source, syntax);
    case "union_type":
      return readCompound(source, syntax, "union");
    case "intersection_type":
      return readCompound(source, syntax, "intersection");
    case "record_type":
      return readRecord(source, syntax);
    case "object_type":
      return { kind: "object", start, end, ...readObjectBody(source, syntax, "object") };
    case "distinct_type":
      return readDistinct(source, syntax);
    case "parenthesized_type":
      return readType(source, syntax.firstPart);
    case "tuple_type":
      return { kind: "tuple", start, end, text: withoutSpace(source, syntax) };
    case "function_type":
      return { kind: "function", start, end, text: withoutSpace(source, syntax) };
    default:
      return { kind: "singleton", start, end, value: readExpression(source, syntax) };
  }
}

function readGeneric(source: Source, syntax: Syntax): TypeNode {
  const { start, end } = syntax;
  const name = syntax.field("name").type;
  const [typeArguments, key] = syntax.parts;
  if (!typeArguments || (name !== "map" && name !== "table" && name !== "stream")) {
    return { kind: "builtin", start, end, name };
  }
  const constraint = key ?? typeArguments.parts[1];
  return {
    kind: name,
    start,
    end,
    inner: readType(source, typeArguments.firstPart),
    constraint: constraint && withoutSpace(source, constraint),
  };
}

/** A loop, since a union's tree is as deep as the union is long. */
function readCompound(source: Source, syntax: Syntax, kind: CompoundType["kind"]): CompoundType {
  const members: TypeNode[] = [];
  const pending = [syntax];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.type === syntax.type || next.type === "parenthesized_type") pending.push(...next.parts.reverse());
    else members.push(readType(source, next));
  }
  return { kind, start: syntax.start, end: syntax.end, members };
}

function readDistinct(source: Source, syntax: Syntax): TypeNode {
  const type = readType(source, syntax.firstPart);
  if (type.kind !== "object" && type.kind !== "record") return type;
  const text = "distinct";
  const word = { start: syntax.start, end: syntax.start + text.length, text };
  if (type.kind === "object") type.qualifiers.unshift(word);
  else type.distinct = word;
  type.start = syntax.start;
  return type;
}

function withoutSpace(source: Source, span: Span): string {
  return textOf(source, span).replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\s+/g, "$1");
}
