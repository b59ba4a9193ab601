// Takes out of the schema what the code cannot safely be given, with a note on each part.
import { Obstacles } from "../existing/obstacles";
import { coordinateOf, type Part, removeSlot, slotsOf, type WantedType } from "../wanted/model";
import type { Adaptation } from "./adaptation";

/** Whether there was any. */
export function withholdUnsafe(adaptation: Adaptation): boolean {
  const { schema, code, notes } = adaptation;
  const obstacles = new Obstacles(adaptation);
  const known = notes.left.length;
  const keep = <Item>(owner: WantedType, items: Item[], judge: (item: Item) => Verdict): Item[] =>
    items.filter((item) => {
      const [part, subject, reason] = judge(item);
      if (reason) notes.withhold(part.place, subject, reason, code.typeFor(owner)?.type.place);
      return !reason;
    });

  for (const type of schema.types) {
    const { name } = type;
    // That the code has another kind of type by this name is listed once, and not for each of its parts.
    if (code.typeNamed(name) && !code.typeFor(type)) continue;
    for (const slot of slotsOf([type])) {
      if (slot.resolver && !type.fields.includes(slot.resolver)) continue;
      const reason = obstacles.ofSlot(slot);
      if (!reason) continue;
      const place = (slot.resolver && code.fieldFor(type, slot.resolver.name)?.place) ?? code.typeFor(type)?.type.place;
      notes.withhold(slot.field.place, coordinateOf(slot), reason, place);
      removeSlot(slot);
    }
    type.values = keep(type, type.values, (one) => [one, `${name}.${one.name}`, obstacles.ofValue(type, one)]);
    type.members = keep(type, type.members, (one) => [type, `${name} = ${one.name}`, obstacles.ofMember(type, one)]);
    type.interfaces = keep(type, type.interfaces, (one) => [
      type,
      `${name} implements ${one.name}`,
      obstacles.ofInterface(type, one),
    ]);
  }
  return notes.left.length > known;
}

type Verdict = [part: Part, subject: string, reason: string | undefined];
