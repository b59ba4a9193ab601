// What can be typed at a place in a document.
import { type FragmentDefinitionNode, getNamedType, type GraphQLSchema, Kind } from "graphql";
import {
  CompletionItemKind,
  getAutocompleteSuggestions,
  GraphQLDocumentMode,
  Position,
} from "graphql-language-service";
import { named, nameNode } from "../../schema/model";
import type { Span } from "../../syntax/summary";
import type { ForeignFragment, GraphqlDocument } from "../document";
import { scan, type ScannedToken } from "./scan";

export interface DocumentCompletion {
  /** Also the text to insert: it is never a snippet, and needs no escaping. */
  label: string;
  /** A name of LSP's `CompletionItemKind`. */
  kind: "Field" | "Property" | "Variable" | "EnumMember" | "Class" | "Function" | "Reference" | "Keyword";
  /** Its GraphQL type. */
  detail?: string | undefined;
  /** Markdown. */
  documentation?: string | undefined;
}

/** The name around the offset, with a variable's `$`. */
export function wordAt(text: string, offset: number): Span {
  let [start, end] = [offset, offset];
  while (/\w/.test(text.charAt(start - 1))) start--;
  while (/\w/.test(text.charAt(end))) end++;
  return { start: text[start - 1] === "$" ? start - 1 : start, end };
}

/** All that fit where a word starts: the editor narrows them to what has been typed. */
export function completionsAt(
  schema: GraphQLSchema,
  text: string,
  start: number,
  { call, fragmentsInReach }: GraphqlDocument,
): DocumentCompletion[] {
  const isVariable = text[start] === "$";
  // The space moves the parser past the token before, or is taken into a string or a comment that is still open.
  let token: ScannedToken | undefined;
  for (token of scan(`${text.slice(0, start)} `));
  if (token?.style !== "ws") return [];
  const { rule } = token;
  const options = { mode: GraphQLDocumentMode.EXECUTABLE };
  const context = { ...token, string: "", type: token.style };
  const foreign = rule === "FragmentSpread" ? [...fragmentsInReach()].map(asDefinition) : [];
  const completions = getAutocompleteSuggestions(schema, text, new Position(0, 0), context, foreign, options).map(
    ({ label, kind, detail, documentation, type }): DocumentCompletion => ({
      label,
      kind: kindOf(rule, label, kind),
      detail: type && getNamedType(type).name !== label ? String(type) : (detail ?? undefined),
      documentation: typeof documentation === "string" && documentation ? documentation : undefined,
    }),
  );
  if (rule === "FragmentSpread") completions.push({ label: "on", kind: "Keyword" });
  if (isVariable) return completions.filter(({ label }) => label.startsWith("$"));
  return rule === "Document" ? completions.filter(({ label }) => canBegin(schema, label, !!call)) : completions;
}

/** A `graphql:Client` cannot subscribe. */
function canBegin(schema: GraphQLSchema, keyword: string, isOfClient: boolean): boolean {
  if (keyword === "subscription") return !isOfClient && Boolean(schema.getSubscriptionType());
  return keyword === "mutation" ? Boolean(schema.getMutationType()) : keyword !== "{";
}

function asDefinition([name, { typeCondition }]: [string, ForeignFragment]): FragmentDefinitionNode {
  return {
    kind: Kind.FRAGMENT_DEFINITION,
    name: nameNode(name),
    typeCondition: named(typeCondition),
    selectionSet: { kind: Kind.SELECTION_SET, selections: [] },
  };
}

function kindOf(rule: string, label: string, kind: number | undefined): DocumentCompletion["kind"] {
  if (label.startsWith("$")) return "Variable";
  if (kind === CompletionItemKind.EnumMember) return "EnumMember";
  if (rule === "Document" || label === "true" || label === "false") return "Keyword";
  if (rule === "Directive") return "Function";
  if (rule === "FragmentSpread") return "Reference";
  if (/^(Argument|Object)/.test(rule)) return "Property";
  return /^(SelectionSet|Field|AliasedField)$/.test(rule) ? "Field" : "Class";
}
