// A tree, as the calls and values that client operations need.
import { readName } from "../read/names";
import { spanOf, type Source } from "../read/source";
import { readOptionalType } from "../read/types";
import type { TypeNode } from "../summary";
import type { Syntax } from "../tree/syntax";
import type { Call, FileCode, Term } from "./model";
import { LocalNames } from "./names";
import { TermReader, TRANSPARENT, unknown } from "./terms";

const WITHOUT_CODE = new Set(["import_declaration", "type_definition", "enum_declaration"]);
const FUNCTIONS = new Set(["function_definition", "method_definition", "anonymous_function", "arrow_function"]);

export function noCode(): FileCode {
  return {
    executions: [],
    attachments: [],
    invocations: new Map(),
    assignments: new Map(),
  };
}

export function readCode(root: Syntax, source: Source): FileCode {
  const code = noCode();
  for (const declaration of root.parts) if (!WITHOUT_CODE.has(declaration.type)) readInto(code, source, declaration);
  return code;
}

/** An expression outside any function, which has no locals to follow. */
export function readTerm(source: Source, expression: Syntax): Term {
  return new TermReader(source, new LocalNames(source, expression), () => false).read(expression);
}

function readInto(code: FileCode, source: Source, declaration: Syntax): void {
  source.checkClock();
  const names = new LocalNames(source, declaration);
  const terms = new TermReader(source, names, (use) => isArgumentOfExecution(source, use));
  const readCall = (call: Syntax, receiver: string): Call => ({
    receiver: terms.read(call.field(receiver)),
    method: readName(source, call.field("method")),
    arguments: terms.readArguments(call),
    resultType: resultTypeOf(source, names, call),
    enclosure: spanOf(call.ancestors.findLast(({ type }) => FUNCTIONS.has(type)) ?? declaration),
  });

  for (const call of names.calls) {
    if (isExecution(source, call)) code.executions.push(readCall(call, "client"));
    else if (call.type === "method_call" && methodOf(source, call) === "attach") {
      code.attachments.push(readCall(call, "object"));
    } else if (call.type === "function_call" && call.field("function").type === "identifier") {
      append(code.invocations, readName(source, call.field("function")).text, terms.readArguments(call));
    }
  }
  for (const { name, target, value } of names.outerAssignments) {
    append(code.assignments, name, value ? terms.read(value) : unknown(target));
  }
  terms.finish();
}

function append<Value>(lists: Map<string, Value[]>, name: string, value: Value): void {
  const list = lists.get(name);
  if (list) list.push(value);
  else lists.set(name, [value]);
}

function methodOf(source: Source, call: Syntax): string {
  return readName(source, call.field("method")).text;
}

function isExecution(source: Source, node: Syntax | undefined): boolean {
  return node?.type === "remote_call" && /^execute(WithType)?$/.test(methodOf(source, node));
}

function isArgumentOfExecution(source: Source, { parent }: Syntax): boolean {
  const list = parent?.type === "named_argument" ? parent.parent : parent;
  return list?.type === "arguments" && isExecution(source, list.parent);
}

/** The type that the compiler infers a `typedesc` argument from. */
function resultTypeOf(source: Source, names: LocalNames, call: Syntax): TypeNode | undefined {
  const { ancestors } = call;
  const taker = ancestors.find(({ type }) => !TRANSPARENT.has(type));
  let declarer: Syntax | undefined;
  switch (taker?.type) {
    case "variable_declaration":
    case "module_variable_declaration":
    case "let_binding":
    case "object_field":
    case "cast_expression":
      declarer = taker;
      break;
    case "assignment_statement":
      declarer = names.bindingOf(taker.field("left"))?.declarer;
      break;
    case "return_statement":
    case "expression_body":
      declarer = ancestors.find(({ type }) => FUNCTIONS.has(type) || type === "worker_declaration");
      declarer = declarer?.optionalField("returns");
  }
  return declarer && readOptionalType(source, declarer);
}
