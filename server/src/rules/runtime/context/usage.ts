// What one body does with the context. It is kept until the body is edited, so an edit reads no other body again.
import { evaluate } from "../../../project/constants";
import { memoise } from "../../../project/caches/memo";
import type { Scope } from "../../../project/module";
import { names } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import { argumentOf, textOf, type Values } from "../../../project/values";
import type { Code, MethodCall, Routine, Term, Use, Variable } from "../../../syntax/bodies/model";
import type { Parameter, Reference, Signature, Span } from "../../../syntax/summary";

const DATALOADER = "ballerina/graphql.dataloader";
/** How far from a call to look for its operator. */
const NEARBY = 40;

export interface Usage {
  calls: ContextCall[];
  handovers: Handover[];
  /** It is stored, or goes where it cannot be followed. */
  escapes: boolean;
}

/** A call of one of the context's methods. */
export interface ContextCall {
  method: string;
  /** Absent if it is computed or configurable. */
  key: Key | undefined;
  /** The parameter that is the key, in a helper that is told which to use. */
  keyParameter: { name: string; position: number } | undefined;
  /** The code carries on without the key: it traps the panic, or tests the result and cannot return an error. */
  isOptional: boolean;
  /** What is called on the loader that it gives. Absent if that may be any loader, or go to other code. */
  loaderCalls: LoaderCall[] | undefined;
}

export interface Key {
  text: string;
  isLiteral: boolean;
  at: Spot;
}

export interface LoaderCall {
  method: string;
  enclosure: Routine;
  at: Spot;
}

/** A call that passes the context on. */
export interface Handover {
  /** A function, or the name of a method of `self`. */
  callee: Reference | string;
  position: number;
  name: string | undefined;
  arguments: { name: string | undefined; key: Key | undefined }[];
  at: Spot;
}

/** A span that is counted from the start of its body, and so stays right while other code is edited. */
interface Spot {
  body: Scoped<Span>;
  from: number;
  to: number;
}

export function spanAt({ body: { node, scope }, from, to }: Spot): Scoped<Span> {
  return { node: { start: node.start + from, end: node.start + to }, scope };
}

export interface Body extends Scoped<Span> {
  /** The methods of a service object share one. */
  code: Code;
  parameters: Variable[];
  /** It may return an error. */
  mayFail: boolean;
}

/** A parameter that is given the context. */
export interface Holder extends Scoped<Signature> {
  parameter: Parameter;
}

interface Draft {
  holder: Holder;
  values: Values;
  text: string;
  /** When `text` was last compared. */
  fileText: string;
}

const drafts = new WeakMap<Parameter, Draft>();

const usageInDraft = memoise(({ holder, values }: Draft): Usage | undefined => {
  const body = bodyOf(holder);
  const variable = body?.parameters[holder.node.parameters.indexOf(holder.parameter)];
  return body && variable && usageOf(variable.uses, body, values);
});

/** Nothing if the body cannot be read. */
export function usageBy(holder: Holder, values: Values): Usage | undefined {
  const { node, scope, parameter } = holder;
  const { file } = scope;
  let draft = drafts.get(parameter);
  if (draft?.fileText !== file.text || draft.holder.scope !== scope) {
    const text = node.body ? file.textOf(node.body) : "";
    if (draft?.text === text && draft.holder.scope === scope) [draft.text, draft.fileText] = [text, file.text];
    else drafts.set(parameter, (draft = { holder, values, text, fileText: file.text }));
  }
  const usage = usageInDraft(draft);
  // The syntax error that hides it may be outside its own text.
  if (!usage) drafts.delete(parameter);
  return usage;
}

export function bodyOf({ node: signature, scope }: Scoped<Signature>): Body | undefined {
  const { file, module } = scope;
  const node = signature.body;
  if (!node || module.options.origin === "known library") return undefined;
  const isExternal = /^=(?!>)/.test(file.text.slice(node.start, node.start + 2));
  const code = isExternal ? undefined : file.bodies.codeAt(signature);
  if (!code || code.isBroken) return undefined;
  const parameters = signature.parameters.flatMap(
    ({ name }) => code.variables.find((variable) => variable.name.start === name.start) ?? [],
  );
  const { returnType } = signature;
  const mayFail = !!returnType && /error/i.test(file.textOf(returnType));
  return parameters.length === signature.parameters.length ? { node, scope, code, parameters, mayFail } : undefined;
}

