// The action that writes the records for a client call's answer, and has the call use them.
import { type OperationDefinitionNode, OperationTypeNode, Kind, type SelectionSetNode } from "graphql";
import { recordsFor } from "../../generate/answer/records";
import { scalarsOf } from "../../generate/answer/scalars";
import { type Composite, Shapes, TYPE_NAME } from "../../generate/answer/shapes";
import type { Declaration } from "../../generate/ballerina/declarations";
import { printDeclaration } from "../../generate/ballerina/print";
import { atEndOfFile } from "../../generate/write/insertions";
import type { ClientCall } from "../../operations/clients/calls";
import { checkCall } from "../../operations/clients/check";
import { type ClientDocument, clientDocumentsOf } from "../../operations/clients/documents";
import { chooseOperation } from "../../operations/clients/request";
import { Selections } from "../../operations/clients/response/selections";
import { spanOf } from "../../operations/fault";
import type { ParsedDocument } from "../../operations/parse";
import type { Served } from "../../operations/schemas/served";
import { isValidFor } from "../../operations/validationCache";
import type { Scope } from "../../project/module";
import type { Package } from "../../project/package";
import { GRAPHQL, names } from "../../project/resolve";
import type { SourceFile } from "../../project/sourceFile";
import { covers, meet } from "../../project/spans";
import type { Place } from "../../project/textFile";
import { isErrorType, writtenMembers } from "../../project/types";
import { Draft, isPublic } from "../../rules/kit/fixing/draft";
import { indentAt, insert, startsLine } from "../../rules/kit/fixing/edits";
import { pascalCase, unusedName } from "../../rules/kit/fixing/identifiers";
import type { Edit, Fix, Problem } from "../../rules/kit/problem";
import type { Use } from "../../syntax/bodies/model";
import type { Span } from "../../syntax/summary";
import type { Workspace } from "../../workspace/workspace";

interface AnswerRecords<Misfit> {
  fix: Fix;
  /** Those of the given warnings that are about this call. */
  misfits: Misfit[];
}

interface Site {
  subject: Package;
  document: ClientDocument;
  /** Every document of the package. */
  documents: ClientDocument[];
}

/** Operations of the language that take any plain data, and give the same type whatever it is. */
const INDIFFERENT_METHODS = ["toString", "toBalString", "toJson", "toJsonString"];
const PRINTERS = ["print", "println"];

/** A constant or a record may be shared by any number of calls. */
const MAX_OFFERS = 5;

/** For each call that is at the place, or that one of the `RESPONSE_TYPE` warnings is about. */
export function answerRecordsAt<Misfit extends Pick<Problem, "place">>(
  workspace: Workspace,
  subject: Package,
  place: Place,
  warnings: Misfit[],
): AnswerRecords<Misfit>[] {
  const { documents, values } = clientDocumentsOf(workspace, subject);
  const offers: AnswerRecords<Misfit>[] = [];
  for (const document of documents) {
    const { call } = document;
    const isHere = isAt(document, place);
    if ((!isHere && warnings.length === 0) || call.isNearSyntaxError || offers.length >= MAX_OFFERS) continue;
    const { parse, candidates } = document;
    if (!candidates.isComplete) continue;
    const own = checkCall(values, call, parse, candidates.schemas).filter(({ code }) => code === "RESPONSE_TYPE");
    const misfits = warnings.filter((warning) =>
      own.some((one) => overlap(one.place, warning.place) || isAt(document, warning.place)),
    );
    const fixes = isHere || misfits.length > 0 ? fixesFor({ subject, document, documents }, own.length > 0) : [];
    offers.push(...fixes.map((fix) => ({ fix, misfits })));
  }
  return offers;
}

function isAt({ call: { scope, invocation, holder }, text }: ClientDocument, place: Place): boolean {
  const declared = holder?.type && { start: holder.type.start, end: holder.name.end };
  const spans = [invocation, ...(declared ? [declared] : [])];
  return (
    spans.some((span) => overlap({ file: scope.file, span }, place)) ||
    text.offsetAt(place.file, place.span.start) !== undefined
  );
}

function overlap(a: Place, b: Place): boolean {
  return a.file === b.file && meet(a.span, b.span);
}

/** A call that fails already may be changed whatever reads its answer: the compiler shows what else must follow. */
function fixesFor(site: Site, isFailing: boolean): Fix[] {
  const { call } = site.document;
  const named = namedTypesOf(call);
  if (named.length === 0 || call.holder?.uses.every((use) => isIndifferent(call.scope, use))) return write(site, named);
  return [...(isFailing ? write(site, named) : []), ...write(site, [])];
}

