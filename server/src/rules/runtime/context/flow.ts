// Follows the context of a service's requests through all the code that gets it.
import { findAnnotation } from "../../../project/annotations";
import { type Definition, isKind, type Scope } from "../../../project/module";
import { perText } from "../../../project/perText";
import { remembered } from "../../../project/remembered";
import { definitionOf, GRAPHQL, names } from "../../../project/resolve";
import type { SourceFile } from "../../../project/sourceFile";
import { covers } from "../../../project/spans";
import { flatMembers, type Scoped } from "../../../project/types";
import type { Values } from "../../../project/values";
import type { Walk } from "../../../schema/walk";
import type { Code, MethodCall, Routine, Term, Use, Variable } from "../../../syntax/bodies/model";
import type { Annotation, Signature, TypeNode } from "../../../syntax/summary";
import { type Entries, entriesOf } from "./entries";

/** A call of one of the context's methods. */
export interface ContextCall extends Scoped<MethodCall> {
  code: Code;
}

export interface Flow extends Entries {
  walk: Walk;
  calls: ContextCall[];
  /** If not, the context may reach code that cannot be read, which may do anything with it. */
  isWhole: boolean;
  hasContextInit: boolean;
}

/** The code of a function or a method. */
interface Body {
  code: Code;
  scope: Scope;
  /** Its own. The methods of a service object share one `Code`. */
  parameters: Variable[];
}

export function flowOf(walk: Walk, values: Values): Flow {
  const entries = entriesOf(walk);
  const follower = new Follower(values);
  const hasContextInit = follower.startFromConfig(serviceConfigOf(walk));
  for (const method of entries.methods) follower.startFromMethod(method);
  follower.run();
  return { ...entries, walk, calls: follower.calls, isWhole: entries.areAllKnown && follower.isWhole, hasContextInit };
}

