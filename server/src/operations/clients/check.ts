// Judges one call by the schemas that it may be sent to.
import { type OperationDefinitionNode, OperationTypeNode } from "graphql";
import type { Fix, Problem, Related } from "../../rules/kit/problem";
import { placeOf, type SourcePlace } from "../../schema/model";
import type { ClientCall } from "./calls";
import { validationOf } from "../documentCache";
import { type Fault, spanOf } from "../fault";
import type { Input } from "../inputs";
import type { Parse, ParsedDocument } from "../parse";
import { checkVariables, chooseOperation, type RequestFault, variablesOf } from "./request";
import { Binding } from "./response/binding";
import type { Misfit } from "./response/misfits";
import { Selections } from "./response/selections";
import type { Served } from "../served";
import type { Values } from "./values";

/** With several schemas, a call is wrong only if it is wrong for all, and is then told what the nearest one says. */
export function checkCall(values: Values, call: ClientCall, parse: Parse, schemas: Served[]): Problem[] {
  if (parse.kind !== "parsed") return parse.kind === "broken" ? [inDocument(call, parse.fault)] : [];
  const { operation, fault } = chooseOperation(call, parse);
  if (fault) return schemas.length > 0 ? [inRequest(fault)] : [];
  const variables = variablesOf(values, call);
  const verdicts = nearestFirst(parse, schemas, operation).map((served) => ({
    served,
    problems: [
      ...validationOf(parse, served, operation).faults.map((one) => inDocument(call, one)),
      ...(operation ? checkVariables(served, parse, operation, variables).map(inRequest) : []),
    ],
  }));
  const fitting = verdicts.filter(({ problems }) => problems.length === 0);
  if (fitting.length === 0 || !operation) return fitting.length > 0 ? [] : (verdicts[0]?.problems ?? []);
  const misfits = fitting.map(({ served }) => misfitsOf(call, parse, served, operation, variables));
  return (misfits.toSorted((a, b) => a.length - b.length)[0] ?? []).map((misfit) => inResponse(call, misfit));
}

export function nearestFirst(
  document: ParsedDocument,
  schemas: Served[],
  operation?: OperationDefinitionNode,
): Served[] {
  return schemas
    .map((served) => ({ served, ...validationOf(document, served, operation) }))
    .sort((a, b) => b.knownFieldCount - a.knownFieldCount || a.faults.length - b.faults.length)
    .map(({ served }) => served);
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

function inDocument({ document }: ClientCall, { span, message, suggestions }: Fault): Problem {
  const place = document.placeOf(span);
  // A name that is split over two literals cannot be replaced as one.
  const isInOnePiece = document.placesOf(span).length === 1;
  return {
    code: "INVALID_OPERATION",
    message,
    place,
    ...replacing(place, isInOnePiece ? suggestions : [], (name) => name),
  };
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

function replacing(
  place: SourcePlace,
  names: string[] | undefined,
  spell: (name: string) => string,
): Pick<Problem, "fixes"> {
  const fixOf = (name: string): Fix => ({
    title: `Change to \`${name}\``,
    edits: [{ ...place, text: spell(name) }],
    isSafe: false,
  });
  return names?.length ? { fixes: () => names.map(fixOf) } : {};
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