/** The new type takes the place of each of the spans. */
function write(site: Site, replaced: Span[]): Fix[] {
  const { call, parse, candidates } = site.document;
  if (parse.kind !== "parsed") return [];
  const { operation } = chooseOperation(call, parse);
  if (!operation || operation.operation === OperationTypeNode.SUBSCRIPTION) return [];
  const served = candidates.schemas.find((one) => isValidFor(parse, one, operation));
  const asWritten = served && answerOf(served, parse, operation, new Set());
  if (!asWritten) return [];
  const tags = new Map(replaced.length > 0 ? asWritten.untagged.flatMap((sets) => tagsFor(site, sets)) : []);
  const answer = tags.size > 0 ? answerOf(served, parse, operation, new Set(tags.keys())) : asWritten;
  if (!answer) return [];

  const { scope, method } = call;
  const draft = new Draft({ package: site.subject });
  const envelope = draft.spell(scope, GRAPHQL, `GenericResponse${method.text === "execute" ? "WithErrors" : ""}`);
  const common = { stem: stemOf(operation), envelope, scalarOf: scalarsOf(served) };
  const given = new Set<string>();
  const plain = recordsFor(answer.data, { ...common, newName: (wanted) => firstUse(given, wanted) });
  const areThere = areWrittenIn(scope.file, plain);
  const records = areThere
    ? plain
    : recordsFor(answer.data, { ...common, newName: (one) => draft.newName(scope, one) });
  const [{ name }] = records;
  if (areThere && replaced.every((span) => scope.file.textOf(span) === name) && tags.size === 0) return [];

  for (const node of replaced) draft.replace({ node, scope }, name);
  for (const edit of tags.values()) draft.add(scope, edit);
  if (areThere) return draft.finish(`Use \`${name}\` for this answer`);
  draft.add(scope, atEndOfFile(scope.file, records.map(printDeclaration), "    "));
  return draft.finish(`Write records for this answer, ${replaced.length > 0 ? "and use" : "as"} \`${name}\``);
}

function firstUse(given: Set<string>, wanted: string): string {
  const name = unusedName(wanted, (candidate) => given.has(candidate));
  given.add(name);
  return name;
}

/** As they are after the action has been taken once. */
function areWrittenIn(file: SourceFile, records: Declaration[]): boolean {
  const squeezed = (text: string): string => text.replace(/\s+/g, "");
  const types = file.summary.declarations.filter(({ kind }) => kind === "type");
  const written = new Set(types.map((type) => squeezed(file.textOf(type))));
  return records.every((record) => written.has(squeezed(printDeclaration(record).join(""))));
}

interface Answer {
  data: Composite;
  untagged: SelectionSetNode[][];
}

/** The variables are left unknown, so that the records still fit when the call gives others. */
function answerOf(
  served: Served,
  parse: ParsedDocument,
  operation: OperationDefinitionNode,
  tagged: ReadonlySet<SelectionSetNode>,
): Answer | undefined {
  const root = served.schema.getRootType(operation.operation);
  const selections = new Selections(served, parse, operation, { kind: "unknown", at: undefined });
  const shapes = new Shapes(served.schema, selections, tagged);
  const data = root && shapes.ofRoot(root, operation.selectionSet);
  return data && shapes.isWhole ? { data, untagged: shapes.untagged } : undefined;
}

/** The operation's name, or else that of its first field. */
function stemOf({ name, operation, selectionSet }: OperationDefinitionNode): string {
  const field = selectionSet.selections.find((one) => one.kind === Kind.FIELD);
  return pascalCase((name ?? field?.alias ?? field?.name)?.value ?? "") || pascalCase(operation);
}

/**
 * Where the answer's type is named, if that concerns nothing but a local variable: in its declaration, and as
 * `targetType`. A record that is written in place is the user's work, and stays.
 */
function namedTypesOf({ holder, target, scope }: ClientCall): Span[] {
  const declared = holder?.type;
  if (!holder) return [];
  const members = declared ? writtenMembers(declared).filter((node) => !isErrorType({ node, scope })) : [];
  const named = members.filter((node) => node.kind === "reference" || node.kind === "builtin");
  if (members.length > 1 || named.length < members.length || !target) return [];
  return declared && covers(declared, target) ? named : [...named, target];
}

function isIndifferent(scope: Scope, use: Use): boolean {
  if (use.kind === "receiver") return INDIFFERENT_METHODS.includes(use.call.method.text);
  if (use.kind !== "argument" || use.call.kind !== "call") return false;
  const { callee } = use.call;
  return callee.kind === "reference" && PRINTERS.some((name) => names(scope, callee, "ballerina/io", name));
}

/** Edits that select `__typename` in each of the sets, or in none: it would upset the records of another call. */
function tagsFor({ subject, document, documents }: Site, sets: SelectionSetNode[]): [SelectionSetNode, Edit][] {
  const tags = sets.flatMap((set): [SelectionSetNode, Edit][] => {
    const { start } = spanOf(set.selections[0] ?? set);
    const [place] = document.text.placesOf({ start, end: start + 1 });
    if (!place) return [];
    const { file, span } = place;
    const scope = subject.scopes.find((one) => one.file === file);
    const home = [...(scope?.definitions.values() ?? [])].find(({ declaration }) => covers(declaration, span));
    const isExported = home?.declaration.kind === "constant" && isPublic({ ...home, declaration: home.declaration });
    const copies = documents.reduce((count, { text }) => count + text.countOf(place), 0);
    if (!home || isExported || copies > 1) return [];
    const gap = startsLine(file, span.start) ? `\n${indentAt(file, span.start)}` : " ";
    return [[set, insert(file, span.start, TYPE_NAME + gap)]];
  });
  return tags.length === sets.length ? tags : [];
}
