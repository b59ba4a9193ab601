// Runs every rule on a document.
import {
  type DocumentNode,
  Kind,
  type OperationDefinitionNode,
  TypeInfo,
  ValidationContext,
  visit,
  visitInParallel,
  visitWithTypeInfo,
} from "graphql";
import type { Fault } from "./fault";
import type { ParsedDocument } from "./parse";
import { fittingArguments } from "./rules/arguments";
import { distinctAnswers, knownFields, knownRoots } from "./rules/fields";
import { knownDirectives, knownFragments, knownTypes } from "./rules/names";
import type { Rule } from "./rules/rule";
import { STANDARD_DOCUMENT_RULES, STANDARD_OPERATION_RULES } from "./rules/standard";
import { declaredVariables, fittingVariables } from "./rules/variables";
import type { Served } from "./served";

export interface Validation {
  faults: Fault[];
  /** How many of its fields the schema has, which tells the nearest of several schemas. */
  knownFieldCount: number;
}

const DOCUMENT_RULES = [...STANDARD_DOCUMENT_RULES, knownFragments];
const OPERATION_RULES = [
  ...STANDARD_OPERATION_RULES,
  knownRoots,
  knownFields,
  knownTypes,
  knownDirectives,
  distinctAnswers,
  fittingArguments,
  declaredVariables,
  fittingVariables,
];
const MAX_FAULTS = 100;

/** Like Ballerina's engine, this passes over the operations that are not run. With none chosen, it takes all. */
export function validateDocument(
  { ast, holes }: ParsedDocument,
  served: Served,
  operation: OperationDefinitionNode | undefined,
): Validation {
  const validation: Validation = { faults: [], knownFieldCount: 0 };
  const report = (fault: Fault): void => {
    if (!holes.touch(fault.span) && validation.faults.length < MAX_FAULTS) validation.faults.push(fault);
  };
  const run = (document: DocumentNode, rules: Rule[]): ValidationContext => {
    const types = new TypeInfo(served.schema);
    const graphql = new ValidationContext(served.schema, document, types, () => undefined);
    const visitors = rules.map((rule) => rule({ served, holes, graphql, report }));
    visit(document, visitWithTypeInfo(types, visitInParallel(visitors)));
    return graphql;
  };
  const countFields: Rule = ({ graphql }) => ({
    Field() {
      if (graphql.getFieldDef()) validation.knownFieldCount++;
    },
  });

  const whole = run(ast, DOCUMENT_RULES);
  const definitions = operation
    ? [operation, ...whole.getRecursivelyReferencedFragments(operation)]
    : ast.definitions.filter(({ kind }) => kind === Kind.OPERATION_DEFINITION || kind === Kind.FRAGMENT_DEFINITION);
  run({ ...ast, definitions }, [...OPERATION_RULES, countFields]);
  return validation;
}
