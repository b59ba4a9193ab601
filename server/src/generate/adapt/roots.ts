// The root types, which in Ballerina are the service itself.
import { OperationTypeNode } from "graphql";
import { ROOTS } from "../../schema/model";
import { copyField, createType, Refusal, type WantedField } from "../wanted/model";
import type { Adaptation } from "./adaptation";

/** Each root becomes a type that nothing refers to. One that was also used as a type stays, as an ordinary one. */
export function adaptRoots({ schema, notes }: Adaptation): void {
  const used = new Set(schema.types.flatMap(({ fields, members }) => [...fields.map(({ type }) => type), ...members]));
  const declared = [...schema.roots];
  for (const [operation, type] of declared) {
    const root = createType("object", { name: ROOTS[operation], place: type.place });
    root.fields = type.fields.map(copyField);
    root.directives = type.directives;
    schema.roots.set(operation, root);
    const lose = (detail: string): void => notes.lose("ROOT", type.place, type.name, detail);
    if (type.name !== root.name) lose(`is called \`${root.name}\``);
    if (used.has(type)) lose("has a class of its own where it is a field's type");
    for (const { name } of type.interfaces) lose(`does not implement \`${name}\``);
    if (type.entity) lose("has no key");
    if (operation === OperationTypeNode.QUERY && type.description && !schema.description) {
      schema.description = type.description;
      lose("gives its description to the schema");
    } else if (type.description) lose("has no description");
  }
  const unused = new Set(declared.map(([, type]) => type).filter((type) => !used.has(type)));
  schema.types = [...schema.roots.values(), ...schema.types.filter((type) => !unused.has(type))];
}

/** A subgraph may have only entities. Any other schema with no query field is no schema. */
export function ensureQuery({ schema, code, notes }: Adaptation): void {
  const { place } = schema;
  const query = schema.roots.get(OperationTypeNode.QUERY) ?? createType("object", { name: ROOTS.query, place });
  const existing = code.typeFor(query)?.type.fields ?? [];
  if (query.fields.length > 0 || (existing.length > 0 && existing[0]?.name !== PLACEHOLDER)) return;
  if (!schema.isSubgraph) {
    const isLeftOut = notes.subjectsOf("UNREACHED").includes(ROOTS.query);
    const advice = isLeftOut ? "Add `query: Query` to `schema { … }`." : "Declare `type Query { … }`.";
    const message = `A service needs a query field, and this schema has none. ${advice}`;
    throw new Refusal("The schema is not valid.", [{ place: query.place, message }]);
  }
  const placeholder: WantedField = {
    name: PLACEHOLDER,
    description: "Stands in until the subgraph has a query field of its own.",
    place: query.place,
    directives: [],
    type: createType("scalar", { name: "Boolean", place }),
    nullability: [true],
    arguments: [],
    defaultValue: undefined,
  };
  query.fields.push(placeholder);
  schema.roots.set(OperationTypeNode.QUERY, query);
  if (!schema.types.includes(query)) schema.types.unshift(query);
  notes.lose("PLACEHOLDER", query.place, `${ROOTS.query}.${PLACEHOLDER}`);
}

const PLACEHOLDER = "_placeholder";
