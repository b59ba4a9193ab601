// Default values that the compiler cannot read. The running service then reports `""` as the default.
import { isKnown } from "../project/constants";
import { isDeprecated } from "../project/documentation";
import type { Scope } from "../project/module";
import { definitionOf } from "../project/resolve";
import { fieldsOf, type Scoped, underlying } from "../project/types";
import type { Expansion } from "../schema/expansion";
import { isArgument } from "../schema/fields";
import { type Field, placeOf } from "../schema/model";
import type { Expression, Parameter, RecordField, Reference, Span } from "../syntax/summary";
import type { Code } from "./codes";
import { gather } from "./kit/gather";
import type { Finding } from "./kit/problem";

export function checkParameterDefaults({ resolvers, home }: Expansion): Finding[] {
  return gather(resolvers, ({ node: method, scope, field }) =>
    gather(method.parameters, (parameter): Finding[] => {
      const { defaultValue: node } = parameter;
      const argument =
        node && isArgument(scope, parameter) && field.arguments.find(({ place }) => place.span === parameter.name);
      if (!argument) return [];
      if (scope.module.source === home.source && method.body)
        return checkValue({ node, scope }, argument, method.parameters);
      const where = method.body ? "outside the service's module" : "in an object type";
      return [finding("GRAPHQL_205", argument, placeOf({ node: parameter.name, scope }), `it does not look ${where}`)];
    }),
  );
}

export function checkInputFields({ record, role, type, home }: Expansion): Finding[] {
  if (!record || role !== "input" || !type.definition) return [];
  const findings = record.fields
    .filter(({ node }) => isDeprecated(node))
    .map(({ node, scope }): Finding => ({
      code: "GRAPHQL_201",
      message: `\`${node.name.text}\` is a field of the input type \`${type.name}\`, so the schema will not show it as deprecated. Say so in its description.`,
      place: placeOf({ node: node.name, scope }),
      isAdvice: true,
    }));
  if (!record.fields.some(({ node }) => node.defaultValue)) return findings;

  const { declaration, scope: own } = type.definition;
  if (declaration.kind !== "type" || declaration.type.kind !== "record" || own.module.source !== home.source) {
    const cause = record.isPlain
      ? "is outside the service's module. Declare it there"
      : "is a readonly intersection. Make it a plain record";
    const message = `The compiler cannot read the defaults of \`${type.name}\`, so the running service reports them as \`""\`: the type ${cause}.`;
    return [...findings, { code: "GRAPHQL_210", message, place: undefined }];
  }
  const { inclusions } = declaration.type;
  return findings.concat(
    record.fields.flatMap(({ node: field, scope }, index) => {
      const inputField = type.fields[index];
      if (!field.defaultValue || !inputField) return [];
      if (scope.module.source === home.source) return checkValue({ node: field.defaultValue, scope }, inputField);
      const inclusion = inclusions.find((one) => brings({ node: one, scope: own }, field));
      const place = inclusion && placeOf({ node: inclusion, scope: own });
      return [
        finding(
          "GRAPHQL_209",
          inputField,
          place,
          "it is included from outside the service's module",
          "Declare the field here.",
        ),
      ];
    }),
  );
}

function brings(inclusion: Scoped<Reference>, field: RecordField): boolean {
  const included = underlying(inclusion);
  return (
    included?.node.kind === "record" &&
    fieldsOf({ ...included, node: included.node }).members.some(({ node }) => node === field)
  );
}

function checkValue({ node, scope }: Scoped<Expression>, field: Field, parameters: Parameter[] = []): Finding[] {
  const findings = [...unreadableParts(scope, node, parameters)].map(({ code, span }) => {
    const [cause, remedy] = EXPLANATIONS[code];
    return finding(code, field, placeOf({ node: span, scope }), cause, remedy);
  });
  if (findings.length > 0 || !field.defaultValue || isKnown(field.defaultValue)) return findings;
  // A syntax error that hides a constant speaks for it.
  if (scope.module.hasLostText) return [];
  const message = `The default of \`${field.name}\` cannot be worked out without the compiler, so the exported schema has a stand-in. Write the value as a literal.`;
  return [{ code: "GRAPHQL_205", message, place: placeOf({ node, scope }) }];
}

const EXPLANATIONS = {
  GRAPHQL_205: ["this name is not found", "Declare it as a constant."],
  GRAPHQL_206: ["it reads only `name: value` fields", "Write each field in full."],
  GRAPHQL_207: [
    "it reads only unsigned literals, lists, mappings and this module's constants",
    "Put the value in a constant of this module.",
  ],
  GRAPHQL_208: ["it does not follow a spread", "List the items."],
} as const satisfies Partial<Record<Code, [string, string]>>;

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

function finding(
  code: Code,
  { name, defaultValue }: Field,
  place: Finding["place"],
  cause: string,
  remedy = "",
): Finding {
  const exported = !defaultValue || isKnown(defaultValue) ? "the true value" : "a stand-in";
  const message = `The compiler cannot read the default of \`${name}\`: ${cause}. The running service reports a wrong default, and the exported schema has ${exported}. ${remedy}`;
  return { code, message: message.trimEnd(), place };
}
