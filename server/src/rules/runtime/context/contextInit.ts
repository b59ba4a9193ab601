// Finds where a service's `contextInit` makes the context that it returns, and what it does with it.
import { type Definition, isKind } from "../../../project/module";
import { definitionOf, GRAPHQL, moduleIdOf, names } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import { flatMembers, isErrorType, type Scoped } from "../../../project/types";
import type { Values } from "../../../project/values";
import type { Routine, Term, Variable, VariableTerm } from "../../../syntax/bodies/model";
import type { Annotation, TypeNode } from "../../../syntax/summary";
import { type Body, bodyOf, type Usage, usageOf } from "./usage";

/** `undefined` stands for code that cannot be read. The list is absent if there is certainly no `contextInit`. */
export function usagesOfContextInit(
  { node: annotation, scope }: Scoped<Annotation | undefined>,
  values: Values,
): (Usage | undefined)[] | undefined {
  const fields = annotation?.value?.fields ?? [];
  if (fields.every((field) => field.kind === "named" && field.name.text !== "contextInit")) return undefined;
  const config = annotation?.value && scope.file.bodies.termAt(annotation.value);
  const setting = config?.kind === "mapping" && config.fields.find(({ name }) => name.text === "contextInit");
  return setting ? new Tracer(values).trace({ node: setting.value, scope }) : [undefined];
}

class Tracer {
  private readonly usages: (Usage | undefined)[] = [];
  /** The functions whose result is the context. It grows while it is gone through, so nothing recurses. */
  private readonly makers = new Map<Routine, Body>();
  private readonly made = new Set<Variable>();

  constructor(private readonly values: Values) {}

  trace(contextInit: Scoped<Term>): (Usage | undefined)[] {
    this.addMaker(contextInit);
    for (const [maker, body] of this.makers) for (const result of maker.returns) this.traceBack(result, maker, body);
    return this.usages;
  }

  private addMaker(start: Scoped<Term>): void {
    const { node, scope } = this.values.follow(start);
    const code = node.kind === "function" ? scope.file.bodies.codeAt(node) : undefined;
    const body =
      code && !code.isBroken
        ? { node, scope, code, parameters: [], mayFail: true }
        : bodyOfFunction(node.kind === "reference" ? definitionOf(scope, node) : undefined);
    if (body) this.makers.set(node.kind === "function" ? node.routine : body.code, body);
    else this.usages.push(undefined);
  }

  private traceBack(result: Term, { returns }: Routine, body: Body): void {
    const { scope } = body;
    if (isError(result, body)) return;
    let term: Term | undefined = result;
    if (term.kind === "variable") {
      const { variable }: VariableTerm = term;
      if (this.made.has(variable)) return;
      this.made.add(variable);
      const uses = variable.uses.filter((use) => use.kind !== "returned" || !returns.some((one) => covers(one, use)));
      this.usages.push(usageOf(uses, body, this.values));
      term = variable.value;
    }
    if (term?.kind === "call") this.addMaker({ node: term.callee, scope });
    // Older releases let the constructor take attributes.
    else if (term?.kind !== "new" || term.arguments?.length !== 0) this.usages.push(undefined);
  }
}

function bodyOfFunction(definition: Definition | undefined): Body | undefined {
  return definition && isKind(definition, "function")
    ? bodyOf({ node: definition.declaration, scope: definition.scope })
    : undefined;
}

/** What a `contextInit` returns is an error if it cannot be a context. */
function isError(result: Term, { node: body, scope }: Body): boolean {
  const { file } = scope;
  if (result.kind === "reference") {
    const definition = definitionOf(scope, result);
    if (!definition || !isKind(definition, "variable") || !definition.declaration.type) return false;
    return isErrorType({ node: definition.declaration.type, scope: definition.scope });
  }
  if (result.kind !== "variable") return /^error\b/.test(file.textOf(result));
  const { name, type } = result.variable;
  const test = /\bif[\s(]+(\w+)\s+is\s+(?:error|[\w:]*Error)[\s)]*\{[^{}]*$/.exec(
    file.text.slice(body.start, result.start),
  );
  return test?.[1] === name.text || (type !== undefined && !flatMembers({ node: type, scope }).some(admitsContext));
}

/** A dependency that cannot be read may have its own name for it. */
function admitsContext({ node, scope }: Scoped<TypeNode>): boolean {
  if (node.kind !== "reference") return node.kind === "object" || /^(?:any|var)$/.test(scope.file.textOf(node));
  if (names(scope, node, GRAPHQL, "Context")) return true;
  const definition = definitionOf(scope, node);
  if (!definition) return !/^ballerinax?\//.test(moduleIdOf(scope, node) ?? "");
  return isKind(definition, "type") && definition.declaration.type.kind === "object";
}
