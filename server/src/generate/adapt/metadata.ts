// Directives, deprecations and descriptions.
import { STANDARD_DIRECTIVES } from "../../schema/files/introspection";
import { GENERATED_UNION } from "../../schema/mapType";
import { asPlainDescription } from "../ballerina/documentation";
import { coordinateOf, isInput, type Part, slotsOf } from "../wanted/model";
import type { Adaptation } from "./adaptation";

export function adaptMetadata({ schema, notes }: Adaptation): void {
  const used = new Set<string>();
  const adapt = (part: Omit<Part, "name">, coordinate: () => string): void => {
    const plain = (text: string | undefined): string | undefined => {
      const written = text && asPlainDescription(text);
      if (written !== text?.replace(/\r\n?/g, "\n")) notes.lose("DESCRIPTION", part.place, coordinate());
      return written;
    };
    part.description = part.description === GENERATED_UNION ? undefined : plain(part.description);
    part.deprecation &&= { reason: plain(part.deprecation.reason) };
    for (const { name } of part.directives) {
      if (name.value === "deprecated" && part.deprecation) continue;
      used.add(name.value);
      notes.lose("DIRECTIVE", part.place, `@${name.value}`, `is not on \`${coordinate()}\``);
    }
  };

  adapt(schema, () => "schema");
  for (const type of schema.types) {
    adapt(type, () => type.name);
    for (const value of type.values) adapt(value, () => `${type.name}.${value.name}`);
  }
  for (const slot of slotsOf(schema.types)) {
    const { field } = slot;
    adapt(field, () => coordinateOf(slot));
    if (!field.deprecation || !isInput(slot)) continue;
    notes.lose("DEPRECATED_INPUT", field.place, coordinateOf(slot));
    field.deprecation = undefined;
  }
  for (const { name, place } of schema.declaredDirectives) {
    if (!used.has(name) && !STANDARD_DIRECTIVES.includes(name))
      notes.lose("DIRECTIVE", place, `@${name}`, "is not declared");
  }
}
