// Which types are records.
import { fieldsOf, withoutReadonly } from "../../project/types";
import type { ExistingCode } from "../existing/code";
import { named, operationOf, type WantedSchema, type WantedType } from "../wanted/model";
import type { Adaptation } from "./adaptation";

/** The library answers null for a value that it takes for a `graphql:ErrorDetail`. */
const ERROR_FIELDS = ["message", "locations", "path", "extensions"];

/** Members of unions and implementations of interfaces. They stay classes even if that relation is lost. */
export function classesIn({ types }: WantedSchema): Set<WantedType> {
  return new Set(types.flatMap((type) => (type.interfaces.length > 0 ? type : type.members)));
}

export function chooseRecords({ schema, code, notes, choices }: Adaptation, classes: Set<WantedType>): void {
  const canBeRecord = (type: WantedType): boolean =>
    type.kind === "object" &&
    !operationOf(schema, type) &&
    type.interfaces.length === 0 &&
    !classes.has(type) &&
    type.fields.every((field) => field.arguments.length === 0) &&
    !(named(type.fields, "message") && type.fields.every(({ name }) => ERROR_FIELDS.includes(name)));

  const fresh = schema.types.filter((type) => !code.typeFor(type));
  const old = schema.types.filter((type) => code.typeFor(type));
  for (const type of old) type.record = recordInCode(type, code);
  const precedents = old.filter(canBeRecord);
  const useRecords = choices.useRecords || precedents.filter(({ record }) => record).length > precedents.length / 2;
  for (const type of fresh) if (type.kind === "input" || (useRecords && canBeRecord(type))) type.record = "closed";

  // The library overflows its stack on an output record that holds itself, and one class on the way is enough.
  for (const type of fresh) if (type.kind === "object" && type.record && holdsItself(type)) type.record = undefined;
  for (const type of old.filter(({ kind, record }) => kind === "object" && record)) {
    const gained = type.fields.filter(({ name }) => !code.fieldFor(type, name));
    if (code.mayHave("overflowsOnRecursiveRecord") && holdsItself(type, gained))
      notes.lose("RECURSIVE_RECORD", type.place, type.name);
  }
}

/**
 * The compiler takes an input and an output of one shape for one record, and refuses it. An open record differs from a
 * closed one. Gives whether a field had to be withheld.
 */
export function separateShapes({ schema, code, notes }: Adaptation): boolean {
  const shapes = new Map<string, WantedType[]>();
  for (const type of schema.types.filter(({ record }) => record)) {
    if (!shapes.get(shapeOf(type))?.push(type)) shapes.set(shapeOf(type), [type]);
  }
  for (const alike of shapes.values()) {
    const [inputs = [], outputs = []] = ["input", "object"].map((kind) => alike.filter((type) => type.kind === kind));
    if (inputs.length === 0 || outputs.length === 0) continue;
    const [oldInput, oldOutput] = [inputs, outputs].map((types) => types.find((type) => code.typeFor(type)));
    const inputsAre = oldInput?.record ?? (oldOutput?.record === "closed" ? "open" : "closed");
    for (const type of alike.filter((one) => !code.typeFor(one))) {
      type.record = (type.kind === "input") === (inputsAre === "open") ? "open" : "closed";
    }
    for (const type of alike.filter((one) => code.typeFor(one))) {
      const twin = alike.find((other) => other.kind !== type.kind && other.record === type.record);
      const gained = type.fields.findLast(({ name }) => !code.fieldFor(type, name));
      if (!twin || !gained) continue;
      const reason = `the record would have the shape of \`${twin.name}\`, and one shape cannot be both an input and an output`;
      notes.withhold(gained.place, `${type.name}.${gained.name}`, reason, code.typeFor(type)?.type.place);
      type.fields = type.fields.filter((other) => other !== gained);
      return true;
    }
  }
  return false;
}

function recordInCode(type: WantedType, code: ExistingCode): WantedType["record"] {
  const definition = code.typeFor(type)?.definition;
  if (definition?.declaration.kind !== "type") return undefined;
  const node = withoutReadonly(definition.declaration.type) ?? definition.declaration.type;
  if (node.kind !== "record") return undefined;
  return fieldsOf({ node, scope: definition.scope }).rest ? "open" : "closed";
}

function holdsItself(type: WantedType, fields = type.fields): boolean {
  const reached = new Set(fields.map((field) => field.type));
  for (const next of reached) {
    if (next === type) return true;
    for (const field of next.record ? next.fields : []) reached.add(field.type);
  }
  return false;
}

/** Equal for two records of one shape. It does not look into the records that they hold. */
function shapeOf({ fields }: WantedType): string {
  const outlines = fields.map(({ name, type, nullability }) => {
    const inner = type.record ? "" : type.name === "ID" ? "String" : type.name;
    return `${name} ${inner} ${nullability.join()}`;
  });
  return outlines.sort().join(";");
}
