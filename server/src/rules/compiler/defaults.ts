// Default values that the compiler cannot read. The running service then reports `""` as the default.
import { isKnown } from "../../project/constants";
import { isDeprecated } from "../../project/documentation";
import type { Scope } from "../../project/module";
import { definitionOf } from "../../project/resolve";
import { fieldsBroughtBy, type Scoped } from "../../project/types";
import type { Expansion } from "../../schema/expansion";
import { isArgument } from "../../schema/fields";
import type { Field } from "../../schema/model";
import type { Expression, Parameter, Span } from "../../syntax/summary";
import type { Finding } from "../kit/problem";
import { defineRule, findingsOf, type Report, warning } from "../kit/rule";
import { undeclaredIn } from "./invalidDefaults";

export const defaults = defineRule({
  codes: {
    GRAPHQL_201: warning("A deprecated input field"),
    GRAPHQL_205: warning("A default value that the compiler cannot find"),
    GRAPHQL_206: warning("A default mapping without explicit fields"),
    GRAPHQL_207: warning("A default value that is not a literal"),
    GRAPHQL_208: warning("A default list with a spread"),
    GRAPHQL_209: warning("A default included from another module"),
    GRAPHQL_210: warning("Defaults of an input type that the compiler cannot find"),
  },

  onRootOrType(expansion, report) {
    if (expansion.role === "input") checkInputFields(expansion, report);
    else checkParameters(expansion, report);
  },

  onType({ record, role, type }, report) {
    if (!record || role !== "input" || !type.definition) return;
    for (const { node, scope } of record.fields.filter((field) => isDeprecated(field.node))) {
      const message = `\`${node.name.text}\` is a field of the input type \`${type.name}\`, so the schema will not show it as deprecated. Say so in its description.`;
      report("GRAPHQL_201", { node: node.name, scope }, message, { isAdvice: true });
    }
  },
});

/** What the rule finds in the default values of one declaration. */
export function unreadableDefaultsIn(expansion: Expansion): Finding[] {
  return findingsOf(expansion, [defaults.onRootOrType]);
}

function checkParameters({ resolvers, home }: Expansion, report: Report<typeof defaults>): void {
  for (const { node: method, scope, field } of resolvers) {
    for (const parameter of method.parameters) {
      const { defaultValue: node } = parameter;
      const argument =
        node && isArgument(scope, parameter) && field.arguments.find(({ place }) => place.span === parameter.name);
      if (!argument) continue;
      if (scope.module.source === home.source && method.body) {
        checkValue({ node, scope }, argument, method.parameters, report);
      } else {
        const where = method.body ? "outside the service's module" : "in an object type";
        report("GRAPHQL_205", { node: parameter.name, scope }, messageFor(argument, `it does not look ${where}`));
      }
    }
  }
}

function checkInputFields({ record, type, home }: Expansion, report: Report<typeof defaults>): void {
  if (!type.definition || !record?.fields.some(({ node }) => node.defaultValue)) return;
  const { declaration, scope: own } = type.definition;
  if (declaration.kind !== "type" || declaration.type.kind !== "record" || own.module.source !== home.source) {
    const cause = record.isPlain
      ? "is outside the service's module. Declare it there"
      : "is a readonly intersection. Make it a plain record";
    const message = `The compiler cannot read the defaults of \`${type.name}\`, so the running service reports them as \`""\`: the type ${cause}.`;
    return report("GRAPHQL_210", undefined, message);
  }
  for (const [index, { node: field, scope }] of record.fields.entries()) {
    const inputField = type.fields[index];
    if (!field.defaultValue || !inputField) continue;
    if (scope.module.source === home.source) {
      checkValue({ node: field.defaultValue, scope }, inputField, [], report);
    } else {
      const inclusion = declaration.type.inclusions.find((one) =>
        fieldsBroughtBy({ node: one, scope: own }).includes(field),
      );
      const message = messageFor(
        inputField,
        "it is included from outside the service's module",
        "Declare the field here.",
      );
      report("GRAPHQL_209", inclusion && { node: inclusion, scope: own }, message);
    }
  }
}

function checkValue(
  value: Scoped<Expression>,
  field: Field,
  parameters: Parameter[],
  report: Report<typeof defaults>,
): void {
  const { node, scope } = value;
  // That is an error, which speaks for it.
  if (undeclaredIn(value, parameters)) return;
  const parts = [...unreadableParts(scope, node, parameters)];
  for (const { code, span } of parts) {
    const [cause, remedy] = EXPLANATIONS[code];
    report(code, { node: span, scope }, messageFor(field, cause, remedy));
  }
  // A syntax error that hides a constant speaks for it.
  if (parts.length > 0 || !field.defaultValue || isKnown(field.defaultValue) || scope.module.hasLostText) return;
  const message = `The default of \`${field.name}\` cannot be worked out without the compiler, so the exported schema has a stand-in. Write the value as a literal.`;
  report("GRAPHQL_205", value, message);
}

const EXPLANATIONS = {
  GRAPHQL_205: ["this name is not found", "Declare it as a constant."],
  GRAPHQL_206: ["it reads only `name: value` fields", "Write each field in full."],
  GRAPHQL_207: [
    "it reads only unsigned literals, lists, mappings and this module's constants",
    "Put the value in a constant of this module.",
  ],
  GRAPHQL_208: ["it does not follow a spread", "List the items."],
} as const;

function* unreadableParts(
  scope: Scope,
  expression: Expression,
  parameters: Parameter[],
): Generator<{ code: keyof typeof EXPLANATIONS; span: Span }> {
  if (expression.kind === "list") {
    for (const item of expression.items) {
      if (item.kind === "spread") yield { code: "GRAPHQL_208", span: item };
      else yield* unreadableParts(scope, item, parameters);
    }
  } else if (expression.kind === "mapping") {
    for (const field of expression.fields) {
      if (field.kind === "named" && field.value) yield* unreadableParts(scope, field.value, parameters);
      else yield { code: "GRAPHQL_206", span: field };
    }
  } else if (expression.kind === "reference" && expression.prefix === undefined) {
    const definition = definitionOf(scope, expression);
    const isVariable = definition && definition.declaration.kind !== "constant" && !definition.member;
    if (isVariable || parameters.some(({ name }) => name.text === expression.name))
      yield { code: "GRAPHQL_207", span: expression };
    else if (!definition && !scope.module.hasLostText) yield { code: "GRAPHQL_205", span: expression };
  } else if (!["nil", "number", "string", "boolean"].includes(expression.kind)) {
    yield { code: "GRAPHQL_207", span: expression };
  }
}

function messageFor({ name, defaultValue }: Field, cause: string, remedy = ""): string {
  const exported = !defaultValue || isKnown(defaultValue) ? "the true value" : "a stand-in";
  const message = `The compiler cannot read the default of \`${name}\`: ${cause}. The running service reports a wrong default, and the exported schema has ${exported}. ${remedy}`;
  return message.trimEnd();
}
