import type { ASTVisitor, NameNode, ValidationContext } from "graphql";
import { didYouMean, similarNames } from "../../rules/kit/messages/wording";
import { type Fault, spanOf } from "../fault";
import type { Holes } from "../holes";
import type { Served } from "../schemas/served";

export type Rule = (context: RuleContext) => ASTVisitor;

export interface RuleContext {
  served: Served;
  holes: Holes;
  /** Set for a file of operations. */
  fileEnd: number | undefined;
  /** Knows the types at the node that is being visited. */
  graphql: ValidationContext;
  /** A fault that touches a hole is dropped. */
  report: (fault: Fault) => void;
}

export function unknownName(name: NameNode, sentence: string, known: string[], otherwise = ""): Fault {
  const suggestions = similarNames(name.value, known);
  return { span: spanOf(name), message: sentence + (didYouMean(suggestions) || otherwise), suggestions };
}
