import type { Parameter, Signature } from "../summary";
import type { Syntax } from "../tree/syntax";
import { readValue } from "./expressions";
import { NO_ANNOTATIONS, readAnnotations, readMetadata } from "./metadata";
import { readName } from "./names";
import { spanOf, type Source } from "./source";
import { readType } from "./types";

export function readSignature(source: Source, owner: Syntax, name: Syntax): Signature {
  const { start, end, documentation, annotations } = readMetadata(source, owner);
  const parameters = owner.field("parameters");
  const returns = owner.optionalField("returns");
  const body = owner.optionalField("body");
  return {
    start,
    end,
    documentation,
    annotations,
    name: readName(source, name),
    parameters: parameters.parts.map((parameter) => readParameter(source, parameter)),
    parentheses: spanOf(parameters),
    returnAnnotations: returns ? readAnnotations(source, returns) : NO_ANNOTATIONS,
    returnType: returns && readType(source, returns.field("type")),
    body: body && { start: body.start, end },
  };
}

function readParameter(source: Source, parameter: Syntax): Parameter {
  const defaultValue = readValue(source, parameter);
  const plainKind = defaultValue ? "defaultable" : "required";
  return {
    kind: parameter.optionalChild("*") ? "included" : parameter.optionalChild("...") ? "rest" : plainKind,
    start: parameter.start,
    end: parameter.end,
    annotations: readAnnotations(source, parameter),
    type: readType(source, parameter.field("type")),
    name: readName(source, parameter.field("name")),
    defaultValue,
  };
}
