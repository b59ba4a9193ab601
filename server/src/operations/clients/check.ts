// Judges one call by the schemas that it may be sent to.
import { type OperationDefinitionNode, OperationTypeNode } from "graphql";
import type { Problem, Related } from "../../rules/kit/problem";
import { placeOf } from "../../schema/model";
import type { ClientCall } from "./calls";
import { nearestFirst, validationOf } from "../validationCache";
import { problemOf, replacing, spanOf } from "../fault";
import type { Input } from "../inputs";
import type { Parse, ParsedDocument } from "../parse";
import { checkVariables, chooseOperation, type RequestFault, variablesOf } from "./request";
import { Binding } from "./response/binding";
import type { Misfit } from "./response/misfits";
import { Selections } from "./response/selections";
import type { Served } from "../schemas/served";
import type { Values } from "../../project/values";

/** With several schemas, a call is wrong only if it is wrong for all, and is then told what the nearest one says. */
export function checkCall(values: Values, call: ClientCall, parse: Parse, schemas: Served[]): Problem[] {
  if (parse.kind !== "parsed") return parse.kind === "broken" ? [problemOf(call.document, parse.fault)] : [];
  const { operation, fault } = chooseOperation(call, parse);
  if (fault) return schemas.length > 0 ? [inRequest(fault)] : [];
  const variables = variablesOf(values, call);
  const verdicts = nearestFirst(parse, schemas, operation).map((served) => ({
    served,
    problems: [
      ...validationOf(parse, served, operation).faults.map((one) => problemOf(call.document, one)),
      ...(operation ? checkVariables(served, parse, operation, variables).map(inRequest) : []),
    ],
  }));
  const fitting = verdicts.filter(({ problems }) => problems.length === 0);
  if (fitting.length === 0 || !operation) return fitting.length > 0 ? [] : (verdicts[0]?.problems ?? []);
  const misfits = fitting.map(({ served }) => misfitsOf(call, parse, served, operation, variables));
  return (misfits.toSorted((a, b) => a.length - b.length)[0] ?? []).map((misfit) => inResponse(call, misfit));
}

function misfitsOf(
  { target, scope }: ClientCall,
  document: ParsedDocument,
  served: Served,
  operation: OperationDefinitionNode,
  variables: Input<unknown>,
): Misfit[] {
  if (!target || operation.operation === OperationTypeNode.SUBSCRIPTION) return [];
  const binding = new Binding(served, new Selections(served, document, operation, variables));
  return binding.ofResponse({ node: target, scope }, operation);
}

/** Only a string is rewritten, or a key that has a value: a bare name there may be a variable's. */
function inRequest({ at: place, message, suggestions }: RequestFault): Problem {
  const { text } = place.file;
  const isKey = text.slice(place.span.end).trimStart().startsWith(":");
  const canReplace = isKey || text[place.span.start] === '"';
  return {
    code: "INVALID_OPERATION",
    message,
    place,
    ...replacing(place, canReplace ? suggestions : [], (name) => `"${name}"`),
  };
}

function inResponse(
  { document, method, scope }: ClientCall,
  { place, message, field, isOnSelection, fixes }: Misfit,
): Problem {
  const selection = field && document.placeOf(spanOf(field.alias ?? field.name));
  if (selection && isOnSelection) {
    return { code: "RESPONSE_TYPE", message, place: selection, related: [{ place, message: "The record" }] };
  }
  const related: Related = selection
    ? { place: selection, message: "Selected here" }
    : { place: placeOf({ node: method, scope }), message: "In the answer to this call", isOnTheWay: true };
  return { code: "RESPONSE_TYPE", message, place, related: [related], fixes };
}
