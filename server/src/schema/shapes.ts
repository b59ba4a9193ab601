// Whether two records are one type to the compiler, which compares their shapes and not their names.
import { memoise } from "../project/caches/memo";
import type { Definition } from "../project/module";
import { definitionOf, moduleIdOf } from "../project/resolve";
import { fieldsOf, flatMembers, type Scoped, withoutReadonly } from "../project/types";
import type { RecordType, TypeNode } from "../syntax/summary";
import { MAX_ALIAS_DEPTH } from "./mapType";

/** A record with a hole wherever it names another record. */
interface Outline {
  text: string;
  holes: Definition[];
}

const identities = new WeakMap<object, string>();
let identityCount = 0;

/** For what equals only itself, and whatever is in doubt: calling two shapes equal can raise an error. */
function identityOf(thing: object): string {
  let identity = identities.get(thing);
  if (identity === undefined) identities.set(thing, (identity = `#${identityCount++}`));
  return identity;
}

const outlineOf = memoise((definition: Definition): Outline => {
  const { declaration, scope } = definition;
  const holes: Definition[] = [];
  if (declaration.kind !== "type") return { text: identityOf(definition), holes };
  return { text: describe({ node: declaration.type, scope }, holes, 0), holes };
});

function describe(type: Scoped<TypeNode>, holes: Definition[], depth: number): string {
  const { node, scope } = type;
  if (depth > MAX_ALIAS_DEPTH) return identityOf(node);
  const inner = (part: TypeNode): string => describe({ node: part, scope }, holes, depth + 1);
  switch (node.kind) {
    case "builtin":
      return node.name === "error" || node.name === "xml" ? identityOf(node) : node.name;
    case "reference": {
      const definition = definitionOf(scope, node);
      if (!definition) return `${moduleIdOf(scope, node) ?? ""}:${node.name}`;
      const { declaration } = definition;
      if (declaration.kind !== "type" || declaration.type.kind === "object") return identityOf(definition);
      if ((withoutReadonly(declaration.type) ?? declaration.type).kind !== "record") {
        return describe({ node: declaration.type, scope: definition.scope }, holes, depth + 1);
      }
      holes.push(definition);
      return "_";
    }
    case "optional":
    case "union": {
      const members = node.kind === "optional" ? [node.inner] : node.members;
      const parts = members.filter((member) => member.kind !== "builtin" || member.name !== "nil");
      // A union of several data types cannot be an input, so its shape never decides a reuse.
      if (parts.length !== 1 || !parts[0]) return identityOf(node);
      const hasNilAlready = flatMembers({ node: parts[0], scope }).length > 1;
      return hasNilAlready ? inner(parts[0]) : `${inner(parts[0])}?`;
    }
    case "intersection": {
      const mutable = withoutReadonly(node);
      return mutable ? `readonly(${inner(mutable)})` : identityOf(node);
    }
    case "array":
    case "map":
    case "table":
      return `${node.kind}(${inner(node.inner)},${node.constraint ?? ""})`;
    case "record":
      return describeRecord({ node, scope }, holes, depth);
    default:
      return identityOf(node);
  }
}

function describeRecord(record: Scoped<RecordType>, holes: Definition[], depth: number): string {
  const { members, rest, broken, unknownInclusions } = fieldsOf(record);
  // An unnamed record may hold itself through an alias; it is an error anyway.
  if (broken || unknownInclusions.length > 0 || depth > 1) return identityOf(record.node);
  const fields = members
    .toSorted((a, b) => (a.node.name.text < b.node.name.text ? -1 : 1))
    .map(({ node, scope }) => {
      const marks = `${node.isReadonly ? "readonly " : ""}${node.isOptional ? "?" : ""}`;
      return `${marks}${JSON.stringify(node.name.text)}:${describe({ node: node.type, scope }, holes, depth + 2)}`;
    });
  return `{${fields.join()};${rest === "open" ? "anydata" : rest ? describe(rest, holes, depth + 2) : "never"}}`;
}

/** Compares records for one walk. Iterative, as records can name each other in chains of any length. */
export class Shapes {
  private readonly numbers = new Map<Definition, number>();
  private readonly numbersByText = new Map<string, number>();

  areSame(a: Definition, b: Definition): boolean {
    if (a === b) return true;
    if (outlineOf(a).text !== outlineOf(b).text) return false;
    const number = this.numberOf(a);
    return number === this.numberOf(b) && (number !== CYCLIC || areBisimilar(a, b));
  }

  /** Equal numbers for equal shapes, save that all which lead to a cycle share one. */
  private numberOf(start: Definition): number {
    const waiting = [{ definition: start, isEntered: false }];
    for (let top; (top = waiting.at(-1));) {
      const { text, holes } = outlineOf(top.definition);
      if (!top.isEntered && !this.numbers.has(top.definition)) {
        top.isEntered = true;
        // Whatever meets a record that is still being numbered is on a cycle.
        this.numbers.set(top.definition, CYCLIC);
        for (const definition of holes) waiting.push({ definition, isEntered: false });
        continue;
      }
      waiting.pop();
      const parts = holes.map((hole) => this.numbers.get(hole));
      if (!top.isEntered || parts.includes(CYCLIC)) continue;
      const key = text + parts.join();
      if (!this.numbersByText.has(key)) this.numbersByText.set(key, this.numbersByText.size);
      this.numbers.set(top.definition, this.numbersByText.get(key) ?? CYCLIC);
    }
    return this.numbers.get(start) ?? CYCLIC;
  }
}

const CYCLIC = -1;

function areBisimilar(first: Definition, second: Definition): boolean {
  const assumed = new Map<Definition, Set<Definition>>();
  const waiting: [Definition, Definition][] = [[first, second]];
  for (let pair; (pair = waiting.pop());) {
    const [a, b] = pair;
    if (a === b || assumed.get(a)?.has(b)) continue;
    assumed.set(a, (assumed.get(a) ?? new Set<Definition>()).add(b));
    const [left, right] = [outlineOf(a), outlineOf(b)];
    if (left.text !== right.text) return false;
    for (const [index, hole] of left.holes.entries()) waiting.push([hole, right.holes[index] ?? hole]);
  }
  return true;
}
