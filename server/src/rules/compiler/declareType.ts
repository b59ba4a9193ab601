// The fixes that declare an unknown type, as each kind of type that fits all its uses.
import type { Module, Scope } from "../../project/module";
import { covers } from "../../project/spans";
import { type Scoped, writtenMembers } from "../../project/types";
import type { Misfit } from "../../schema/expansion";
import { splitUnion } from "../../schema/members";
import { spansIn } from "../../syntax/spans";
import type { Parameter, RecordField, Reference, Span, TypeNode } from "../../syntax/summary";
import { Draft } from "../kit/fixing/draft";
import { indentUnit, insert } from "../kit/fixing/edits";
import { identifier, unusedName } from "../kit/fixing/identifiers";
import { visibilityFor } from "../kit/fixing/newTypes";
import type { Context, Fix } from "../kit/problem";

const KINDS = ["a record", "a service class", "a distinct service class", "an enum", "an error"] as const;
type Kind = (typeof KINDS)[number];

/** `module` is where the name was looked for. Each new type has one member, as GraphQL allows no empty one. */
export function declareType(type: Scoped<Reference>, module: Module, context: Context): Fix[] {
  const { name } = type.node;
  const isHere = module === type.scope.module;
  const scope = isHere ? type.scope : module.scopes[0];
  if (!scope || new Draft(context).newTypeName(scope, name) !== name) return [];
  const uses = context.walk.visits
    .flatMap(({ expansion }) => expansion.misfits)
    .filter(({ reason, type: { node } }) => {
      if (reason.kind !== "missing" || reason.resolution.kind !== "unknown") return false;
      return reason.resolution.module === module && node.kind === "reference" && node.name === name;
    });
  if (uses.length === 0) return [];

  const fitting = uses.map((use) => kindsFor(use, name, module));
  // Only an enum can be both an input and an output.
  if (uses.some(({ role }) => role !== uses[0]?.role)) fitting.push(["an enum"]);
  return KINDS.filter((kind) => fitting.every((kinds) => kinds.includes(kind))).flatMap((kind) => {
    const draft = new Draft(context);
    const text = (isHere ? visibilityFor(type) : "public ") + declarationOf(kind, name, scope, uses, context);
    const { file } = scope;
    if (isHere) draft.declare(type, text);
    else draft.add(scope, insert(file, file.text.trimEnd().length, file.text.trim() ? `\n\n${text}` : text));
    return draft.finish(`Declare \`${name}\` as ${kind}`);
  });
}

function kindsFor(use: Misfit, name: string, { library }: Module): Kind[] {
  const { node, scope } = use.type;
  const types = spansAround(use.type).filter((span): span is TypeNode => "kind" in span);
  const holder = holderOf(use);
  const annotations = holder?.annotations ?? use.hop?.method?.returnAnnotations ?? [];
  // An ID is a scalar, and no declaration gives one.
  if (annotations.some((annotation) => annotation.name.name === "ID")) return [];
  if (
    types.some((one) => one.kind === "table" || (one.kind === "record" && one.inclusions.includes(node as Reference)))
  )
    return ["a record"];

  const union = types.find((one) => one.kind === "union" && writtenMembers(one).includes(node));
  const { data = [], missing = [] } = union ? splitUnion({ node: union, scope }) : {};
  const others = missing.filter((one) => one.node !== node && !soundsLikeAnError(one.node));
  if (data.length + others.length > 0) {
    if (use.role === "input") return [];
    if (!soundsLikeAnError(node)) return ["a distinct service class"];
    return library.certainlyHas("refusesNamedErrors") ? [] : ["an error"];
  }
  if (defaultNameOf(use) !== undefined) return ["an enum"];
  if (use.role === "output") return ["a record", "a service class", "an enum"];
  return name.endsWith("Input") ? ["a record"] : ["a record", "an enum"];
}

function soundsLikeAnError(node: TypeNode): boolean {
  return node.kind === "reference" && node.name.endsWith("Error");
}

function spansAround({ node, scope }: Scoped<Span>): Span[] {
  const declaration = scope.file.summary.declarations.find((one) => covers(one, node));
  return declaration ? spansIn(declaration).filter((span) => covers(span, node)) : [];
}

function holderOf({ type }: Misfit): Parameter | RecordField | undefined {
  return spansAround(type).find((span): span is Parameter | RecordField => "defaultValue" in span && "type" in span);
}

/** The `ASC` of `Order order = ASC`, if nothing declares that either. */
function defaultNameOf(use: Misfit): string | undefined {
  const value = holderOf(use)?.defaultValue;
  if (value?.kind !== "reference" || value.prefix !== undefined) return undefined;
  return use.type.scope.module.lookUp(value.name) ? undefined : value.name;
}

function declarationOf(kind: Kind, name: string, scope: Scope, uses: Misfit[], context: Context): string {
  const [written, indent] = [identifier(name), indentUnit(scope.file)];
  switch (kind) {
    case "a record":
      return `type ${written} record {|\n${indent}string ${firstFieldFor(uses, context)};\n|};`;
    case "a service class":
    case "a distinct service class":
      return `${kind.slice("a ".length)} ${written} {\n${indent}resource function get name() returns string => "";\n}`;
    case "an enum": {
      const named = new Set(uses.flatMap((use) => defaultNameOf(use) ?? []));
      const members = named.size > 0 ? [...named] : [new Draft(context).newName(scope, "UNKNOWN")];
      return `enum ${written} {\n${members.map((member) => indent + identifier(member)).join(",\n")}\n}`;
    }
    case "an error":
      return `type ${written} distinct error;`;
  }
}

/** The compiler takes an input and an output of the same shape for one record, and refuses it. */
function firstFieldFor([use]: Misfit[], { walk }: Context): string {
  const taken = walk.visits.flatMap(({ expansion: { role, record } }) =>
    role !== use?.role && record?.fields.length === 1 ? record.fields.map(({ node }) => node.name.text) : [],
  );
  return unusedName(use?.role === "input" ? "value" : "name", (name) => taken.includes(name));
}
