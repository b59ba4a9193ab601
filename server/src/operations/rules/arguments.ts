// The arguments of fields and directives, and the defaults of variables.
import {
  type DirectiveNode,
  type FieldNode,
  getNamedType,
  type GraphQLArgument,
  type GraphQLInputType,
  isRequiredArgument,
  type ValueNode,
} from "graphql";
import { covers } from "../../project/spans";
import type { Span } from "../../syntax/summary";
import { type Fault, spanOf } from "../fault";
import { checkInput, needs } from "../inputs";
import { inputOf } from "../literals";
import { narrowingFragmentsIn } from "./narrowing";
import { type Rule, type RuleContext, unknownName } from "./rule";

export const fittingArguments: Rule = (context) => {
  const { served, graphql } = context;
  let narrowing: Span[] | undefined;
  // Where the engine does not look, it calls the resolver without the argument.
  const mayLeaveOut = (node: FieldNode): boolean => {
    narrowing ??= served.model ? narrowingFragmentsIn(served.schema, graphql.getDocument()) : [];
    return narrowing.some((fragment) => covers(fragment, spanOf(node)));
  };
  return {
    Field(node) {
      const field = graphql.getFieldDef();
      const missing = field && checkArguments(context, node, `\`${field.name}\``, field.args);
      if (missing && !mayLeaveOut(node)) context.report(missing);
    },
    Directive(node) {
      const directive = graphql.getDirective();
      const missing = directive && checkArguments(context, node, `\`@${directive.name}\``, directive.args);
      if (missing) context.report(missing);
    },
    VariableDefinition({ variable, defaultValue }) {
      const type = graphql.getInputType();
      if (type && defaultValue) checkValue(context, `\`$${variable.name.value}\``, type, defaultValue);
    },
  };
};

/** Reports what is wrong with those that are written, and gives the fault of those that are missing. */
function checkArguments(
  context: RuleContext,
  node: FieldNode | DirectiveNode,
  subject: string,
  declared: readonly GraphQLArgument[],
): Fault | undefined {
  const { holes, report } = context;
  const written = node.arguments ?? [];
  const given = new Set(written.map(({ name }) => name.value));
  for (const { name, value } of written) {
    const argument = declared.find((one) => one.name === name.value);
    if (argument) {
      checkValue(context, `\`${argument.name}\``, argument.type, value);
      continue;
    }
    const absent = declared.map((one) => one.name).filter((one) => !given.has(one));
    const fault = unknownName(name, `${subject} has no argument \`${name.value}\`.`, absent, " Remove it.");
    // A misspelt argument is one mistake, so it is not reported as missing too.
    if (fault.suggestions?.[0] !== undefined) given.add(fault.suggestions[0]);
    report(fault);
  }

  if (written.some(({ name }) => holes.areIn(name)) || (written.length === 0 && holes.mayContinue(node)))
    return undefined;
  // An upload travels beside the document.
  const missing = declared.filter(
    (one) => isRequiredArgument(one) && !given.has(one.name) && getNamedType(one.type).name !== "Upload",
  );
  return missing.length > 0 ? { span: spanOf(node.name), message: needs(subject, "argument", missing) } : undefined;
}

function checkValue(
  { served, holes, report }: RuleContext,
  subject: string,
  type: GraphQLInputType,
  value: ValueNode,
): void {
  for (const { at, ...fault } of checkInput(served, subject, type, inputOf(value, holes)))
    report({ span: at, ...fault });
}
