import type { Definition } from "../../../project/module";
import { definitionOf } from "../../../project/resolve";
import type { Scoped } from "../../../project/types";
import type { Walk } from "../../../schema/walk";
import type { Declaration, Import, Span } from "../../../syntax/summary";
import { referencesIn } from "../../kit/fixing/draft";

/** All that the schema is made from: its types, and the aliases, inclusions, constants and imports that they name. */
export function namedBy({ service, visits }: Walk): {
  declarations: Set<Declaration>;
  imports: Set<Import | undefined>;
} {
  const reached = new Set<Definition>();
  const imports = new Set<Import | undefined>();
  const follow = ({ node, scope }: Scoped<Span>): void => {
    for (const reference of referencesIn(node)) {
      if (reference.prefix !== undefined) imports.add(scope.importOf(reference.prefix));
      const definition = definitionOf(scope, reference);
      if (definition) reached.add(definition);
    }
  };
  for (const node of service.declaration.listeners) follow({ node, scope: service.scope });
  for (const { expansion } of visits) {
    if (expansion.type.definition) reached.add(expansion.type.definition);
    for (const resolver of expansion.resolvers) follow(resolver);
  }
  for (const { declaration, scope } of reached)
    if (declaration.kind === "type") follow({ node: declaration.type, scope });
  return { declarations: new Set([...reached].map(({ declaration }) => declaration)), imports };
}
