// Which fields an answer has, for one type. Those of a union or an interface are what any of its types has.
import {
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLCompositeType,
  isAbstractType,
  isUnionType,
  Kind,
  type NamedTypeNode,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValueNode,
} from "graphql";
import type { Input } from "../../inputs";
import type { ParsedDocument } from "../../parse";
import type { Served } from "../../schemas/served";

export interface Selected {
  /** By the name that each has in the answer. */
  fields: Map<string, SelectedField>;
  /** False if an interpolated part may select others, or leave some out. */
  isComplete: boolean;
}

interface SelectedField {
  nodes: [FieldNode, ...FieldNode[]];
  /** `@skip` or `@include` decides at run time whether it is there. */
  isConditional: boolean;
  /** The nodes that no condition is over. */
  unconditional: FieldNode[];
}

type Presence = "always" | "never" | "conditional";

export class Selections {
  private readonly fragments: Map<string, FragmentDefinitionNode>;

  constructor(
    private readonly served: Served,
    private readonly document: ParsedDocument,
    private readonly operation: OperationDefinitionNode,
    private readonly variables: Input<unknown>,
  ) {
    const fragments = document.ast.definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
    this.fragments = new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
  }

  of(type: GraphQLCompositeType, sets: SelectionSetNode[]): Selected {
    const { holes } = this.document;
    const selected: Selected = { fields: new Map(), isComplete: sets.length > 0 };
    const waiting = sets.map((set) => ({ set, isConditional: false }));
    const spreads = new Map<SelectionSetNode, number>();
    for (const outer of waiting) {
      for (const selection of outer.set.selections) {
        const presence = this.presenceOf(selection);
        if (presence === "never") continue;
        const isConditional = outer.isConditional || presence === "conditional";
        if (selection.directives?.some((directive) => holes.areIn(directive))) selected.isComplete = false;

        if (selection.kind === Kind.FIELD) {
          if (holes.areIn(selection.name) || holes.areIn(selection.alias)) selected.isComplete = false;
          else add(selected, selection, isConditional);
          continue;
        }
        const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : this.fragments.get(selection.name.value);
        if (!fragment || holes.areIn(fragment.typeCondition)) selected.isComplete = false;
        else if (this.applies(fragment.typeCondition, type)) {
          // A second spread still counts, as the other half of a condition. A third would add nothing.
          const set = fragment.selectionSet;
          const count = spreads.get(set) ?? 0;
          spreads.set(set, count + 1);
          if (count < 2) waiting.push({ set, isConditional });
        }
      }
    }
    return selected;
  }

  private applies(condition: NamedTypeNode | undefined, type: GraphQLCompositeType): boolean {
    const { schema } = this.served;
    const wanted = condition ? schema.getType(condition.name.value) : type;
    return wanted === type || (isAbstractType(wanted) && !isUnionType(type) && schema.isSubType(wanted, type));
  }

  private presenceOf({ directives = [] }: SelectionNode): Presence {
    let presence: Presence = "always";
    for (const { name, arguments: given } of directives) {
      if (name.value !== "skip" && name.value !== "include") continue;
      const condition = this.truthOf(given?.[0]?.value);
      if (condition === undefined) presence = "conditional";
      else if (condition === (name.value === "skip")) return "never";
    }
    return presence;
  }

  private truthOf(value: ValueNode | undefined): boolean | undefined {
    if (value?.kind === Kind.BOOLEAN) return value.value;
    if (value?.kind !== Kind.VARIABLE || this.variables.kind !== "object") return undefined;
    const given = this.variables.fields.find(({ name }) => name === value.name.value)?.value;
    if (given) return given.kind === "boolean" ? given.text === "true" : undefined;
    const definition = this.operation.variableDefinitions?.find(
      ({ variable }) => variable.name.value === value.name.value,
    );
    return this.variables.isComplete ? this.truthOf(definition?.defaultValue) : undefined;
  }
}

/** A field that is selected twice under conditions may well be there either way. */
function add({ fields }: Selected, node: FieldNode, isConditional: boolean): void {
  const key = (node.alias ?? node.name).value;
  const known = fields.get(key);
  if (!known) fields.set(key, { nodes: [node], isConditional, unconditional: [] });
  else {
    known.nodes.push(node);
    known.isConditional = false;
  }
  if (!isConditional) fields.get(key)?.unconditional.push(node);
}
