// What the unknown parts of a parsed document may stand for.
import { type ASTNode, type DocumentNode, Kind, type Token, TokenKind } from "graphql";
import { covers } from "../project/spans";
import type { Span } from "../syntax/summary";
import { spanOf } from "./fault";

const INERT = new Set([TokenKind.STRING, TokenKind.BLOCK_STRING, TokenKind.COMMENT]);

export class Holes {
  /** A hole outside strings and comments could use any variable or fragment. */
  readonly mayUseAnything: boolean;
  /** One between definitions could be any number of operations and fragments. */
  readonly mayDefineAnything: boolean;
  /** One before a query that has no keyword could make a mutation of it. */
  readonly mayHideKeyword: boolean;

  constructor(
    private readonly spans: Span[],
    { definitions, loc }: DocumentNode,
  ) {
    const inert: Span[] = [];
    for (let token = spans.length > 0 ? loc?.startToken : null; token; token = token.next) {
      if (INERT.has(token.kind)) inert.push(token);
    }
    const loose = spans.filter((hole) => !inert.some((token) => covers(token, hole)));
    const between = loose.filter((hole) => !definitions.some((one) => overlap(spanOf(one), hole)));
    this.mayUseAnything = loose.length > 0;
    this.mayDefineAnything = between.length > 0;
    this.mayHideKeyword = between.some((hole) => {
      const next = definitions.find((one) => spanOf(one).start >= hole.end);
      return next !== undefined && next.loc?.startToken.kind !== TokenKind.NAME;
    });
  }

  touch(span: Span): boolean {
    return this.spans.some((hole) => overlap(hole, span));
  }

  areIn(node: ASTNode | undefined): boolean {
    return node !== undefined && this.touch(spanOf(node));
  }

  /** What comes right after a field could be its arguments, its directives or its selections. */
  mayContinue({ loc }: ASTNode): boolean {
    let next: Token | null | undefined = loc?.endToken.next;
    while (next?.kind === TokenKind.COMMENT) next = next.next;
    return next?.kind === TokenKind.NAME && this.touch(next);
  }

  mayDeclareVariables(definition: ASTNode): boolean {
    if (definition.kind !== Kind.OPERATION_DEFINITION) return false;
    return this.touch({ start: spanOf(definition).start, end: spanOf(definition.selectionSet).start });
  }
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}
