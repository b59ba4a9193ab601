// Custom scalars, and built-in ones where Ballerina cannot have them.
import { OperationTypeNode } from "graphql";
import { suggest } from "../../rules/kit/messages/wording";
import { innermostName } from "../../schema/model";
import { coordinateOf, createType, named, Refusal, type Slot, slotsOf, type WantedType } from "../wanted/model";
import { type Adaptation, SCALAR_TYPES } from "./adaptation";

const EXPRESSIBLE: string[] = Object.values(SCALAR_TYPES);

/** A misspelt name would leave its scalar a string, with nothing said. */
export function checkChosenScalars({ schema, choices }: Adaptation): void {
  const scalars = schema.types.filter(({ kind }) => kind === "scalar").map(({ name }) => name);
  for (const name of choices.scalars.keys()) {
    if (scalars.includes(name)) continue;
    throw new Refusal(`The schema has no custom scalar \`${name}\`.${suggest(name, scalars)}`);
  }
}

export function adaptScalars(adaptation: Adaptation): void {
  const { schema, notes, choices } = adaptation;
  const scalar = (name: string): WantedType => createType("scalar", { name, place: schema.place });
  const slots = slotsOf(schema.types).filter(({ field }) => field.type.kind === "scalar");

  for (const type of schema.types.filter(({ kind }) => kind === "scalar")) {
    const uses = slots.filter(({ field }) => field.type === type);
    const chosen = choices.scalars.get(type.name);
    const usual = EXPRESSIBLE.includes(type.name) ? type.name : (typeInCode(uses, adaptation) ?? "String");
    const standIn = scalar(chosen ? SCALAR_TYPES[chosen] : usual);
    if (standIn.name !== type.name) notes.lose("CUSTOM_SCALAR", type.place, type.name, `is \`${standIn.name}\``);
    for (const { field } of uses) field.type = standIn;
  }
  schema.types = schema.types.filter(({ kind }) => kind !== "scalar");

  for (const slot of slots) {
    const { owner, resolver, field } = slot;
    const takesUploads = resolver && owner === schema.roots.get(OperationTypeNode.MUTATION);
    const isEvent = !resolver && owner === schema.roots.get(OperationTypeNode.SUBSCRIPTION);
    const isMisplacedUpload = field.type.name === "Upload" && (!takesUploads || field.nullability.length > 2);
    if (!isMisplacedUpload && !(isEvent && field.type.name === "ID")) continue;
    notes.lose(isMisplacedUpload ? "UPLOAD" : "SUBSCRIPTION_ID", field.place, coordinateOf(slot));
    field.type = scalar("String");
  }
}

/** What the service has for the scalar already, so that a choice need not be repeated. */
function typeInCode(uses: Slot[], { code }: Adaptation): string | undefined {
  const names = uses.flatMap(({ owner, resolver, field }) => {
    const existing = code.fieldFor(owner, (resolver ?? field).name);
    const type = (resolver ? named(existing?.arguments ?? [], field.name) : existing)?.type;
    return type && EXPRESSIBLE.includes(innermostName(type)) ? innermostName(type) : [];
  });
  // Where an upload or an ID cannot stand, there is a string.
  return names.find((name) => name === "Upload" || name === "ID") ?? names[0];
}
