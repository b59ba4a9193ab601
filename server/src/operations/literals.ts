// A value that is written in a document, in the form that one from a map of variables has too.
import { Kind, type ValueNode } from "graphql";
import type { Span } from "../syntax/summary";
import { spanOf } from "./fault";
import type { Holes } from "./holes";
import type { Input } from "./inputs";

export function inputOf(node: ValueNode, holes: Holes): Input<Span> {
  const at = spanOf(node);
  switch (node.kind) {
    case Kind.VARIABLE:
      return { kind: "unknown", at, variable: node.name.value };
    case Kind.NULL:
      return { kind: "null", at };
    case Kind.LIST:
      return { kind: "list", at, items: node.values.map((item) => inputOf(item, holes)) };
    case Kind.OBJECT: {
      const known = node.fields.filter(({ name }) => !holes.areIn(name));
      const fields = known.map(({ name, value }) => ({
        name: name.value,
        at: spanOf(name),
        value: inputOf(value, holes),
      }));
      // What it lacks is said on its brace, if a hole inside would take the fault with it.
      const whole = holes.touch(at) ? { start: at.start, end: at.start + 1 } : at;
      return { kind: "object", at: whole, fields, isComplete: known.length === node.fields.length };
    }
    // It is a string whatever a hole in it stands for.
    case Kind.STRING:
      return { kind: "string", at, text: node.value };
    default:
      return { kind: holes.touch(at) ? "unknown" : SCALAR_KINDS[node.kind], at, text: String(node.value) };
  }
}

const SCALAR_KINDS = {
  [Kind.INT]: "int",
  [Kind.FLOAT]: "float",
  [Kind.BOOLEAN]: "boolean",
  [Kind.ENUM]: "name",
} as const;
