import { type ASTNode, Kind, type OperationDefinitionNode } from "graphql";
import type { Place } from "../project/textFile";
import type { Fix, Problem } from "../rules/kit/problem";
import type { Span } from "../syntax/summary";
import type { DocumentText } from "./documentText";

/** Something wrong in a document, by its offsets there. It holds nothing of the source, so it outlives edits. */
export interface Fault {
  span: Span;
  message: string;
  /** Each could take the span's place. */
  suggestions?: string[];
  /** Set where a fragment may be right by itself, and wrong for this operation. */
  operation?: OperationDefinitionNode;
}

export function spanOf({ loc }: ASTNode): Span {
  return { start: loc?.start ?? 0, end: loc?.end ?? 0 };
}

/** A message of graphql-js, with names quoted as ours are. */
export function requoted(message: string): string {
  return message.replace(/"([^"\s]+)"/g, "`$1`");
}

/** The name that a construct goes by, or else its first token. */
export function headOf(node: ASTNode): Span {
  const name = node.kind === Kind.INLINE_FRAGMENT ? node.typeCondition : "name" in node ? node.name : undefined;
  if (name) return spanOf(name);
  const token = "selectionSet" in node ? node.loc?.startToken : undefined;
  return token ? { start: token.start, end: token.end } : spanOf(node);
}

export function problemOf(document: DocumentText, { span, message, suggestions }: Fault): Problem {
  const place = document.placeOf(span);
  // A name that is split over two literals cannot be replaced as one.
  const isInOnePiece = document.placesOf(span).length === 1;
  return { code: "INVALID_OPERATION", message, place, ...replacing(place, isInOnePiece ? suggestions : []) };
}

export function replacing(
  place: Place,
  names: string[] | undefined,
  spell = (name: string): string => name,
): Pick<Problem, "fixes"> {
  const fixOf = (name: string): Fix => ({
    title: `Change to \`${name}\``,
    edits: [{ ...place, text: spell(name) }],
    isSafe: false,
  });
  return names?.length ? { fixes: () => names.map(fixOf) } : {};
}
