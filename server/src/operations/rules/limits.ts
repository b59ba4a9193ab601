// A service's limits on depth, complexity and introspection, counted as Ballerina's engine counts them.
import {
  type FragmentDefinitionNode,
  getNamedType,
  type GraphQLField,
  type GraphQLNamedType,
  isInterfaceType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
} from "graphql";
import { headOf, spanOf } from "../fault";
import { isLocalField } from "./clientOnly";
import type { Rule, RuleContext } from "./rule";

const INTROSPECTION_FIELDS = [SchemaMetaFieldDef, TypeMetaFieldDef];

export const withinLimits: Rule = (context) => {
  const { served, report } = context;
  const { maxDepth, complexity, refusesIntrospection } = served.limits ?? {};
  return {
    OperationDefinition(operation) {
      if (maxDepth === undefined && !complexity) return;
      const { depth, cost } = new Measurer(context).ofOperation(operation);
      const span = headOf(operation);
      if (maxDepth !== undefined && depth > maxDepth) {
        const message = `The service will refuse this operation: it has a depth of ${depth}, and \`maxQueryDepth\` is ${maxDepth}. Select fewer levels, or raise the limit.`;
        report({ span, message });
      }
      if (complexity && cost > complexity.max) {
        const message = `The service will refuse this operation: it has a complexity of ${cost}, and \`maxComplexity\` is ${complexity.max}. Select fewer fields, or raise the limit.`;
        report({ span, message });
      }
    },
    Field({ name }) {
      if (!refusesIntrospection || !INTROSPECTION_FIELDS.some((field) => field.name === name.value)) return;
      const message = `The service will refuse \`${name.value}\`, as it has \`introspection: false\`. Remove this field, or turn introspection on.`;
      report({ span: spanOf(name), message });
    },
  };
};

interface Size {
  depth: number;
  cost: number;
}

const NOTHING: Size = { depth: 0, cost: 0 };

/** A field counts each time that it is written, and whatever `@skip` and `@include` say. */
class Measurer {
  private readonly fragments = new Map<string, Size>();

  constructor(private readonly context: RuleContext) {}

  ofOperation(operation: OperationDefinitionNode): Size {
    this.measureFragments(operation);
    return this.ofSelections(operation.selectionSet, this.context.served.schema.getRootType(operation.operation));
  }

  /** Each once, after those that it spreads. One that spreads itself has a warning of its own. */
  private measureFragments(operation: OperationDefinitionNode): void {
    const { graphql } = this.context;
    const spreadBy = (selections: SelectionSetNode): FragmentDefinitionNode[] =>
      graphql.getFragmentSpreads(selections).flatMap(({ name }) => graphql.getFragment(name.value) ?? []);
    const waiting = spreadBy(operation.selectionSet);
    const entered = new Set<FragmentDefinitionNode>();
    for (let fragment; (fragment = waiting.at(-1));) {
      const { name, selectionSet } = fragment;
      if (!entered.has(fragment)) {
        entered.add(fragment);
        for (const next of spreadBy(selectionSet)) if (!entered.has(next)) waiting.push(next);
        continue;
      }
      waiting.pop();
      // The engine looks for the fragment's type on the spread, which has none.
      if (!this.fragments.has(name.value)) this.fragments.set(name.value, this.ofSelections(selectionSet, undefined));
    }
  }

  private ofSelections({ selections }: SelectionSetNode, parent: GraphQLNamedType | null | undefined): Size {
    return selections
      .map((selection) => this.ofSelection(selection, parent ?? undefined))
      .reduce((a, b) => ({ depth: Math.max(a.depth, b.depth), cost: a.cost + b.cost }), NOTHING);
  }

  private ofSelection(selection: SelectionNode, parent: GraphQLNamedType | undefined): Size {
    const { served, holes, fileEnd } = this.context;
    if (selection.kind === Kind.FRAGMENT_SPREAD) return this.fragments.get(selection.name.value) ?? NOTHING;
    if (selection.kind === Kind.INLINE_FRAGMENT) {
      const condition = selection.typeCondition?.name.value;
      return this.ofSelections(selection.selectionSet, condition ? served.schema.getType(condition) : parent);
    }
    const { name, selectionSet } = selection;
    if (holes.areIn(name) || (fileEnd !== undefined && isLocalField(selection))) return NOTHING;

    const { costs, defaultCost = 0 } = served.limits?.complexity ?? {};
    const field = fieldOf(parent, name.value);
    const own = (parent && costs?.get(`${parent.name}.${name.value}`)) ?? defaultCost;
    const below = selectionSet ? this.ofSelections(selectionSet, getNamedType(field?.type)) : NOTHING;
    // Where it does not know the type, the engine charges the default and looks no deeper.
    return { depth: below.depth + 1, cost: own + (field ? below.cost : 0) };
  }
}

function fieldOf(parent: GraphQLNamedType | undefined, name: string): GraphQLField<unknown, unknown> | undefined {
  if (!isObjectType(parent) && !isInterfaceType(parent)) return undefined;
  return INTROSPECTION_FIELDS.find((field) => field.name === name) ?? parent.getFields()[name];
}
