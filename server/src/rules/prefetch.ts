// Prefetch methods, which fill data loaders before a resolver runs.
import { annotationFields, findAnnotation } from "../project/annotations";
import type { Scope } from "../project/module";
import { GRAPHQL, moduleIdOf } from "../project/resolve";
import { isBuiltin, type Scoped, underlying, writtenMembers } from "../project/types";
import type { Expansion } from "../schema/expansion";
import { specialParameterOf } from "../schema/mapType";
import { placeOf } from "../schema/model";
import type { Method, Parameter } from "../syntax/summary";
import { isSubscription } from "./accessors";
import type { Finding, Related } from "./problem";
import { didYouMean, nameOfMethod, quoteType, similarNames, spell } from "./wording";

export function checkPrefetchMethods(expansion: Expansion): Finding[] {
  const { methods, type } = expansion;
  const plain = new Map(
    methods.filter(({ node }) => node.kind === "plain").map((method) => [method.node.name.text, method]),
  );
  // In a class, the compiler looks for the prefetch method of every method, resolver or not.
  const candidates = type.definition ? methods : methods.filter(({ node }) => node.kind !== "plain");
  return candidates.flatMap((method) => checkMethod(method, plain, expansion));
}

function checkMethod(
  resolver: Scoped<Method>,
  plain: Map<string, Scoped<Method>>,
  { home, isIncomplete }: Expansion,
): Finding[] {
  const { node: method, scope } = resolver;
  const annotation = findAnnotation(scope, method.annotations, GRAPHQL, "ResourceConfig");
  // The compiler sees the setting only as the annotation's first field, on a method defined in the service's module.
  const [setting] = scope.module.source === home.source && method.body ? annotationFields(annotation) : [];
  if (setting?.name.text !== "prefetchMethodName") {
    const prefetch = isSubscription(method) ? undefined : plain.get(defaultNameFor(method));
    return prefetch ? checkSignature(prefetch, resolver) : [];
  }

  const place = placeOf({ node: setting.value ?? setting, scope });
  if (setting.value?.kind !== "string") {
    return [
      {
        code: "GRAPHQL_202",
        message:
          "The compiler cannot check a prefetch method whose name is not a string literal. Write the name in place.",
        place,
      },
    ];
  }
  if (isSubscription(method)) {
    return [
      { code: "GRAPHQL_145", message: "A subscription has no prefetch method. Remove `prefetchMethodName`.", place },
    ];
  }
  const name = setting.value.value;
  const prefetch = plain.get(name);
  if (prefetch) return checkSignature(prefetch, resolver);
  if (isIncomplete) return [];
  const advice = didYouMean(similarNames(name, [...plain.keys()])) || " Add it, with a `graphql:Context` parameter.";
  const message = `There is no prefetch method named \`${name}\` beside \`${nameOfMethod(method)}\`.${advice}`;
  return [{ code: "GRAPHQL_144", message, place, related: [resolverOf(resolver)] }];
}

/** `preBooks` for `books`. A quoted name or a longer path gives one that no method can have. */
function defaultNameFor(method: Method): string {
  const [name, ...more] = method.kind === "resource" ? method.path : [method.name];
  if (!name || more.length > 0 || name.end - name.start !== name.text.length) return "";
  return `pre${name.text.charAt(0).toUpperCase()}${name.text.slice(1)}`;
}

function checkSignature({ node: prefetch, scope }: Scoped<Method>, resolver: Scoped<Method>): Finding[] {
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
    });
  }
  if (!prefetch.parameters.some(isContext)) {
    const message = `${subject}, so it needs the context. Add a \`graphql:Context\` parameter.`;
    findings.push({ code: "GRAPHQL_141", message, place: placeOf({ node: prefetch.name, scope }), related });
  }
  const returned = prefetch.returnType && underlying({ node: prefetch.returnType, scope });
  if (prefetch.returnType && returned && !isBuiltin(returned.node, "nil")) {
    const message = `${subject}, so it cannot return anything, not even an error. Remove its return type.`;
    findings.push({ code: "GRAPHQL_143", message, place: placeOf({ node: prefetch.returnType, scope }), related });
  }
  return findings;
}

/** Blind to the spellings that the compiler may take as one, such as `T?` and `T|()`. */
function signatureOf(scope: Scope, { type, name }: Parameter): string {
  const members = writtenMembers(type).map((member) =>
    spell(member, (reference) => `${moduleIdOf(scope, reference) ?? ""}:${reference.name}`),
  );
  return `${members
    .sort()
    .join("|")
    .replace(/readonly & | & readonly/g, "")} ${name.text}`;
}

function resolverOf({ node, scope }: Scoped<Method>): Related {
  return { place: placeOf({ node: node.path[0] ?? node.name, scope }), message: "The resolver" };
}
