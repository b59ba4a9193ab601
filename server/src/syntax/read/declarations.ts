// One top-level node, as the imports and declarations that it stands for.
import type { Declaration, EnumDefinition, Import, Name, OtherNames, Service, VariableDeclaration } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readExpression, readValue } from "./expressions";
import { readMetadata } from "./metadata";
import { readName, readQuotedName } from "./names";
import { readNested } from "./nested";
import { readObjectBody } from "./objects";
import { readSignature } from "./signatures";
import { intactMembers, type Source } from "./source";
import { readOptionalType, readType } from "./types";

export type Item = Import | Declaration;

const VARIABLE_QUALIFIERS = new Set(["listener", "configurable", "final", "isolated", "public"]);

export function readItems(source: Source, syntax: Syntax): Item[] {
  if (source.damage.maimed.has(syntax)) return [];
  if (syntax.type === "import_declaration") return [readImport(source, syntax)];
  const declaration = readDeclaration(source, syntax);
  const nested = readNested(source, syntax);
  return declaration ? [declaration, ...nested] : nested;
}

function readImport(source: Source, syntax: Syntax): Import {
  const organisation = syntax.optionalField("organization");
  const prefix = syntax.optionalField("prefix");
  const parts = syntax.field("module").parts.map((part) => readName(source, part).text);
  return {
    start: syntax.start,
    end: syntax.end,
    organisation: organisation && readName(source, organisation).text,
    module: parts.join("."),
    prefix: prefix ? readName(source, prefix).text : (parts.at(-1) ?? ""),
  };
}

function readDeclaration(source: Source, syntax: Syntax): Declaration | undefined {
  switch (syntax.type) {
    case "type_definition":
      return Object.assign(readHead(source, syntax, "type"), { type: readType(source, syntax.field("type")) });
    case "class_definition":
      return Object.assign(readHead(source, syntax, "class"), readObjectBody(source, syntax, "class"));
    case "enum_declaration":
      return readEnum(source, syntax);
    case "constant_declaration":
      return {
        kind: "constant",
        ...readMetadata(source, syntax),
        name: readName(source, syntax.field("name")),
        qualifiers: readQualifiers(syntax),
        type: readOptionalType(source, syntax),
        value: readExpression(source, syntax.field("value")),
      };
    case "listener_declaration":
      return readVariable(source, syntax, syntax.field("name"));
    case "module_variable_declaration": {
      const pattern = syntax.field("pattern");
      if (pattern.type === "identifier") return readVariable(source, syntax, pattern);
      return readOtherNames(source, syntax, "variable", pattern.descendantsOfType("identifier"));
    }
    case "annotation_declaration":
      return readOtherNames(source, syntax, "annotation", [syntax.field("name")]);
    case "xmlns_declaration":
      return readOtherNames(source, syntax, "xml prefix", syntax.fields("prefix"));
    case "function_definition":
      return { kind: "function", ...readSignature(source, syntax, syntax.field("name")) };
    case "service_declaration":
      return readService(source, syntax);
    default:
      return undefined;
  }
}

type Head<Kind> = Omit<EnumDefinition, "kind" | "members" | "broken"> & { kind: Kind };

/** Callers add to it: spreading it into another object would take longer than reading it. */
function readHead<const Kind>(source: Source, syntax: Syntax, kind: Kind): Head<Kind> {
  const { start, end, documentation, annotations } = readMetadata(source, syntax);
  const name = readName(source, syntax.field("name"));
  return { kind, start, end, documentation, annotations, name, isPublic: syntax.optionalChild("public") !== undefined };
}

function readEnum(source: Source, syntax: Syntax): EnumDefinition {
  const body = syntax.field("body");
  const members = intactMembers(source, body).map((member) => {
    const { start, end, documentation, annotations } = readMetadata(source, member);
    const name = readName(source, member.field("name"));
    return { start, end, documentation, annotations, name, value: readValue(source, member) };
  });
  return Object.assign(readHead(source, syntax, "enum"), { members, broken: source.damage.brokenLists.has(body) });
}

function readVariable(source: Source, syntax: Syntax, name: Syntax): VariableDeclaration {
  return {
    kind: "variable",
    ...readMetadata(source, syntax),
    name: readName(source, name),
    qualifiers: readQualifiers(syntax),
    type: readOptionalType(source, syntax),
    value: readValue(source, syntax),
  };
}

function readQualifiers(syntax: Syntax): string[] {
  return syntax.children.map(({ type }) => type).filter((type) => VARIABLE_QUALIFIERS.has(type));
}

function readOtherNames(
  source: Source,
  { start, end }: Syntax,
  space: OtherNames["space"],
  names: Syntax[],
): OtherNames {
  return { kind: "other names", start, end, space, names: names.map((name) => readName(source, name).text) };
}

function readService(source: Source, syntax: Syntax): Service {
  const path = syntax.optionalField("path");
  return {
    kind: "service",
    form: "declaration",
    ...readMetadata(source, syntax),
    ...readObjectBody(source, syntax, "service"),
    variable: undefined,
    type: readOptionalType(source, syntax),
    basePath: path && readBasePath(source, path),
    listeners: syntax.fields("listener").map((listener) => readExpression(source, listener)),
  };
}

function readBasePath(source: Source, path: Syntax): Name {
  if (path.type === "string_literal") return readQuotedName(source, path);
  const segments = path.parts.map((segment) => readName(source, segment).text);
  return { start: path.start, end: path.end, text: `/${segments.join("/")}` };
}
