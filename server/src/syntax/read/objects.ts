// The members of classes, services, object types and object constructors.
import type { Method, Name, ObjectBody, ObjectField, PathSegment, Reference } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readValue } from "./expressions";
import { readName, readReference } from "./names";
import { readSignature } from "./signatures";
import { characterAt, intactMembers, spanOf, textOf, type Source } from "./source";
import { readType } from "./types";

const QUALIFIERS = new Set(["distinct", "readonly", "isolated", "client", "service"]);

export function readObjectBody(source: Source, owner: Syntax, keyword: "class" | "object" | "service"): ObjectBody {
  const braces = owner.field("body");
  const body: ObjectBody = {
    qualifiers: owner.children.filter(({ type }) => QUALIFIERS.has(type)).map(keywordName),
    keyword: spanOf(owner.child(keyword)),
    braces: spanOf(braces),
    inclusions: [],
    fields: [],
    methods: [],
    broken: source.damage.brokenLists.has(braces),
  };
  for (const member of intactMembers(source, braces)) {
    if (member.type === "object_field") body.fields.push(readField(source, member));
    else if (member.type === "type_inclusion") body.inclusions.push(readInclusion(source, member));
    else body.methods.push(readMethod(source, member));
  }
  return body;
}

export function readInclusion(source: Source, inclusion: Syntax): Reference {
  return readReference(source, inclusion.field("type"));
}

function keywordName({ start, end, type }: Syntax): Name {
  return { start, end, text: type };
}

function readField(source: Source, field: Syntax): ObjectField {
  return {
    start: field.start,
    end: field.end,
    name: readName(source, field.field("name")),
    isExposed: !field.optionalChild("final") && !field.optionalChild("private"),
    type: readType(source, field.field("type")),
    value: readValue(source, field),
  };
}

function readMethod(source: Source, method: Syntax): Method {
  const kind = method.optionalChild("resource") ? "resource" : method.optionalChild("remote") ? "remote" : "plain";
  const isResource = kind === "resource";
  const visibility = method.optionalChild("public") ?? method.optionalChild("private");
  return Object.assign(readSignature(source, method, method.field(isResource ? "accessor" : "name")), {
    kind,
    keyword: spanOf(method.child(kind === "plain" ? "function" : kind)),
    visibility: visibility && keywordName(visibility),
    path: isResource ? readPath(source, method.field("path")) : [],
  } as const);
}

function readPath(source: Source, path: Syntax): PathSegment[] {
  if (characterAt(source, path.start) === ".") return [{ kind: "dot", start: path.start, end: path.end, text: "." }];
  return path.parts.map((segment) => {
    const { start, end } = segment;
    return segment.type === "identifier"
      ? { kind: "name", start, end, text: readName(source, segment).text }
      : { kind: "parameter", start, end, text: textOf(source, segment) };
  });
}
