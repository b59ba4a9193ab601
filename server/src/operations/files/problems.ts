// The problems of a file of operations.
import { type ExecutableDefinitionNode, Kind } from "graphql";
import type { Problem } from "../../rules/kit/problem";
import { didYouMean, similarNames } from "../../rules/kit/messages/wording";
import { ownDefinitionsOf } from "../document";
import { type Fault, headOf, problemOf } from "../fault";
import type { ParsedDocument } from "../parse";
import type { Served } from "../schemas/served";
import { MAX_FAULTS, withFragments } from "../validate";
import { nearestFirst, validationOf } from "../validationCache";
import { definitionsIn } from "./definitions";
import type { FileDocument } from "./documents";

export function problemsOfFile(document: FileDocument): Problem[] {
  const { file, text, isOurs, candidates } = document;
  if (isOurs && file.refusal) {
    const message = `${file.refusal.message} Its operations are not checked.`;
    return [{ code: "INVALID_OPERATION", message, place: { file, span: { start: 0, end: 0 } } }];
  }
  if (!isOurs || definitionsIn(file).length === 0) return [];
  const { parse } = document;
  if (parse.kind !== "parsed") return parse.kind === "broken" ? [problemOf(text, parse.fault)] : [];
  if (!candidates.isComplete) return [];
  const faults = entriesOf(document, parse).flatMap((entry) => faultsOf(parse, candidates.schemas, entry));
  // Operations that share a fragment each find its faults.
  const distinct = new Map(faults.map((fault) => [keyOf(fault, file.text.length), fault]));
  return [...missingFragments(document), ...distinct.values()].slice(0, MAX_FAULTS).map((fault) => {
    const { span, message, operation } = fault;
    if (!operation || span.start < file.text.length) return problemOf(text, fault);
    const related = [{ place: text.placeOf(span), message: "In this fragment" }];
    return { ...problemOf(text, { span: headOf(operation), message }), related };
  });
}

/** Its operations, and the fragments that none of them spreads. */
function entriesOf(document: FileDocument, { ast }: ParsedDocument): ExecutableDefinitionNode[] {
  const own = ownDefinitionsOf(document);
  const operations = own.filter(({ kind }) => kind === Kind.OPERATION_DEFINITION);
  const reached = new Set(operations.flatMap((operation) => withFragments(ast, operation)));
  return [...operations, ...own.filter((one) => !reached.has(one))];
}

/** With several schemas, it is wrong only if it is wrong for all, and is then told what the nearest one says. */
function faultsOf(parse: ParsedDocument, schemas: Served[], entry: ExecutableDefinitionNode): Fault[] {
  const verdicts = nearestFirst(parse, schemas, entry).map((served) => validationOf(parse, served, entry).faults);
  // What is wrong with a fragment by itself is shown in its own file.
  const shown = verdicts.map((faults) =>
    faults.filter(({ span, operation }) => operation ?? span.start < (parse.fileEnd ?? 0)),
  );
  return shown.some((faults) => faults.length === 0) ? [] : (shown[0] ?? []);
}

function keyOf({ span, message, operation }: Fault, fileEnd: number): string {
  return `${(operation && span.start >= fileEnd ? headOf(operation) : span).start} ${message}`;
}

function missingFragments(document: FileDocument): Fault[] {
  const { file, missing, mayLackFragments } = document;
  if (missing.length === 0 || mayLackFragments) return [];
  const own = definitionsIn(file).flatMap(({ kind, name }) => (kind === "fragment" && name ? name.text : []));
  const known = [...own, ...document.fragmentsInReach().keys()];
  return missing.slice(0, MAX_FAULTS).map(({ text, start, end }) => {
    const suggestions = similarNames(text, known);
    const remedy = didYouMean(suggestions) || " Define it here, or in another file of operations for this schema.";
    return { span: { start, end }, message: `There is no fragment \`${text}\`.${remedy}`, suggestions };
  });
}
