// The compiler refuses a type that includes two interfaces with a field in common, even if the fields are alike.
import { directInterfaces, named, type WantedType } from "../wanted/model";
import type { Adaptation } from "./adaptation";
import { disconnect, misfitOf } from "./interfaces";
import { implementationsIn } from "./reach";

/** The mildest remedy, as it only adds to the schema: one of the two implements the other, where it could have. */
export function nestInterfaces({ schema, code }: Adaptation): void {
  const implementations = implementationsIn(schema);
  const canImplement = (inner: WantedType, outer: WantedType): boolean =>
    (!code.typeFor(inner) || code.includes(inner, outer)) &&
    outer.interfaces.every((one) => inner.interfaces.includes(one)) &&
    (implementations.get(inner) ?? []).every(({ interfaces }) => interfaces.includes(outer)) &&
    outer.fields.every((required) => {
      const field = named(inner.fields, required.name);
      return field?.arguments.length === required.arguments.length && !misfitOf(field, required);
    });
  for (const type of schema.types.filter(({ interfaces }) => interfaces.length > 1)) {
    for (const inner of type.interfaces) {
      for (const outer of type.interfaces) {
        const direct = directInterfaces(type);
        if (inner === outer || !direct.includes(inner) || !direct.includes(outer) || !canImplement(inner, outer))
          continue;
        inner.interfaces = [...inner.interfaces, outer];
        inner.nestedIn = [...(inner.nestedIn ?? []), outer];
      }
    }
  }
}

/** Of the nestings, those that lasted. */
export function noteNestings({ schema, notes }: Adaptation): void {
  for (const { nestedIn = [], interfaces, place, name } of schema.types) {
    for (const outer of nestedIn.filter((one) => interfaces.includes(one))) {
      notes.lose("OVERLAP", place, name, `implements \`${outer.name}\``);
    }
  }
}

/** Whether anything changed. */
export function separateInterfaces(adaptation: Adaptation): boolean {
  let hasChanged = false;
  for (const type of adaptation.schema.types) while (separateOnePair(type, adaptation)) hasChanged = true;
  return hasChanged;
}

function separateOnePair(type: WantedType, adaptation: Adaptation): boolean {
  if (type.interfaces.length < 2) return false;
  const included = [...new Set([...directInterfaces(type), ...adaptation.code.inclusionsOf(type)])];
  const owners = new Map<string, WantedType>();
  for (const larger of included.sort((a, b) => a.fields.length - b.fields.length)) {
    for (const { name } of larger.fields) {
      const smaller = owners.get(name);
      owners.set(name, larger);
      if (!smaller) continue;
      // Dropping an `implements` comes last, as the type could then no longer be returned as that interface.
      const isMended =
        giveUpField(type, larger, smaller, name, adaptation) ||
        giveUpField(type, smaller, larger, name, adaptation) ||
        giveUpInterface(type, larger, smaller, name, adaptation) ||
        giveUpInterface(type, smaller, larger, name, adaptation);
      if (isMended) return true;
    }
  }
  return false;
}

/** Clients still reach the field through the other interface, and on each type. */
function giveUpField(
  type: WantedType,
  loser: WantedType,
  keeper: WantedType,
  name: string,
  adaptation: Adaptation,
): boolean {
  const { code, notes } = adaptation;
  const field = named(loser.fields, name);
  const givers = loser.interfaces.filter(({ fields }) => named(fields, name));
  const isRelated = loser.interfaces.includes(keeper) || keeper.interfaces.includes(loser);
  const isInCode = code.fieldFor(loser, name) !== undefined || givers.some((giver) => code.includes(loser, giver));
  const keepsSome = code.includes(type, loser) || loser.fields.some((one) => !named(keeper.fields, one.name));
  if (!field || isRelated || isInCode || !keepsSome) return false;
  notes.lose("OVERLAP", field.place, `${loser.name}.${name}`, `is left to \`${keeper.name}\``);
  loser.fields = loser.fields.filter((other) => other !== field);
  for (const giver of givers) disconnect(loser, giver, `it lacks \`${name}\``, adaptation);
  return true;
}

function giveUpInterface(
  type: WantedType,
  loser: WantedType,
  keeper: WantedType,
  name: string,
  adaptation: Adaptation,
): boolean {
  const { code } = adaptation;
  if (!code.includes(type, loser)) {
    return disconnect(type, loser, `that shares \`${name}\` with \`${keeper.name}\``, adaptation);
  }
  const isNewlyRelated =
    code.includes(type, keeper) && loser.interfaces.includes(keeper) && !code.includes(loser, keeper);
  return isNewlyRelated && disconnect(loser, keeper, `\`${type.name}\` includes both`, adaptation);
}
