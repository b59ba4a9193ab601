// Interfaces, which Ballerina has as included object types, with stricter rules than GraphQL's.
import { unusedName } from "../../rules/kit/fixing/identifiers";
import { whyNotImplementable } from "../existing/signatures";
import { copyField, createType, isSubtype, named, typeInSdl, type WantedField, type WantedType } from "../wanted/model";
import type { Adaptation } from "./adaptation";
import { canBeCalled } from "./names";
import { implementationsIn } from "./reach";

/** An included method must be defined, with the same return type or a narrower one. Gives whether anything changed. */
export function conformToInterfaces(adaptation: Adaptation): boolean {
  return changeLinks(adaptation, conform);
}

/** It must have the same parameters too. */
export function matchArguments(adaptation: Adaptation): boolean {
  return changeLinks(adaptation, dropUnmatchedArguments);
}

/** The compiler refuses an interface that nothing implements. */
export function addPlaceholders(adaptation: Adaptation): boolean {
  const { schema, code, notes } = adaptation;
  const implementations = implementationsIn(schema);
  const bare = schema.types.filter(
    (type) => type.kind === "interface" && !implementations.has(type) && !type.hasPlaceholder,
  );
  if (bare.length === 0) return false;
  const names = new Set(schema.types.flatMap((type) => [type, ...type.values].map(({ name }) => name)));
  const before = schema.types.length;
  for (const contract of bare) {
    contract.hasPlaceholder = true;
    const placeholder = createType("object", contract);
    placeholder.description = `Stands in until a type implements ${contract.name}.`;
    placeholder.fields = contract.fields.map(copyField);
    placeholder.interfaces = [contract, ...contract.interfaces];
    const isTaken = (name: string): boolean => names.has(name) || !canBeCalled(placeholder, name, names, adaptation);
    placeholder.name = unusedName(`${contract.name}Placeholder`, isTaken);
    // An interface of the code has an implementation there.
    if (code.typeFor(contract) && !code.typeFor(placeholder)) continue;
    names.add(placeholder.name);
    schema.types.splice(schema.types.indexOf(contract) + 1, 0, placeholder);
    notes.lose("PLACEHOLDER", contract.place, contract.name, `is implemented by \`${placeholder.name}\``);
  }
  return schema.types.length > before;
}

type LinkChange = (type: WantedType, contract: WantedType, adaptation: Adaptation) => boolean;

function changeLinks(adaptation: Adaptation, change: LinkChange): boolean {
  let hasChanged = false;
  for (const type of adaptation.schema.types) {
    for (const contract of type.interfaces) hasChanged = change(type, contract, adaptation) || hasChanged;
  }
  return hasChanged;
}

/** An inclusion that the code has must stay, so there the interface does without its new field. */
function conform(type: WantedType, contract: WantedType, adaptation: Adaptation): boolean {
  const { code, notes } = adaptation;
  const isIncluded = code.includes(type, contract);
  const lost = contract.interfaces.find((one) => !type.interfaces.includes(one));
  if (lost && !isIncluded) return disconnect(type, contract, `it does not implement \`${lost.name}\``, adaptation);

  for (const required of contract.fields) {
    if (isIncluded && code.fieldFor(contract, required.name)) continue;
    const field = named(type.fields, required.name);
    const misfit = misfitOf(field, required) ?? whyNotImplementable(type, contract, required, adaptation);
    if (!misfit) continue;
    if (!isIncluded) return disconnect(type, contract, misfit, adaptation);
    notes.withhold(required.place, `${contract.name}.${required.name}`, `\`${type.name}\` includes it, and ${misfit}`);
    contract.fields = contract.fields.filter((other) => other !== required);
    return true;
  }
  return false;
}

function dropUnmatchedArguments(type: WantedType, contract: WantedType, { code, notes }: Adaptation): boolean {
  let hasChanged = false;
  for (const required of contract.fields) {
    const field = named(type.fields, required.name);
    if (!field) continue;
    for (const extra of unmatched(field, required, code.fieldFor(type, field.name)?.arguments)) {
      notes.lose("EXTRA_ARGUMENT", extra.place, `${type.name}.${field.name}(${extra.name}:)`);
      field.arguments = field.arguments.filter((other) => other !== extra);
      hasChanged = true;
    }
    for (const extra of unmatched(required, field, code.fieldFor(contract, field.name)?.arguments)) {
      notes.withhold(extra.place, `${contract.name}.${field.name}(${extra.name}:)`, `\`${type.name}\` does not get it`);
      required.arguments = required.arguments.filter((other) => other !== extra);
      hasChanged = true;
    }
  }
  return hasChanged;
}

/** The arguments that one field would gain, and the other does not have. */
function unmatched(field: WantedField, other: WantedField, existing: readonly { name: string }[] = []): WantedField[] {
  return field.arguments.filter(({ name }) => !named(other.arguments, name) && !named(existing, name));
}

export function misfitOf(field: WantedField | undefined, required: WantedField): string | undefined {
  if (!field) return `it lacks \`${required.name}\``;
  if (!isSubtype(field, required)) return `its \`${field.name}\` is no \`${typeInSdl(required)}\``;
  const differing = required.arguments.find((argument) => {
    const own = named(field.arguments, argument.name);
    return !own || typeInSdl(own) !== typeInSdl(argument);
  });
  return differing && `its \`${field.name}\` does not take \`${differing.name}: ${typeInSdl(differing)}\``;
}

export function disconnect(type: WantedType, contract: WantedType, reason: string, { notes }: Adaptation): true {
  const detail = `does not implement \`${contract.name}\`, as ${reason}`;
  if (!type.nestedIn?.includes(contract)) notes.lose("IMPLEMENTS", type.place, type.name, detail);
  type.interfaces = type.interfaces.filter((other) => other !== contract);
  return true;
}
