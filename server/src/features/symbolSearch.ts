// The search for the elements of schemas by their coordinates.
import type { Package } from "../project/package";
import { analyse } from "../rules/run";
import type { SourcePlace } from "../schema/model";
import { coordinateOfEntry, entriesOf, type Entry } from "../schema/coordinates";
import { labelOfService } from "./kit/serviceLabels";
import type { SymbolKind } from "./outline";

interface SchemaSymbol {
  coordinate: string;
  kind: SymbolKind;
  /** The label of the first service that has it. */
  service: string;
  place: SourcePlace;
  /** Lower is a better match. */
  rank: number;
}

/** The types, fields and enum values whose coordinates have the query's characters in order, in any case. */
export function searchSchemas(subject: Package, query: string): SchemaSymbol[] {
  const wanted = query.toLowerCase().replace(/\s+/g, "");
  const symbols = new Map<string, SchemaSymbol>();
  for (const service of analyse(subject).services) {
    for (const entry of entriesOf(service.schema.types.values())) {
      const { place } = entry.element;
      if (!place || entry.kind === "argument") continue;
      const coordinate = coordinateOfEntry(entry);
      const rank = rankOf(coordinate.toLowerCase(), wanted);
      const key = `${coordinate} ${place.span.start} ${place.file.path}`;
      if (rank === undefined || symbols.has(key)) continue;
      symbols.set(key, { coordinate, kind: kindOf(entry), service: labelOfService(service), place, rank });
    }
  }
  return [...symbols.values()];
}

function rankOf(coordinate: string, wanted: string): number | undefined {
  if (coordinate === wanted || coordinate.endsWith(`.${wanted}`)) return 0;
  if (coordinate.includes(wanted)) return coordinate.startsWith(wanted) ? 1 : 2;
  let next = 0;
  for (const character of wanted) {
    next = coordinate.indexOf(character, next) + 1;
    if (next === 0) return undefined;
  }
  return 3;
}

function kindOf({ kind, owner }: Entry): SymbolKind {
  if (kind !== "type") return kind === "value" ? "enum member" : "field";
  const kinds = {
    object: "class",
    input: "record",
    interface: "interface",
    enum: "enum",
    union: "type",
    scalar: "type",
  } as const;
  return kinds[owner.kind];
}
