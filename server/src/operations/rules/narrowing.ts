// Ballerina's engine does not validate what a fragment selects from one member of a union or an interface.
import { type DocumentNode, type GraphQLSchema, Kind, TypeInfo, visit, visitWithTypeInfo } from "graphql";
import { covers } from "../../project/spans";
import type { Span } from "../../syntax/summary";
import { spanOf } from "../fault";

/** Those fragments, and the ones that they spread. */
export function narrowingFragmentsIn(schema: GraphQLSchema, document: DocumentNode): Span[] {
  const fragments = document.definitions.filter((one) => one.kind === Kind.FRAGMENT_DEFINITION);
  const byName = new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
  const narrowing = new Set<Span>();
  const spreads: { at: Span; fragment: Span }[] = [];
  const types = new TypeInfo(schema);
  const visitor = visitWithTypeInfo(types, {
    InlineFragment(node) {
      const { typeCondition } = node;
      if (typeCondition && typeCondition.name.value !== types.getParentType()?.name) narrowing.add(spanOf(node));
    },
    FragmentSpread(node) {
      const fragment = byName.get(node.name.value);
      if (!fragment?.loc) return;
      if (fragment.typeCondition.name.value !== types.getParentType()?.name) narrowing.add(fragment.loc);
      else spreads.push({ at: spanOf(node), fragment: fragment.loc });
    },
  });
  visit(document, visitor);
  for (const outer of narrowing) for (const { at, fragment } of spreads) if (covers(outer, at)) narrowing.add(fragment);
  return [...narrowing];
}
