// What the methods that the code already has demand of those that must match them.
import { print } from "graphql";
import { definitionOf } from "../../project/resolve";
import { hasQualifier, isBuiltin, methodsOf, type Scoped, writtenMembers } from "../../project/types";
import { findToken } from "../../rules/kit/fixing/edits";
import { nameOfMethod, spell } from "../../rules/kit/messages/wording";
import { objectBodyOf } from "../../schema/implementations";
import { splitUnion } from "../../schema/members";
import type { Field } from "../../schema/model";
import type { Method, TypeNode } from "../../syntax/summary";
import type { Adaptation } from "../adapt/adaptation";
import { named, typeInSdl, type WantedField, type WantedType } from "../wanted/model";
import type { ExistingCode } from "./code";

/** Ends a sentence about a type that is to include an interface, or whose interface is to gain the field. */
export function whyNotImplementable(
  type: WantedType,
  contract: WantedType,
  { name }: WantedField,
  { schema, code }: Adaptation,
): string | undefined {
  const [own, declared] = [code.resolverFor(type, name), code.resolverFor(contract, name)];
  if (!own && !declared) return undefined;
  const bound = whyBound(type, name, code);
  if (bound) return bound;
  const differing = [type, contract].find((one) => !isAsWanted(one, name, code));
  if (differing) return `\`${differing.name}.${name}\` is not the same in the code and the schema`;
  const unusual = [own, declared].find((method) => method && !returnedType(method));
  if (unusual) return `the return type of \`${name}\` is more than a name, lists and errors`;

  const body = code.bodyOf(contract);
  if (declared && !own && !canFail(declared) && body && hasQualifier(body.node, "isolated")) {
    return `\`${contract.name}\` is isolated, and its \`${name}\` cannot return an error`;
  }
  if (!own) return undefined;
  const family = schema.types.filter((one) => one.interfaces.includes(contract));
  const model = declared ?? family.map((one) => code.resolverFor(one, name)).find(Boolean);
  const isWider =
    declared && ((errorsOf(own).length > 0 && !canFail(declared)) || (isIsolated(declared) && !isIsolated(own)));
  const isAlike = !isWider && (!model || outlineOf(model, type, code) === outlineOf(own, type, code));
  return isAlike ? undefined : `its \`${name}\` has another signature than the interface must have`;
}

/** Ends a sentence about an interface of the code. */
export function whyNotIncludable(contract: WantedType, code: ExistingCode): string | undefined {
  const body = code.bodyOf(contract);
  if (!body) return undefined;
  const isField = ({ node }: Scoped<Method>): boolean =>
    node.kind === "resource" && node.path.length === 1 && !!named(contract.fields, node.path[0]?.text ?? "");
  const hasMore = body.node.fields.length > 0 || !methodsOf(body).members.every(isField);
  return hasMore ? `in the code, \`${contract.name}\` has members that the schema lacks` : undefined;
}

/** A method cannot change, or be included once more, if the code has it from a type that the schema knows nothing of. */
export function whyBound(type: WantedType, name: string, code: ExistingCode): string | undefined {
  const body = code.bodyOf(type);
  if (!body || body.node.inclusions.length === 0) return undefined;
  const known = type.interfaces.filter(({ fields }) => named(fields, name)).map((one) => code.bodyOf(one)?.node);
  const bodies = new Set([body.node]);
  for (const waiting = [body]; waiting.length > 0;) {
    const { node, scope } = waiting.pop() ?? body;
    for (const definition of node.inclusions.flatMap((one) => definitionOf(scope, one) ?? [])) {
      const included = objectBodyOf(definition);
      if (!included || bodies.has(included)) continue;
      if (!known.includes(included) && included.methods.some((method) => nameOfMethod(method) === name)) {
        return `in the code, \`${type.name}\` has \`${name}\` from \`${definition.declaration.name.text}\``;
      }
      bodies.add(included);
      waiting.push({ node: included, scope: definition.scope });
    }
  }
  return undefined;
}

/** Whether any error may be returned. */
export function canFail({ node: { returnType }, scope }: Scoped<Method>): boolean {
  const isAnyError = (type: TypeNode): boolean => isBuiltin(type, "error") && scope.file.textOf(type) === "error";
  return returnType !== undefined && writtenMembers(returnType).some(isAnyError);
}

export function isIsolated({ node, scope }: Scoped<Method>): boolean {
  const start = node.annotations.at(-1)?.end ?? node.start;
  return findToken(scope.file, { start, end: node.name.start }, "isolated") !== undefined;
}

/** The name inside a return type's lists, nil and errors. Nothing if there is more to it, such as a table. */
export function returnedType({ node, scope }: Scoped<Method>): TypeNode | undefined {
  for (let type = node.returnType; type;) {
    const [inner, ...others] = splitUnion({ node: type, scope }).data;
    if (others.length > 0 || inner?.kind !== "array") {
      return others.length === 0 && (inner?.kind === "builtin" || inner?.kind === "reference") ? inner : undefined;
    }
    type = inner.inner;
  }
  return undefined;
}

function errorsOf({ node: { returnType }, scope }: Scoped<Method>): TypeNode[] {
  return returnType ? splitUnion({ node: returnType, scope }).errors : [];
}

/** What two methods must share besides their GraphQL types, of which `ID` alone has several Ballerina types. */
function outlineOf(method: Scoped<Method>, owner: WantedType, code: ExistingCode): string {
  const { parameters, path } = method.node;
  const existing = code.fieldFor(owner, path[0]?.text ?? "")?.type;
  const returned = existing && /\bID\b/.test(print(existing)) ? returnedType(method) : undefined;
  const spelt = parameters.map(({ type, name }) => `${spell(type, (reference) => reference.name)} ${name.text}`);
  return [...spelt, returned && spell(returned)].join();
}

/** The code may lack arguments, as those are added. */
export function isAsWanted(owner: WantedType, name: string, code: ExistingCode): boolean {
  const isSame = (existing: Field, wanted: WantedField | undefined): boolean =>
    wanted !== undefined &&
    existing.type !== undefined &&
    print(existing.type) === typeInSdl(wanted) &&
    existing.arguments.every((argument) => isSame(argument, named(wanted.arguments, argument.name)));
  const existing = code.fieldFor(owner, name);
  return !existing || isSame(existing, named(owner.fields, name));
}
