// A file's outline.
import type { SourceFile } from "../project/sourceFile";
import { covers } from "../project/spans";
import { nameOfMethod, spell } from "../rules/kit/messages/wording";
import type { Declaration, Method, Span } from "../syntax/summary";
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
