// A class or a service must define each method of the types that it includes, and a resolver with a signature that fits.
import { definitionOf } from "../../project/resolve";
import { flatMembers, isBuiltin, methodsOf, type Scoped } from "../../project/types";
import { missingBehind } from "../../schema/members";
import { placeOf } from "../../schema/model";
import { includedBy } from "../../schema/services";
import type { Method, ObjectBody, Reference, Span, TypeNode } from "../../syntax/summary";
import { keyOfMethod } from "../kit/fixing/methods";
import type { Related } from "../kit/problem";
import { defineRule, error, type Report } from "../kit/rule";
import { nameOfMethod, quoteAll, quoteType } from "../kit/messages/wording";

/** Types that may hold nil or an error without naming it. */
const WIDE_TYPES = ["any", "anydata", "json", "readonly"];

export const includedMethods = defineRule({
  codes: { INCLUDED_METHOD: error("A method that is missing, or unlike the one that an included type declares") },

  onType({ type: { definition } }, report) {
    if (definition?.declaration.kind !== "class") return;
    check({ node: definition.declaration, scope: definition.scope }, definition.declaration.inclusions, report);
  },

  onRoot({ service }, report) {
    const { declaration, scope } = service;
    // The type of a variable is not included in the object that it holds.
    check(
      { node: declaration, scope },
      declaration.form === "declaration" ? includedBy(declaration) : declaration.inclusions,
      report,
    );
  },
});

function check(
  { node: body, scope }: Scoped<ObjectBody>,
  inclusions: Reference[],
  report: Report<typeof includedMethods>,
): void {
  if (inclusions.length === 0 || body.broken) return;
  const defined = new Map(body.methods.map((method) => [keyOfMethod(method), method]));
  // A class's `init` is not part of its type.
  const ownNames = new Set(["init", ...[...body.methods, ...body.fields].map(({ name }) => name.text)]);
  for (const inclusion of inclusions) {
    const { members, broken } = methodsOf({ node: { ...body, methods: [], inclusions: [inclusion] }, scope });
    const resolvers = members.filter(
      ({ node }) => node.kind !== "plain" && node.path.every(({ kind }) => kind === "name"),
    );
    if (broken) continue;
    const missing = [
      ...resolvers.filter(({ node }) => !defined.has(keyOfMethod(node))),
      ...members.filter(({ node }) => node.kind === "plain" && !ownNames.has(node.name.text)),
    ];
    if (missing.length > 0) {
      const names = quoteAll(missing.map(({ node }) => nameOfMethod(node)));
      const message = `${quoteType(inclusion)} declares ${names}, and what includes a type must define all its methods. Add what is missing.`;
      report("INCLUDED_METHOD", { node: inclusion, scope }, message, { related: missing.map(declaredAt) });
    }
    for (const declared of resolvers) {
      const method = defined.get(keyOfMethod(declared.node));
      const difference = method && differenceOf({ node: method, scope }, declared);
      if (!difference) continue;
      const message = `${quoteType(inclusion)} declares \`${nameOfMethod(method)}\` ${difference.what}. Change one of the two, so that they agree.`;
      report("INCLUDED_METHOD", { node: difference.at, scope }, message, { related: [declaredAt(declared)] });
    }
  }
}

/** Only the differences that take no subtyping to see. */
function differenceOf(method: Scoped<Method>, declared: Scoped<Method>): { at: Span; what: string } | undefined {
  const wanted = declared.node.parameters.map(({ name }) => name.text);
  const hasRest = [method, declared].some(({ node }) => node.parameters.some(({ kind }) => kind === "rest"));
  // The compiler has refused other names too, but the language allows them, so only the number is certain.
  if (!hasRest && method.node.parameters.length !== wanted.length) {
    const what = wanted.length > 0 ? `to take exactly ${quoteAll(wanted)}` : "with no parameters";
    return { at: method.node.parentheses, what };
  }
  const [at, allowed] = [method.node.returnType, declared.node.returnType];
  if (!at || !allowed) return undefined;
  const [given, taken] = [flatMembers({ ...method, node: at }), flatMembers({ ...declared, node: allowed })];
  const isUnclear = (type: Scoped<TypeNode>): boolean =>
    type.node.kind === "intersection" ||
    !!missingBehind(type) ||
    isConstant(type) ||
    WIDE_TYPES.some((name) => isBuiltin(type.node, name));
  const extra = ["nil", "error"].find(
    (name) => given.some(({ node }) => isBuiltin(node, name)) && !taken.some(({ node }) => isBuiltin(node, name)),
  );
  return extra && !taken.some(isUnclear)
    ? { at, what: `to return ${quoteType(allowed)}, with no ${extra}` }
    : undefined;
}

/** A constant can stand for a type, and may be nil. */
function isConstant({ node, scope }: Scoped<TypeNode>): boolean {
  return node.kind === "reference" && definitionOf(scope, node)?.declaration.kind === "constant";
}

function declaredAt({ node, scope }: Scoped<Method>): Related {
  return { place: placeOf({ node: node.path.at(-1) ?? node.name, scope }), message: "Declared here" };
}
