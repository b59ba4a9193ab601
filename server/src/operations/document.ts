// A GraphQL document, wherever it is written.
import { type FragmentDefinitionNode, Kind, type OperationDefinitionNode } from "graphql";
import type { Place, TextFile } from "../project/textFile";
import type { ClientCall } from "./clients/calls";
import type { DocumentText } from "./documentText";
import { spanOf } from "./fault";
import type { Input } from "./inputs";
import type { Parse } from "./parse";
import type { Candidates } from "./schemas/services";

/** It is true until the next edit, so keep none across an `await`. */
export interface GraphqlDocument {
  /** The file of operations, or that of the call. */
  file: TextFile;
  /** Set if a `graphql:Client` sends it. */
  call?: ClientCall;
  /** What that call gives the variables. */
  variables?: Input<Place>;
  /** With the fragments that a file takes from other files after its own text. */
  text: DocumentText;
  parse: Parse;
  /** Empty of schemas if it is not known what the document is sent to. */
  candidates: Candidates;
  /** The fragments of other files that it could spread, by name. */
  fragmentsInReach: () => Map<string, ForeignFragment>;
}

export interface ForeignFragment {
  name: Place;
  typeCondition: string;
}

/** Those that are written in the document itself, without the fragments that it takes from other files. */
export function ownDefinitionsOf({ parse }: GraphqlDocument): (OperationDefinitionNode | FragmentDefinitionNode)[] {
  if (parse.kind !== "parsed") return [];
  return parse.ast.definitions
    .filter((one) => one.kind === Kind.OPERATION_DEFINITION || one.kind === Kind.FRAGMENT_DEFINITION)
    .filter((one) => spanOf(one).start < (parse.fileEnd ?? Infinity));
}
