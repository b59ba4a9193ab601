// A file's outline, and the search for schema elements by coordinate.
import type { Package } from "../project/package";
import type { SourceFile } from "../project/sourceFile";
import { covers } from "../project/spans";
import { analyse } from "../rules/run";
import { nameOfMethod, spell } from "../rules/kit/wording";
import type { SourcePlace } from "../schema/model";
import type { Declaration, Method, Span } from "../syntax/summary";
import { coordinateOfEntry, entriesOf, type Entry } from "../schema/coordinates";
import { labelOfService } from "./kit/serviceLabels";
import { fieldsIn, methodsIn } from "./kit/elementAtCursor";

export type SymbolKind =
  | "service"
  | "class"
  | "interface"
  | "record"
  | "type"
  | "enum"
  | "enum member"
  | "field"
  | "method"
  | "function"
  | "constant"
  | "variable";

export interface OutlineItem {
  name: string;
  detail?: string | undefined;
  kind: SymbolKind;
  span: Span;
  nameSpan: Span;
  children: OutlineItem[];
}

/** From the file's own syntax alone, so it need not wait for the rest of its package. */
export function outlineOf(file: SourceFile): OutlineItem[] {
  const outline: OutlineItem[] = [];
  for (const item of file.summary.declarations.flatMap(itemsOf)) {
    const last = outline.at(-1);
    // A service in a variable or in a body follows the declaration that holds it.
    (last && covers(last.span, item.span) ? last.children : outline).push(item);
  }
  return outline;
}

function itemsOf(declaration: Declaration): OutlineItem[] {
  if (declaration.kind !== "service" && !("name" in declaration)) return [];
  const children = [
    ...fieldsIn(declaration).map((field) => leaf("field", field, spell(field.type))),
    ...("fields" in declaration ? declaration.fields : []).map((field) => leaf("field", field, spell(field.type))),
    ...(declaration.kind === "enum" ? declaration.members : []).map((member) => leaf("enum member", member)),
    ...methodsIn(declaration).map(itemOfMethod),
  ];
  if (declaration.kind === "service") {
    const name = `service ${(declaration.variable ?? declaration.basePath)?.text ?? "/"}`;
    return [{ name, kind: "service", span: declaration, nameSpan: declaration.keyword, children }];
  }
  if (declaration.kind !== "type") return [{ ...leaf(declaration.kind, declaration), children }];
  const { type } = declaration;
  if (type.kind === "object") return [{ ...leaf("interface", declaration), children }];
  if (type.kind === "record" || children.length > 0) return [{ ...leaf("record", declaration), children }];
  return [leaf("type", declaration, spell(type))];
}

function leaf(kind: SymbolKind, span: Span & { name: Span & { text: string } }, detail?: string): OutlineItem {
  return { name: span.name.text, detail, kind, span, nameSpan: span.name, children: [] };
}

function itemOfMethod(method: Method): OutlineItem {
  const detail = { resource: method.name.text, remote: "remote", plain: undefined }[method.kind];
  const nameSpan = method.path.at(-1) ?? method.name;
  return { ...leaf("method", method, detail), name: nameOfMethod(method) || method.name.text, nameSpan };
}

export interface SchemaSymbol {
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
