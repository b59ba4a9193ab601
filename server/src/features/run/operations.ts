// The operations that can be run from a file, and the one that a command means.
import { Kind, type OperationDefinitionNode } from "graphql";
import { documentsSentBy } from "../../operations/clients/documents";
import { type GraphqlDocument, ownDefinitionsOf } from "../../operations/document";
import { documentsWrittenIn } from "../../operations/documents";
import { spanOf } from "../../operations/fault";
import { definitionsIn, isOperation } from "../../operations/files/definitions";
import { FileDocuments } from "../../operations/files/documents";
import { isGraphqlPath } from "../../operations/files/listing";
import type { ParsedDocument } from "../../operations/parse";
import { withFragments } from "../../operations/validate";
import { touches } from "../../project/spans";
import type { TextFile } from "../../project/textFile";
import type { Span } from "../../syntax/summary";
import type { Workspace } from "../../workspace/workspace";

export interface Runnable {
  name: string | undefined;
  span: Span;
  hasVariables: boolean;
}

/** It is true until the next edit. */
export interface Operation {
  document: GraphqlDocument;
  parse: ParsedDocument;
  node: OperationDefinitionNode;
}

/** Those of a file of operations are found without parsing, so that their lenses stay while one is being typed. */
export function runnablesIn(workspace: Workspace, file: TextFile): Runnable[] {
  const documents = documentsWrittenIn(workspace, file);
  if (isGraphqlPath(file.path)) {
    return (documents.length > 0 ? definitionsIn(file) : [])
      .filter(isOperation)
      .map((one) => ({ name: one.name?.text, span: one, hasVariables: /^[^{]*\$/.test(file.textOf(one)) }));
  }
  const byStart = new Map<number, Runnable>();
  for (const operation of documents.flatMap(operationsOf).filter(isWhole)) {
    const { document, node } = operation;
    const { file: home, span } = document.text.placeOf(spanOf(node));
    const hasVariables = Boolean(node.variableDefinitions?.length);
    if (home === file) byStart.set(span.start, { name: node.name?.value, span, hasVariables });
  }
  return [...byStart.values()];
}

/** Or why there is none, in a sentence or two. A name counts for more than an offset, which edits may have moved. */
export function findOperation(
  workspace: Workspace,
  file: TextFile,
  { name, offset }: { name: string | undefined; offset: number | undefined },
): Operation | string {
  const documents = documentsOf(workspace, file);
  const isCalledHere = ({ call }: GraphqlDocument): boolean =>
    offset !== undefined &&
    call?.scope.file === file &&
    touches({ start: call.method.start, end: call.documentArgument.end }, offset);
  const cursorIn = ({ text }: GraphqlDocument): number | undefined =>
    offset === undefined ? undefined : text.offsetAt(file, offset);
  const near = documents.filter((one) => isCalledHere(one) || cursorIn(one) !== undefined);

  const all = documents.flatMap(operationsOf).filter(({ node }) => name === undefined || node.name?.value === name);
  const inReach = all.filter(({ document }) => near.includes(document));
  const chosen =
    inReach.find(({ document, node }) => touches(spanOf(node), cursorIn(document) ?? -1)) ??
    inReach.find(
      ({ document: { call }, node }) => call?.operation.kind === "named" && call.operation.name === node.name?.value,
    ) ??
    theOnly(inReach) ??
    (name !== undefined || near.length === 0 ? theOnly(all) : undefined);
  if (chosen) {
    return isWhole(chosen)
      ? chosen
      : "Part of this operation is put together while the program runs, so it cannot be sent from here.";
  }

  for (const { parse } of near.length > 0 ? near : all.length > 0 ? [] : documents) {
    if (parse.kind === "broken") return `Nothing was sent. ${parse.fault.message}`;
    if (parse.kind === "unknown")
      return "This document is too large, or is put together while the program runs, so it cannot be sent from here.";
  }
  if (all.length > 0)
    return "There are several operations here. Put the cursor in the one to run, or give its `operationName`.";
  return name === undefined ? "There is no operation here." : `There is no operation \`${name}\` here.`;
}

/** A file of an unknown API is among them: it gets no lens, but can be sent to an address that is given. */
function documentsOf(workspace: Workspace, file: TextFile): GraphqlDocument[] {
  if (isGraphqlPath(file.path)) return [new FileDocuments(workspace).of(file)];
  const subject = workspace.project.packageOf(file.path);
  const documents = documentsSentBy(workspace, subject);
  return documents.filter((one) => one.file === file || one.text.isWrittenIn(file));
}

function operationsOf(document: GraphqlDocument): Operation[] {
  const { parse } = document;
  if (parse.kind !== "parsed") return [];
  return ownDefinitionsOf(document)
    .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
    .map((node) => ({ document, parse, node }));
}

/** Several calls may send one constant, which is then still one operation. */
function theOnly(operations: Operation[]): Operation | undefined {
  return new Set(operations.map(({ node }) => node)).size === 1 ? operations[0] : undefined;
}

function spansOf({ parse, node }: Operation): Span[] {
  return withFragments(parse.ast, node).map(spanOf);
}

function isWhole(operation: Operation): boolean {
  const { holes } = operation.document.text;
  return holes.length === 0 || !spansOf(operation).some((span) => holes.some((hole) => touches(span, hole.start)));
}
