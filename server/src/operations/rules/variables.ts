// Variables: each is declared, is used, and fits where it is used.
import {
  getNamedType,
  getNullableType,
  type GraphQLType,
  isInputObjectType,
  isInputType,
  isListType,
  isTypeSubTypeOf,
  Kind,
  type OperationDefinitionNode,
  typeFromAST,
  type VariableNode,
} from "graphql";
import { spanOf } from "../fault";
import { type Rule, type RuleContext, unknownName } from "./rule";

export const declaredVariables: Rule = (context) => ({
  OperationDefinition(operation) {
    const { holes, graphql, report } = context;
    const definitions = operation.variableDefinitions ?? [];
    const declared = new Set(definitions.map(({ variable }) => variable.name.value));
    const uses = graphql.getRecursiveVariableUsages(operation).map(({ node }) => node.name);
    const used = new Set(uses.map(({ value }) => value));
    for (const name of holes.mayDeclareVariables(operation) ? [] : uses.filter(({ value }) => !declared.has(value))) {
      const sentence = `The operation declares no variable \`$${name.value}\`.`;
      const fault = unknownName(name, sentence, [...declared], " Declare it after the operation's name.");
      // A misspelt use is one mistake, so the declaration is not reported as unused too.
      if (fault.suggestions?.[0] !== undefined) used.add(fault.suggestions[0]);
      report({ ...fault, operation });
    }
    for (const { variable } of holes.mayUseAnything || lacksFragment(context, operation) ? [] : definitions) {
      const message = `\`$${variable.name.value}\` is never used, which GraphQL does not allow. Use it, or remove it.`;
      if (!used.has(variable.name.value)) report({ span: spanOf(variable), message });
    }
  },
});

/** A fragment that cannot be seen could use any variable. */
function lacksFragment({ graphql }: RuleContext, operation: OperationDefinitionNode): boolean {
  return [operation, ...graphql.getRecursivelyReferencedFragments(operation)]
    .flatMap(({ selectionSet }) => graphql.getFragmentSpreads(selectionSet))
    .some(({ name }) => !graphql.getFragment(name.value));
}

export const fittingVariables: Rule = (context) => {
  const { served, graphql } = context;
  const comparedStrictly = new Set<VariableNode>();
  return {
    Variable(node) {
      // Ballerina's engine compares the types only on root fields and directives. Deeper down, it looks at the value.
      const parent = graphql.getParentType();
      const isOnRoot = parent === served.schema.getQueryType() || parent === served.schema.getMutationType();
      if (!served.model || isOnRoot || graphql.getDirective()) comparedStrictly.add(node);
    },
    Document: {
      leave({ definitions }) {
        for (const one of definitions)
          if (one.kind === Kind.OPERATION_DEFINITION) checkUses(context, one, comparedStrictly);
      },
    },
  };
};

function checkUses(
  { served: { schema }, graphql, report }: RuleContext,
  operation: OperationDefinitionNode,
  comparedStrictly: Set<VariableNode>,
): void {
  const definitions = new Map(operation.variableDefinitions?.map((one) => [one.variable.name.value, one]));
  for (const { node, type: wanted, defaultValue } of graphql.getRecursiveVariableUsages(operation)) {
    const definition = definitions.get(node.name.value);
    const type = definition && typeFromAST(schema, definition.type);
    if (!wanted || !isInputType(type)) continue;
    const hasDefault = defaultValue !== undefined || definition?.defaultValue !== undefined;
    if (isTypeSubTypeOf(schema, type, hasDefault ? getNullableType(wanted) : wanted)) continue;
    if (!comparedStrictly.has(node) && mayShareValues(type, wanted)) continue;
    const message = `\`$${node.name.value}\` is of type \`${String(type)}\`, and \`${String(wanted)}\` is needed here. Declare it as that.`;
    report({ span: spanOf(node), message, operation });
  }
}

function mayShareValues(a: GraphQLType, b: GraphQLType): boolean {
  const [one, other] = [a, b].map(jsonKindOf);
  return one === other || one === "ID" || other === "ID";
}

function jsonKindOf(type: GraphQLType): string {
  if (isListType(getNullableType(type))) return "list";
  const named = getNamedType(type);
  if (isInputObjectType(named)) return "object";
  if (["Int", "Float", "Decimal"].includes(named.name)) return "number";
  return named.name === "Boolean" || named.name === "ID" ? named.name : "string";
}
