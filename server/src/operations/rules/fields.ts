// What is selected must exist, down to its leaves.
import {
  type FieldNode,
  getNamedType,
  type GraphQLCompositeType,
  isAbstractType,
  isLeafType,
  isUnionType,
  Kind,
  OperationTypeNode,
  print,
} from "graphql";
import { type Fault, spanOf } from "../fault";
import type { Served } from "../schemas/served";
import { type Rule, unknownName } from "./rule";

export const knownRoots: Rule = ({ served, report }) => ({
  OperationDefinition({ operation, loc }) {
    if (served.schema.getRootType(operation) || !loc) return;
    const { start, end } = loc.startToken;
    report({ span: { start, end }, message: `This schema has no ${operation} fields. Use another kind of operation.` });
  },
});

export const oneSubscribedField: Rule = ({ holes, report }) => ({
  OperationDefinition({ operation, selectionSet: { selections } }) {
    if (operation !== OperationTypeNode.SUBSCRIPTION) return;
    const keys = selections.flatMap((one) =>
      one.kind === Kind.FIELD && !one.directives?.length ? (one.alias ?? one.name) : [],
    );
    const second = keys.find(({ value }) => value !== keys[0]?.value);
    const message = "A subscription can have only one root field. Move this one to a subscription of its own.";
    if (second && !holes.mayUseAnything) report({ span: spanOf(second), message });
  },
});

export const knownFields: Rule = ({ served, holes, graphql, report }) => ({
  Field(node) {
    const [parent, field] = [graphql.getParentType(), graphql.getFieldDef()];
    if (parent && !field) report(unknownField(served, parent, node));
    if (!field) return;
    const subject = `\`${field.name}\` is of type \`${String(field.type)}\``;
    if (isLeafType(getNamedType(field.type))) {
      const { selectionSet } = node;
      if (selectionSet)
        report({ span: spanOf(selectionSet), message: `${subject}, which has no fields. Remove the braces.` });
    } else if (!node.selectionSet && !holes.mayContinue(node)) {
      report({ span: spanOf(node.name), message: `${subject}. Select its fields, as in \`${field.name} { … }\`.` });
    }
  },
});

function unknownField({ schema }: Served, parent: GraphQLCompositeType, { name }: FieldNode): Fault {
  const sentence = `\`${parent.name}\` has no field \`${name.value}\`.`;
  const owner = (isAbstractType(parent) ? schema.getPossibleTypes(parent) : []).find(
    (type) => name.value in type.getFields(),
  );
  if (owner) return { span: spanOf(name), message: `${sentence} Select it inside \`... on ${owner.name} { … }\`.` };
  // By spelling alone, `__typename` is near any name that ends in "name".
  const meta = /^_|^type_?name/i.test(name.value) ? ["__typename"] : [];
  return unknownName(name, sentence, [...(isUnionType(parent) ? [] : Object.keys(parent.getFields())), ...meta]);
}

/** Ballerina's engine refuses less than the specification does: only neighbours whose arguments differ. */
export const distinctAnswers: Rule = ({ holes, report }) => ({
  SelectionSet({ selections }) {
    const taken = new Map<string, string>();
    for (const field of selections) {
      if (field.kind !== Kind.FIELD || field.directives?.length || holes.mayContinue(field)) continue;
      if (field.arguments?.some((argument) => holes.areIn(argument))) continue;
      const key = field.alias ?? field.name;
      const given = (field.arguments ?? [])
        .map((argument) => print(argument))
        .sort()
        .join();
      if (!taken.has(key.value)) taken.set(key.value, given);
      if (taken.get(key.value) === given) continue;
      const message = `\`${key.value}\` is already selected with other arguments. Give one of the two an alias.`;
      report({ span: spanOf(key), message });
    }
  },
});