export function usageOf(uses: Use[], body: Body, values: Values): Usage {
  const usage: Usage = { calls: [], handovers: [], escapes: false };
  for (const use of uses) {
    const handover = use.kind === "argument" && handoverOf(use, body);
    if (use.kind === "receiver") usage.calls.push(contextCallOf(use.call, body, values));
    else if (handover) usage.handovers.push(handover);
    else usage.escapes = true;
  }
  return usage;
}

function handoverOf({ call, name, position }: Use & { kind: "argument" }, body: Body): Handover | undefined {
  if (call.kind === "new" || !call.arguments) return undefined;
  // The `self` of an object that the body itself makes is not in the summary.
  const isOwn = (receiver: Term): boolean =>
    receiver.kind === "self" && !(receiver.braces && covers(body.node, receiver.braces));
  const callee = call.kind === "call" ? call.callee : isOwn(call.receiver) && call.method.text;
  if (!callee || (typeof callee !== "string" && callee.kind !== "reference")) return undefined;
  const given = call.arguments.map((argument) => ({ name: argument.name, key: keyOf(argument.value, body) }));
  return { callee, name, position, arguments: given, at: spotOf(call, body) };
}

function contextCallOf(call: MethodCall, body: Body, values: Values): ContextCall {
  const method = call.method.text;
  const argument = argumentOf(call.arguments, 0, "key");
  const variable = argument?.kind === "variable" ? argument.variable : undefined;
  const position = variable ? body.parameters.indexOf(variable) : -1;
  const isFresh = method === "registerDataLoader" && registersFreshLoader(call, body.scope, values);
  return {
    method,
    key: argument && keyOf(argument, body),
    keyParameter: variable && position >= 0 ? { name: variable.name.text, position } : undefined,
    isOptional: method === "getDataLoader" ? isTrapped(call, body) : !body.mayFail && isTested(call, body),
    loaderCalls: method === "getDataLoader" ? callsOnResult(call, body) : isFresh ? [] : undefined,
  };
}

function isTrapped({ start }: MethodCall, { scope: { file } }: Body): boolean {
  return /\btrap[\s(]+$/.test(file.text.slice(Math.max(0, start - NEARBY), start));
}

function isTested(call: MethodCall, { code, scope: { file } }: Body): boolean {
  const uses = code.variables.find(({ value }) => value === call)?.uses ?? [];
  return [call, ...uses].some(({ end }) => /^\s+!?is\b/.test(file.text.slice(end, end + NEARBY)));
}

function keyOf(term: Term, body: Body): Key | undefined {
  const text = keyTextOf(term, body);
  return text === undefined ? undefined : { text, isLiteral: term.kind === "text", at: spotOf(term, body) };
}

/** A literal or a constant, by itself or through the body's own variables. */
export function keyTextOf(start: Term, { node: body, scope }: Scoped<Span>): string | undefined {
  let term: Term | undefined = start;
  const seen = new Set<Term>();
  while (term?.kind === "variable" && covers(body, term.variable.name) && !seen.has(term)) {
    seen.add(term);
    term = term.variable.value;
  }
  if (term?.kind === "template" && term.parts.length === 1) term = term.parts[0];
  if (term?.kind === "text") return textOf({ node: term, scope });
  const value = term?.kind === "reference" ? evaluate(scope, term) : undefined;
  return value?.kind === "string" ? value.value : undefined;
}

function callsOnResult(result: MethodCall, body: Body): LoaderCall[] | undefined {
  const { calls, variables } = body.code;
  const loaderCall = ({ method, enclosure }: MethodCall): LoaderCall => ({
    method: method.text,
    enclosure,
    at: spotOf(method, body),
  });
  const chained = calls.find((call) => call.kind === "method call" && call.receiver === result);
  if (chained?.kind === "method call") return [loaderCall(chained)];
  const uses = variables.find(({ value }) => value === result)?.uses;
  return uses?.every((use) => use.kind === "receiver") ? uses.map(({ call }) => loaderCall(call)) : undefined;
}

/** A `DefaultDataLoader` that no other code has. */
function registersFreshLoader(call: MethodCall, scope: Scope, values: Values): boolean {
  const argument = argumentOf(call.arguments, 1, "dataloader");
  if (!argument) return false;
  const { node, types, uses, isShared } = values.follow({ node: argument, scope });
  if (node.kind !== "new" || isShared || uses.some(({ length }) => length > 1)) return false;
  return names(scope, node.type ?? types.at(-1)?.node, DATALOADER, "DefaultDataLoader");
}

function spotOf({ start, end }: Span, { node, scope }: Body): Spot {
  return { body: { node, scope }, from: start - node.start, to: end - node.start };
}