export function serviceConfigOf({ service: { declaration, scope } }: Walk): Scoped<Annotation | undefined> {
  return { node: findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig"), scope };
}

/** Through aliases and unions. */
export function mayBeContext({ node, scope }: Scoped<TypeNode | undefined>): boolean {
  if (names(scope, node, GRAPHQL, "Context")) return true;
  return !!node && flatMembers({ node, scope }).some((one) => names(one.scope, one.node, GRAPHQL, "Context"));
}

class Follower {
  readonly calls: ContextCall[] = [];
  isWhole = true;
  /** The variables that hold the context. Both maps grow while they are gone through, so nothing recurses. */
  private readonly holders = new Map<Variable, Body>();
  /** The functions whose result is the context. */
  private readonly makers = new Map<Routine, Body>();
  /** The holders that a maker returns, which is the one way in which they may be passed out. */
  private readonly made = new Set<Variable>();

  constructor(private readonly values: Values) {}

  /** Gives whether there is, or may be, a `contextInit`. */
  startFromConfig({ node: annotation, scope }: Scoped<Annotation | undefined>): boolean {
    const fields = annotation?.value?.fields ?? [];
    if (fields.every((field) => field.kind === "named" && field.name.text !== "contextInit")) return false;
    const config = annotation?.value && scope.file.bodies.termAt(annotation.value);
    const setting = config?.kind === "mapping" && config.fields.find(({ name }) => name.text === "contextInit");
    if (setting) this.addMaker({ node: setting.value, scope });
    else this.isWhole = false;
    return true;
  }

  startFromMethod(method: Scoped<Signature>): void {
    const body = bodyOf(method);
    this.isWhole &&= body !== undefined;
    for (const parameter of body?.parameters ?? []) {
      if (body && mayBeContext({ node: parameter.type, scope: body.scope })) this.holders.set(parameter, body);
    }
  }

  run(): void {
    for (const [{ returns }, body] of this.makers) for (const term of returns) this.traceBack(term, body);
    for (const [variable, body] of this.holders) for (const use of variable.uses) this.follow(use, variable, body);
  }

  private addMaker(start: Scoped<Term>): void {
    const { node, scope } = this.values.follow(start);
    const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
    const code = node.kind === "function" ? scope.file.bodies.codeAt(node) : undefined;
    const body = code && !code.isBroken ? { code, scope, parameters: [] } : bodyOfFunction(definition);
    if (body) this.makers.set(node.kind === "function" ? node.routine : body.code, body);
    else this.isWhole = false;
  }

  /** Finds where a maker's result comes from. It may be an error instead of a context. */
  private traceBack(result: Term, body: Body): void {
    const { scope } = body;
    let term: Term | undefined = result;
    if (term.kind === "variable") {
      const { variable }: { variable: Variable } = term;
      if (variable.type && !mayBeContext({ node: variable.type, scope })) return;
      this.holders.set(variable, body);
      this.made.add(variable);
      term = variable.value;
    }
    if (term?.kind === "call") this.addMaker({ node: term.callee, scope });
    // Older releases let the constructor take attributes.
    else if (term?.kind === "new") this.isWhole &&= term.arguments?.length === 0;
    else this.isWhole &&= term !== undefined && /^error\b/.test(scope.file.textOf(term));
  }

  private follow(use: Use, holder: Variable, body: Body): void {
    if (use.kind === "receiver") this.calls.push({ node: use.call, scope: body.scope, code: body.code });
    else if (use.kind === "argument") {
      const callee = calleeOf(use, body.scope);
      const parameter = callee?.parameters.find(({ name }, position) =>
        use.name === undefined ? position === use.position : name.text === use.name,
      );
      if (callee && parameter) remembered(this.holders, parameter, () => callee);
      else this.isWhole = false;
    } else this.isWhole &&= use.kind === "returned" && this.made.has(holder) && this.isInMaker(use, body);
  }

  private isInMaker(use: Use, { code }: Body): boolean {
    return [...this.makers].some(
      ([{ returns }, body]) => body.code === code && returns.some((one) => covers(one, use)),
    );
  }
}

/** A function, or a method that is called on `self`. */
function calleeOf({ call }: Use & { kind: "argument" }, scope: Scope): Body | undefined {
  if (call.kind === "new" || !call.arguments) return undefined;
  if (call.kind === "call") {
    return call.callee.kind === "reference" ? bodyOfFunction(definitionOf(scope, call.callee)) : undefined;
  }
  if (call.receiver.kind !== "self") return undefined;
  const { braces } = call.receiver;
  const node = scope.file.summary.declarations
    .filter((declaration) => "braces" in declaration)
    .find((one) => (braces ? one.braces.start === braces.start : covers(one.braces, call)))
    ?.methods.find(({ kind, name }) => kind === "plain" && name.text === call.method.text);
  return node && bodyOf({ node, scope });
}

function bodyOfFunction(definition: Definition | undefined): Body | undefined {
  return definition && isKind(definition, "function")
    ? bodyOf({ node: definition.declaration, scope: definition.scope })
    : undefined;
}

/** Every edit asks again for each resolver of the package, and changes one file. */
const bodiesIn = perText(() => new Map<Signature, Omit<Body, "scope"> | undefined>());

function bodyOf({ node, scope }: Scoped<Signature>): Body | undefined {
  if (scope.module.options.origin === "known library") return undefined;
  const read = remembered(bodiesIn(scope.file), node, () => readBody(node, scope.file));
  return read && { code: read.code, parameters: read.parameters, scope };
}

function readBody(signature: Signature, file: SourceFile): Omit<Body, "scope"> | undefined {
  const { body } = signature;
  const isExternal = !body || /^=(?!>)/.test(file.text.slice(body.start, body.start + 2));
  const code = isExternal ? undefined : file.bodies.codeAt(signature);
  if (!code || code.isBroken) return undefined;
  const parameters = signature.parameters.flatMap(
    ({ name }) => code.variables.find((variable) => variable.name.start === name.start) ?? [],
  );
  return parameters.length === signature.parameters.length ? { code, parameters } : undefined;
}
