// The documents that a package's clients send.
import type { Package } from "../../project/package";
import { remembered } from "../../project/caches/remembered";
import type { Problem } from "../../rules/kit/problem";
import type { Workspace } from "../../workspace/workspace";
import type { GraphqlDocument } from "../document";
import type { DocumentText } from "../documentText";
import { type Parse, parseDocument } from "../parse";
import { type ClientCall, clientCallsOf, type Sender } from "./calls";
import { mayHaveClientCalls } from "./clue";
import { variablesOf } from "./request";
import { SchemaFinder } from "./schemas";
import { Values } from "../../project/values";

export type ClientDocument = GraphqlDocument & { call: ClientCall };

export interface ClientDocuments {
  documents: ClientDocument[];
  /** Those whose documents are known only at run time. */
  blindCalls: Sender[];
  values: Values;
  /** Of the settings that have been used to find a schema. It grows as schemas are asked for. */
  problems: Problem[];
}

/** By text. A parse is kept for as long as some call of the package has that text. */
const parses = new WeakMap<Package, Map<string, Parse | undefined>>();

/** Each is parsed, and its schema is looked for, only when that is asked for. */
export function clientDocumentsOf(workspace: Workspace, subject: Package): ClientDocuments {
  const values = new Values(subject);
  const finder = new SchemaFinder(workspace, subject);
  const all = clientCallsOf(values);
  const calls = all.filter((call) => "document" in call);
  const previous = parses.get(subject);
  const current = new Map(calls.map(({ document }) => keyOf(document)).map((key) => [key, previous?.get(key)]));
  parses.set(subject, current);
  const documents = calls.map((call): ClientDocument => {
    const { document: text } = call;
    return {
      file: call.scope.file,
      call,
      text,
      get parse() {
        return remembered(current, keyOf(text), () => parseDocument(text.text, text.holes));
      },
      get variables() {
        return variablesOf(values, call);
      },
      get candidates() {
        return finder.candidatesFor(call);
      },
      fragmentsInReach: () => new Map(),
    };
  });
  const blindCalls = all.filter((call) => !("document" in call));
  return { documents, blindCalls, values, problems: finder.problems };
}

/** Those that are searched for the services of its calls. None of them is parsed. */
export function packagesBehindCalls(workspace: Workspace, subject: Package): Package[] {
  const finder = new SchemaFinder(workspace, subject);
  const calls = clientCallsOf(new Values(subject)).filter((call) => "document" in call);
  const oneForEachUrl = new Map(calls.map((call) => [call.url, call]));
  return [...new Set([...oneForEachUrl.values()].flatMap((call) => finder.packagesBehind(call)))];
}

function keyOf({ text, holes }: DocumentText): string {
  return `${holes.map(({ start }) => start).join()}:${text}`;
}

/** Reads no body of a package that cannot have any. */
export function documentsSentBy(workspace: Workspace, subject: Package): ClientDocument[] {
  return mayHaveClientCalls(subject) ? clientDocumentsOf(workspace, subject).documents : [];
}
