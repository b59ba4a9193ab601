// Reports nothing. It notes each part of the schema that the other rules may look at.
import { getNamedType, type GraphQLType } from "graphql";
import { factOf, type Facts, ROOTS_AND_DIRECTIVES, TYPE_NAMES } from "../schemas/facts";
import type { Rule } from "./rule";

export function learning(facts: Facts): Rule {
  return ({ served, graphql }) => {
    const note = (subject: string): void => void facts.set(subject, factOf(served, subject));
    const noteType = (type: GraphQLType | null | undefined): void => {
      if (type) note(getNamedType(type).name);
    };
    const noteInput = (): void => noteType(graphql.getInputType());
    const noteParent = (): void => noteType(graphql.getParentType());
    note(ROOTS_AND_DIRECTIVES);
    return {
      Field({ name }) {
        const parent = graphql.getParentType();
        if (parent) note(`${parent.name}.${graphql.getFieldDef() ? name.value : "*"}`);
        if (parent && !graphql.getFieldDef()) noteParent();
      },
      NamedType({ name }) {
        note(served.schema.getType(name.value) ? name.value : TYPE_NAMES);
      },
      Argument: noteInput,
      ObjectField: noteInput,
      InlineFragment: noteParent,
      FragmentSpread: noteParent,
    };
  };
}
