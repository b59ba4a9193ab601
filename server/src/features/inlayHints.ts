// The GraphQL type of each resolver, shown after its Ballerina return type.
import { print } from "graphql";
import type { Package } from "../project/package";
import type { SourceFile } from "../project/sourceFile";
import { touches } from "../project/spans";
import { analyse } from "../rules/run";
import type { Span } from "../syntax/summary";

export interface InlayHint {
  offset: number;
  label: string;
}

export function inlayHintsIn(subject: Package, file: SourceFile, span: Span): InlayHint[] {
  const labels = new Map<number, string>();
  for (const { visits } of analyse(subject).services) {
    for (const { node, scope, field } of visits.flatMap(({ expansion }) => expansion.resolvers)) {
      const { end } = node.returnType ?? node.parentheses;
      if (scope.file === file && field.type && touches(span, end)) labels.set(end, `→ ${print(field.type)}`);
    }
  }
  return [...labels].map(([offset, label]) => ({ offset, label })).sort((a, b) => a.offset - b.offset);
}
