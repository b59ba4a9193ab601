// The calls of a package that give a `graphql:Client` a document.
import type { Scope } from "../../project/module";
import { definitionOf, GRAPHQL, names } from "../../project/resolve";
import { flatMembers, type Scoped } from "../../project/types";
import type { Call, Code, Construction, MethodCall, Term, Variable } from "../../syntax/bodies/model";
import type { Name, TypeNode } from "../../syntax/summary";
import { mayCallClient } from "./clue";
import type { DocumentText } from "../documentText";
import { documentTextOf } from "./assembleText";
import { argumentOf, type Followed, textOf, type Values } from "../../project/values";

export interface Sender {
  scope: Scope;
  method: Name;
  url: string | undefined;
}

export interface ClientCall extends Sender {
  invocation: MethodCall;
  /** The local variable that is given its result, and nothing else. */
  holder: Variable | undefined;
  document: DocumentText;
  documentArgument: Term;
  variables: Term | undefined;
  operation: OperationChoice;
  /** What the answer is bound to. */
  target: TypeNode | undefined;
  /** A syntax error in its function may hide part of what it is given. */
  isNearSyntaxError: boolean;
}

type OperationChoice = { kind: "absent" | "unknown" } | { kind: "named"; name: string; argument: Term };

const MAX_ORIGINS = 100;

/** The senders are the calls whose documents only running the program would tell. */
export function clientCallsOf(values: Values): (ClientCall | Sender)[] {
  return values.scopes
    .filter(mayCallClient)
    .flatMap((scope) =>
      scope.file.bodies
        .codeWith("execute")
        .flatMap((code) =>
          code.calls.filter(isExecution).flatMap((call) => asClientCall(values, scope, code, call) ?? []),
        ),
    );
}

/** Whatever the client's type. */
export function isExecution(call: Call | Construction): call is MethodCall {
  return call.kind === "method call" && call.isRemote && /^execute(WithType)?$/.test(call.method.text);
}

function asClientCall(values: Values, scope: Scope, code: Code, call: MethodCall): ClientCall | Sender | undefined {
  const client = values.follow({ node: call.receiver, scope });
  const documentArgument = argumentOf(call.arguments, 0, "document");
  if (!typesOf(client).some(isClientType)) return undefined;
  const sender = { scope, method: call.method, url: urlOf(values, client) };
  const document = documentArgument && documentTextOf(values, { node: documentArgument, scope });
  if (!document) return sender;
  const targetType = argumentOf(call.arguments, 4, "targetType");
  return {
    ...sender,
    invocation: call,
    holder: code.variables.find(({ value }) => value === call),
    document,
    documentArgument,
    variables: argumentOf(call.arguments, 1, "variables"),
    operation: choiceOf(values, scope, argumentOf(call.arguments, 2, "operationName")),
    target: targetType ? (targetType.kind === "reference" ? targetType : undefined) : call.resultType,
    isNearSyntaxError: code.isBroken,
  };
}

function typesOf({ node, scope, types }: Followed): Scoped<TypeNode>[] {
  if (node.kind === "new" && node.type) return [...types, { node: node.type, scope }];
  const callee =
    node.kind === "call" && node.callee.kind === "reference" ? definitionOf(scope, node.callee) : undefined;
  if (callee?.declaration.kind !== "function" || !callee.declaration.returnType) return types;
  return [...types, { node: callee.declaration.returnType, scope: callee.scope }];
}

function isClientType(type: Scoped<TypeNode>): boolean {
  const isClient = ({ node, scope }: Scoped<TypeNode>): boolean => names(scope, node, GRAPHQL, "Client");
  return isClient(type) || flatMembers(type).some(isClient);
}

/** A client that is a parameter has the URL that all its callers agree on. */
function urlOf(values: Values, client: Followed): string | undefined {
  const urls = new Set<unknown>();
  const seen = new Set<unknown>();
  const origins = [client];
  for (const origin of origins) {
    const { node, scope } = origin;
    const identity = node.kind === "variable" ? node.variable : node;
    if (seen.has(identity)) continue;
    seen.add(identity);
    const passed = seen.size <= MAX_ORIGINS ? values.argumentsFor(origin) : undefined;
    const argument = node.kind === "new" ? argumentOf(node.arguments, 0, "serviceUrl") : undefined;
    if (passed) for (const one of passed) origins.push(values.follow(one));
    else urls.add(argument && values.settingOf({ node: argument, scope }));
  }
  const [url] = urls;
  return urls.size === 1 && typeof url === "string" ? url : undefined;
}

function choiceOf(values: Values, from: Scope, argument: Term | undefined): OperationChoice {
  if (!argument) return { kind: "absent" };
  const { node, scope, isDefault } = values.follow({ node: argument, scope: from });
  if (isDefault) return { kind: "unknown" };
  if (node.kind === "text") return { kind: "named", name: textOf({ node, scope }), argument };
  return { kind: node.kind === "nil" ? "absent" : "unknown" };
}
