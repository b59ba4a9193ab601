// The rules of graphql-js that every server holds to as they are, each with a remedy.
import {
  ExecutableDefinitionsRule,
  FragmentsOnCompositeTypesRule,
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
import { headOf, requoted, spanOf } from "../fault";
import type { Rule } from "./rule";

const noUnusedFragments = adopt(NoUnusedFragmentsRule, "Spread it, or remove it.");
const placedDirectives = adopt(KnownDirectivesRule, "Remove it.");

/** These look at every operation, whichever is run. */
export const STANDARD_DOCUMENT_RULES: Rule[] = [
  adopt(UniqueOperationNamesRule, "Rename one."),
  adopt(LoneAnonymousOperationRule, "Give it a name."),
  adopt(UniqueFragmentNamesRule, "Rename one."),
  adopt(NoFragmentCyclesRule, "Remove the spread."),
  adopt(UniqueVariableNamesRule, "Remove one."),
  adopt(UniqueInputFieldNamesRule, "Remove one."),
];

/** These hold for what is sent as it is. A file may also have fragments for other files, and a client's own types. */
export const STANDARD_REQUEST_RULES: Rule[] = [
  adopt(ExecutableDefinitionsRule, "Send only operations and fragments."),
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
  return ({ graphql, fileEnd = Infinity, report }) => {
    const own = Object.create(graphql) as typeof graphql;
    own.reportError = ({ message, nodes }) => {
      const node = nodes?.findLast((one) => spanOf(one).start < fileEnd) ?? nodes?.at(-1);
      if (node) report({ span: headOf(node), message: `${requoted(message)} ${remedy}` });
    };
    return rule(own);
  };
}
