// Prefetch methods, which fill data loaders before a resolver runs.
import { annotationFields } from "../project/annotations";
import type { Scope } from "../project/module";
import { moduleIdOf } from "../project/resolve";
import { isBuiltin, type Scoped, underlying, withoutReadonly, writtenMembers } from "../project/types";
import type { Expansion } from "../schema/expansion";
import { specialParameterOf } from "../schema/mapType";
import { placeOf } from "../schema/model";
import type { Method, Parameter, TypeNode } from "../syntax/summary";
import { isSubscription } from "./accessors";
import { removeSetting, writeAsLiteral } from "./fixes/annotations";
import { addContext, addPrefetchMethod, correctParameter, removeReturnType } from "./fixes/prefetch";
import { takeSuggestions } from "./fixes/suggestions";
import { defaultPrefetchName, PREFETCH_SETTING, resourceConfigOf } from "./prefetchName";
import { gather } from "./kit/gather";
import type { Finding, Related } from "./kit/problem";
import { didYouMean, nameOfMethod, quoteType, similarNames, spell } from "./kit/wording";

export function checkPrefetchMethods(expansion: Expansion): Finding[] {
  const { methods, type } = expansion;
  if (methods.length === 0) return [];
  const plain = new Map(
    methods.filter(({ node }) => node.kind === "plain").map((method) => [method.node.name.text, method]),
  );
  // In a class, the compiler looks for the prefetch method of every method but `init`, resolver or not.
  const candidates = methods.filter(
    ({ node }) => node.kind !== "plain" || (type.definition && node.name.text !== "init"),
  );
  return gather(candidates, (method) => checkMethod(method, plain, expansion));
}

function checkMethod(
  resolver: Scoped<Method>,
  plain: Map<string, Scoped<Method>>,
  { home, isIncomplete }: Expansion,
): Finding[] {
  const { node: method, scope } = resolver;
  const annotation = resourceConfigOf(resolver);
  // The compiler sees the setting only as the annotation's first field, on a method defined in the service's module.
  const [setting] = scope.module.source === home.source && method.body ? annotationFields(annotation) : [];
  if (!annotation || setting?.name.text !== PREFETCH_SETTING) {
    const prefetch = isSubscription(method) ? undefined : plain.get(defaultPrefetchName(method));
    return prefetch ? checkSignature(prefetch, resolver) : [];
  }

  const { value } = setting;
  const place = placeOf({ node: value ?? setting, scope });
  if (value?.kind !== "string") {
    return [
      {
        code: "GRAPHQL_202",
        message:
          "The compiler cannot check a prefetch method whose name is not a string literal. Write the name in place.",
        place,
        fixes: value && (() => writeAsLiteral({ node: value, scope })),
      },
    ];
  }
  if (isSubscription(method)) {
    return [
      {
        code: "GRAPHQL_145",
        message: "A subscription has no prefetch method. Remove `prefetchMethodName`.",
        place,
        fixes: () => [
          { title: "Remove `prefetchMethodName`", edits: removeSetting(scope, annotation, setting), isSafe: false },
        ],
      },
    ];
  }
  const name = value.value;
  const prefetch = plain.get(name);
  if (prefetch) return checkSignature(prefetch, resolver);
  if (isIncomplete) return [];
  const suggestions = similarNames(name, [...plain.keys()]);
  const advice = didYouMean(suggestions) || " Add it, with a `graphql:Context` parameter.";
  const message = `There is no prefetch method named \`${name}\` beside \`${nameOfMethod(method)}\`.${advice}`;
  const fixes: Finding["fixes"] = (context) => [
    ...takeSuggestions(place, suggestions, (other) => JSON.stringify(other)),
    ...addPrefetchMethod(resolver, name, context),
  ];
  return [{ code: "GRAPHQL_144", message, place, related: [resolverOf(resolver)], fixes }];
}

function checkSignature(method: Scoped<Method>, resolver: Scoped<Method>): Finding[] {
  const { node: prefetch, scope } = method;
  const findings: Finding[] = [];
  const subject = `\`${prefetch.name.text}\` is the prefetch method of \`${nameOfMethod(resolver.node)}\``;
  const related = [resolverOf(resolver)];
  const isContext = ({ type }: Parameter): boolean => specialParameterOf({ node: type, scope }) === "Context";

  const offered = resolver.node.parameters.map((parameter) => signatureOf(resolver.scope, parameter));
  for (const parameter of prefetch.parameters) {
    if (parameter.kind === "rest" || isContext(parameter) || offered.includes(signatureOf(scope, parameter))) continue;
    const message = `${subject}, which has no parameter \`${parameter.name.text}\` of type ${quoteType(parameter.type)}. Use the resolver's names and types, or remove this one.`;
    const inMethod = { place: placeOf({ node: prefetch.name, scope }), message: "In this method", isOnTheWay: true };
    findings.push({
      code: "GRAPHQL_142",
      message,
      place: placeOf({ node: parameter, scope }),
      related: [...related, inMethod],
      fixes: (context) => correctParameter(method, parameter, resolver, context),
    });
  }
  if (!prefetch.parameters.some(isContext)) {
    const message = `${subject}, so it needs the context. Add a \`graphql:Context\` parameter.`;
    findings.push({
      code: "GRAPHQL_141",
      message,
      place: placeOf({ node: prefetch.name, scope }),
      related,
      fixes: (context) => addContext(method, resolver, context),
    });
  }
  const returned = prefetch.returnType && underlying({ node: prefetch.returnType, scope });
  if (prefetch.returnType && returned && !isBuiltin(returned.node, "nil")) {
    const message = `${subject}, so it cannot return anything, not even an error. Remove its return type.`;
    findings.push({
      code: "GRAPHQL_143",
      message,
      place: placeOf({ node: prefetch.returnType, scope }),
      related,
      fixes: (context) => removeReturnType(method, context),
    });
  }
  return findings;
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
