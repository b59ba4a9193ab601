// The rules of graphql-js that every server holds to as they are, each with a remedy.
import {
  type ASTNode,
  ExecutableDefinitionsRule,
  FragmentsOnCompositeTypesRule,
  Kind,
  KnownDirectivesRule,
  LoneAnonymousOperationRule,
  NoFragmentCyclesRule,
  NoUnusedFragmentsRule,
  PossibleFragmentSpreadsRule,
  UniqueArgumentNamesRule,
  UniqueDirectivesPerLocationRule,
  UniqueFragmentNamesRule,
  UniqueInputFieldNamesRule,
  UniqueOperationNamesRule,
  UniqueVariableNamesRule,
  type ValidationRule,
  VariablesAreInputTypesRule,
} from "graphql";
import type { Span } from "../../syntax/summary";
import { requoted, spanOf } from "../fault";
import type { Rule } from "./rule";

const noUnusedFragments = adopt(NoUnusedFragmentsRule, "Spread it, or remove it.");
const placedDirectives = adopt(KnownDirectivesRule, "Remove it.");

/** These look at every operation, whichever is run. */
export const STANDARD_DOCUMENT_RULES: Rule[] = [
  adopt(ExecutableDefinitionsRule, "Send only operations and fragments."),
  adopt(UniqueOperationNamesRule, "Rename one."),
  adopt(LoneAnonymousOperationRule, "Give it a name."),
  adopt(UniqueFragmentNamesRule, "Rename one."),
  adopt(NoFragmentCyclesRule, "Remove the spread."),
  adopt(UniqueVariableNamesRule, "Remove one."),
  adopt(UniqueInputFieldNamesRule, "Remove one."),
  (context) => (context.holes.mayUseAnything ? {} : noUnusedFragments(context)),
];

export const STANDARD_OPERATION_RULES: Rule[] = [
  adopt(FragmentsOnCompositeTypesRule, "Name an object, an interface or a union."),
  adopt(PossibleFragmentSpreadsRule, "Remove it."),
  adopt(VariablesAreInputTypesRule, "Use a scalar, an enum or an input type."),
  adopt(UniqueArgumentNamesRule, "Remove one."),
  adopt(UniqueDirectivesPerLocationRule, "Remove one."),
  // An unknown directive has a rule of our own, which suggests a name.
  (context) =>
    placedDirectives({ ...context, report: (fault) => fault.message.startsWith("Unknown") || context.report(fault) }),
];

function adopt(rule: ValidationRule, remedy: string): Rule {
  return ({ graphql, report }) => {
    const own = Object.create(graphql) as typeof graphql;
    own.reportError = ({ message, nodes }) => {
      const node = nodes?.at(-1);
      if (node) report({ span: headOf(node), message: `${requoted(message)} ${remedy}` });
    };
    return rule(own);
  };
}

/** The name that a construct goes by, or else its first token. */
function headOf(node: ASTNode): Span {
  const name = node.kind === Kind.INLINE_FRAGMENT ? node.typeCondition : "name" in node ? node.name : undefined;
  if (name) return spanOf(name);
  const token = "selectionSet" in node ? node.loc?.startToken : undefined;
  return token ? { start: token.start, end: token.end } : spanOf(node);
}
