// The arguments of fields and directives, and the defaults of variables.
import {
  type DirectiveNode,
  type FieldNode,
  getNamedType,
  type GraphQLArgument,
  type GraphQLInputType,
  isRequiredArgument,
  Kind,
  type ValueNode,
} from "graphql";
import type { Span } from "../../syntax/summary";
import { spanOf } from "../fault";
import type { Holes } from "../holes";
import { checkInput, type Input, needs } from "../inputs";
import { type Rule, type RuleContext, unknownName } from "./rule";

export const fittingArguments: Rule = (context) => ({
  Field(node) {
    const field = context.graphql.getFieldDef();
    if (field) checkArguments(context, node, `\`${field.name}\``, field.args);
  },
  Directive(node) {
    const directive = context.graphql.getDirective();
    if (directive) checkArguments(context, node, `\`@${directive.name}\``, directive.args);
  },
  VariableDefinition({ variable, defaultValue }) {
    const type = context.graphql.getInputType();
    if (type && defaultValue) checkValue(context, `\`$${variable.name.value}\``, type, defaultValue);
  },
});

function checkArguments(
  context: RuleContext,
  node: FieldNode | DirectiveNode,
  subject: string,
  declared: readonly GraphQLArgument[],
): void {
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

  if (written.some(({ name }) => holes.areIn(name)) || (written.length === 0 && holes.mayContinue(node))) return;
  // An upload travels beside the document.
  const missing = declared.filter(
    (one) => isRequiredArgument(one) && !given.has(one.name) && getNamedType(one.type).name !== "Upload",
  );
  if (missing.length > 0) report({ span: spanOf(node.name), message: needs(subject, "argument", missing) });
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

function inputOf(node: ValueNode, holes: Holes): Input<Span> {
  const at = spanOf(node);
  switch (node.kind) {
    case Kind.VARIABLE:
      return { kind: "unknown", at };
    case Kind.NULL:
      return { kind: "null", at };
    case Kind.LIST:
      return { kind: "list", at, items: node.values.map((item) => inputOf(item, holes)) };
    case Kind.OBJECT: {
      const known = node.fields.filter(({ name }) => !holes.areIn(name));
      const fields = known.map(({ name, value }) => ({
        name: name.value,
        at: spanOf(name),
        value: inputOf(value, holes),
      }));
      // What it lacks is said on its brace, if a hole inside would take the fault with it.
      const whole = holes.touch(at) ? { start: at.start, end: at.start + 1 } : at;
      return { kind: "object", at: whole, fields, isComplete: known.length === node.fields.length };
    }
    default:
      return { kind: holes.touch(at) ? "unknown" : SCALAR_KINDS[node.kind], at, text: String(node.value) };
  }
}

const SCALAR_KINDS = {
  [Kind.INT]: "int",
  [Kind.FLOAT]: "float",
  [Kind.BOOLEAN]: "boolean",
  [Kind.STRING]: "string",
  [Kind.ENUM]: "name",
} as const;
