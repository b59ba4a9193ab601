// Prefetch methods, which fill data loaders before a resolver runs.
import { annotationFields } from "../../../project/annotations";
import type { Scope } from "../../../project/module";
import { moduleIdOf } from "../../../project/resolve";
import { isBuiltin, type Scoped, underlying, withoutReadonly, writtenMembers } from "../../../project/types";
import type { Expansion } from "../../../schema/expansion";
import { specialParameterOf } from "../../../schema/mapType";
import { placeOf } from "../../../schema/model";
import type { Method, Parameter, TypeNode } from "../../../syntax/summary";
import { removeSetting, writeAsLiteral } from "../../kit/fixing/annotations";
import { takeSuggestions } from "../../kit/fixing/edits";
import { isSubscription } from "../../kit/fixing/methods";
import { defaultPrefetchName, PREFETCH_SETTING, resourceConfigOf } from "../../kit/reading/prefetchName";
import type { Context, Fix, Related } from "../../kit/problem";
import { defineRule, error, type Report, warning } from "../../kit/rule";
import { didYouMean, nameOfMethod, quoteType, similarNames, spell } from "../../kit/messages/wording";
import { addContext, addPrefetchMethod, correctParameter, removeReturnType } from "./fixes";

export const prefetch = defineRule({
  codes: {
    GRAPHQL_141: error("A prefetch method with no context"),
    GRAPHQL_142: error("A prefetch parameter that the resolver lacks"),
    GRAPHQL_143: error("A prefetch method that returns a value"),
    GRAPHQL_144: error("A prefetch method that is not there"),
    GRAPHQL_145: error("A prefetch method for a subscription"),
    GRAPHQL_202: warning("A prefetch method name that is not a literal"),
  },

  onRootOrType(expansion, report) {
    const { methods, type } = expansion;
    if (methods.length === 0) return;
    const plain = new Map(
      methods.filter(({ node }) => node.kind === "plain").map((method) => [method.node.name.text, method]),
    );
    for (const method of methods) {
      // In a class, the compiler looks for the prefetch method of every method but `init`, resolver or not.
      const isCandidate = method.node.kind !== "plain" || (type.definition && method.node.name.text !== "init");
      const found = isCandidate && findPrefetchMethod(method, plain, expansion, report);
      if (found) checkSignature(found, method, report);
    }
  },
});

function findPrefetchMethod(
  resolver: Scoped<Method>,
  plain: Map<string, Scoped<Method>>,
  { home, isIncomplete }: Expansion,
  report: Report<typeof prefetch>,
): Scoped<Method> | undefined {
  const { node: method, scope } = resolver;
  const annotation = resourceConfigOf(resolver);
  // The compiler sees the setting only as the annotation's first field, on a method defined in the service's module.
  const [setting] = scope.module.source === home.source && method.body ? annotationFields(annotation) : [];
  if (!annotation || setting?.name.text !== PREFETCH_SETTING) {
    return isSubscription(method) ? undefined : plain.get(defaultPrefetchName(method));
  }

  const { value } = setting;
  const place = placeOf({ node: value ?? setting, scope });
  if (value?.kind !== "string") {
    const message =
      "The compiler cannot check a prefetch method whose name is not a string literal. Write the name in place.";
    report("GRAPHQL_202", place, message, { fixes: value && (() => writeAsLiteral({ node: value, scope })) });
  } else if (isSubscription(method)) {
    report("GRAPHQL_145", place, "A subscription has no prefetch method. Remove `prefetchMethodName`.", {
      fixes: () => [
        { title: "Remove `prefetchMethodName`", edits: removeSetting(scope, annotation, setting), isSafe: false },
      ],
    });
  } else {
    const name = value.value;
    if (plain.has(name) || isIncomplete) return plain.get(name);
    const suggestions = similarNames(name, [...plain.keys()]);
    const advice = didYouMean(suggestions) || " Add it, with a `graphql:Context` parameter.";
    const message = `There is no prefetch method named \`${name}\` beside \`${nameOfMethod(method)}\`.${advice}`;
    const fixes = (context: Context): Fix[] => [
      ...takeSuggestions(place, suggestions, (other) => JSON.stringify(other)),
      ...addPrefetchMethod(resolver, name, context),
    ];
    report("GRAPHQL_144", place, message, { related: [resolverOf(resolver)], fixes });
  }
  return undefined;
}

function checkSignature(method: Scoped<Method>, resolver: Scoped<Method>, report: Report<typeof prefetch>): void {
  const { scope } = method;
  const { name, parameters, returnType } = method.node;
  const subject = `\`${name.text}\` is the prefetch method of \`${nameOfMethod(resolver.node)}\``;
  const related = [resolverOf(resolver)];
  const isContext = ({ type }: Parameter): boolean => specialParameterOf({ node: type, scope }) === "Context";

  const offered = resolver.node.parameters.map((parameter) => signatureOf(resolver.scope, parameter));
  for (const parameter of parameters) {
    if (parameter.kind === "rest" || isContext(parameter) || offered.includes(signatureOf(scope, parameter))) continue;
    const message = `${subject}, which has no parameter \`${parameter.name.text}\` of type ${quoteType(parameter.type)}. Use the resolver's names and types, or remove this one.`;
    const inMethod = { place: placeOf({ node: name, scope }), message: "In this method", isOnTheWay: true };
    const fixes = (context: Context): Fix[] => correctParameter(method, parameter, resolver, context);
    report("GRAPHQL_142", { node: parameter, scope }, message, { related: [...related, inMethod], fixes });
  }
  if (!parameters.some(isContext)) {
    const message = `${subject}, so it needs the context. Add a \`graphql:Context\` parameter.`;
    const fixes = (context: Context): Fix[] => addContext(method, resolver, context);
    report("GRAPHQL_141", { node: name, scope }, message, { related, fixes });
  }
  const returned = returnType && underlying({ node: returnType, scope });
  if (returnType && returned && !isBuiltin(returned.node, "nil")) {
    const message = `${subject}, so it cannot return anything, not even an error. Remove its return type.`;
    const fixes = (context: Context): Fix[] => removeReturnType(method, context);
    report("GRAPHQL_143", { node: returnType, scope }, message, { related, fixes });
  }
}

function signatureOf(scope: Scope, { type, name }: Parameter): string {
  return `${normalise(scope, type)} ${name.text}`;
}

/** Blind to the spellings that the compiler may take as one, such as `T?` and `T|()`. */
function normalise(scope: Scope, type: TypeNode): string {
  const members = writtenMembers(withoutReadonly(type) ?? type).map((written) => {
    const member = withoutReadonly(written) ?? written;
    if (member.kind === "array") return `(${normalise(scope, member.inner)})[]`;
    return spell(member, (reference) => `${moduleIdOf(scope, reference) ?? ""}:${reference.name}`);
  });
  return [...new Set(members)].sort().join("|");
}

function resolverOf({ node, scope }: Scoped<Method>): Related {
  return { place: placeOf({ node: node.path[0] ?? node.name, scope }), message: "The resolver" };
}
