// Runs every rule on a document.
import {
  type ASTVisitor,
  type DocumentNode,
  type ExecutableDefinitionNode,
  getEnterLeaveForKind,
  isExecutableDefinitionNode,
  Kind,
  type OperationDefinitionNode,
  TypeInfo,
  ValidationContext,
  visit,
  visitInParallel,
  visitWithTypeInfo,
} from "graphql";
import { ASTValidationContext } from "graphql/validation/ValidationContext";
import { remembered } from "../project/caches/remembered";
import type { Fault } from "./fault";
import type { ParsedDocument } from "./parse";
import { fittingArguments } from "./rules/arguments";
import { isLocalField } from "./rules/clientOnly";
import { distinctAnswers, knownFields, knownRoots, oneSubscribedField } from "./rules/fields";
import { learning } from "./rules/learning";
import { withinLimits } from "./rules/limits";
import { knownDirectives, knownFragments, knownTypes } from "./rules/names";
import type { Rule } from "./rules/rule";
import { STANDARD_DOCUMENT_RULES, STANDARD_OPERATION_RULES, STANDARD_REQUEST_RULES } from "./rules/standard";
import { declaredVariables, fittingVariables } from "./rules/variables";
import type { Facts } from "./schemas/facts";
import type { Served } from "./schemas/served";

export interface Validation {
  faults: Fault[];
  /** How many of its fields the schema has, which tells the nearest of several schemas. */
  knownFieldCount: number;
  facts: Facts;
}

const REQUEST_RULES = [...STANDARD_DOCUMENT_RULES, ...STANDARD_REQUEST_RULES, knownFragments];
const OPERATION_RULES = [
  ...STANDARD_OPERATION_RULES,
  knownRoots,
  oneSubscribedField,
  knownFields,
  knownTypes,
  knownDirectives,
  distinctAnswers,
  fittingArguments,
  declaredVariables,
  fittingVariables,
  withinLimits,
];
export const MAX_FAULTS = 100;

/** What is wrong whatever the schema is, and whichever operation is run. */
const ownFaults = new WeakMap<ParsedDocument, Fault[]>();

/** Like Ballerina's engine, this passes over the operations that are not run. With none chosen, it takes all. */
export function validateDocument(
  document: ParsedDocument,
  served: Served,
  chosen: ExecutableDefinitionNode | undefined,
): Validation {
  const { ast, fileEnd } = document;
  const common = remembered(ownFaults, document, () =>
    run(document, served, ast, fileEnd === undefined ? REQUEST_RULES : STANDARD_DOCUMENT_RULES),
  );
  let knownFieldCount = 0;
  const countFields: Rule = ({ graphql }) => ({
    Field() {
      if (graphql.getFieldDef()) knownFieldCount++;
    },
  });
  const facts: Facts = new Map();
  const definitions = chosen ? withFragments(ast, chosen) : ast.definitions.filter(isExecutableDefinitionNode);
  const faults = run(document, served, { ...ast, definitions }, [...OPERATION_RULES, countFields, learning(facts)]);
  return { faults: [...common, ...faults].slice(0, MAX_FAULTS), knownFieldCount, facts };
}

/** The definition, and then each fragment that it needs. */
export function withFragments(ast: DocumentNode, definition: ExecutableDefinitionNode): ExecutableDefinitionNode[] {
  const fragments = remembered(spreadFinders, ast, () => new ASTValidationContext(ast, () => undefined));
  // It reads only the selections, which a fragment has too.
  const needed = fragments.getRecursivelyReferencedFragments(definition as OperationDefinitionNode);
  return [...new Set([definition, ...needed])];
}

const spreadFinders = new WeakMap<DocumentNode, ASTValidationContext>();

function run({ holes, fileEnd }: ParsedDocument, served: Served, ast: DocumentNode, rules: Rule[]): Fault[] {
  const faults: Fault[] = [];
  const report = (fault: Fault): void => {
    if (!holes.touch(fault.span) && faults.length < MAX_FAULTS) faults.push(fault);
  };
  const types = new TypeInfo(served.schema);
  const graphql = new ValidationContext(served.schema, ast, types, () => undefined);
  const visitors = rules.map((rule) => rule({ served, holes, fileEnd, graphql, report }));
  const visitor = visitWithTypeInfo(types, visitInParallel(visitors));
  visit(ast, fileEnd === undefined ? visitor : withoutLocalFields(visitor));
  return faults;
}

function withoutLocalFields(visitor: ASTVisitor): ASTVisitor {
  const { enter, leave } = getEnterLeaveForKind(visitor, Kind.FIELD);
  return {
    ...visitor,
    Field: { enter: (node, ...rest) => (isLocalField(node) ? false : (enter?.(node, ...rest) as unknown)), leave },
  };
}
