// Random valid services, each with the SDL that it is meant to have, written from one model by two separate hands.
import fc from "fast-check";

const SCALARS = { string: "String", int: "Int", float: "Float", boolean: "Boolean", decimal: "Decimal" };
const FIELD_NAMES = ["id", "name", "'type", "'limit", "count_2", "_note", "resolver"];
const RECORDS = ["Author", "Book", "Shelf"];
const CLASSES = ["Reader", "Loan", "Branch"];
const INPUTS = ["Filter", "Page", "Range"];
const ENUM = "Genre";
const UNION = "Found";
const INTERFACE = "Node";

const graphqlName = (name) => name.replace(/^'/, "");

function typeOf(leaves, { nilable = fc.boolean() } = {}) {
  return fc.record({
    leaf: fc.constantFrom(...Object.keys(SCALARS), ENUM, ...leaves),
    // The first is that of the innermost type; each further one is a list's.
    nils: fc.tuple(nilable, fc.array(fc.boolean(), { maxLength: 2 })).map(([first, more]) => [first, ...more]),
    spelling: fc.nat(2),
  });
}

function fieldsOf(field) {
  return fc.uniqueArray(fc.record({ name: fc.constantFrom(...FIELD_NAMES), ...field }), {
    minLength: 1,
    maxLength: 4,
    selector: ({ name }) => name,
  });
}

const output = typeOf([...RECORDS, ...CLASSES, UNION, INTERFACE]);
const resolvers = fieldsOf({
  type: output,
  canFail: fc.boolean(),
  hasContext: fc.boolean(),
  isDeprecated: fc.boolean(),
  parameters: fc.oneof(fc.constant([]), fieldsOf({ type: typeOf(INPUTS) })),
});
const each = (names, arbitrary) => fc.record(Object.fromEntries(names.map((name, index) => [name, arbitrary(index)])));

export const serviceModel = fc.record({
  queries: resolvers,
  mutations: fc.oneof(fc.constant([]), resolvers),
  subscriptions: fc.oneof(fc.constant([]), fieldsOf({ type: typeOf(RECORDS, { nilable: fc.constant(false) }) })),
  records: each(RECORDS, () => fieldsOf({ type: output, isOptional: fc.boolean() })),
  classes: each(CLASSES, () => resolvers),
  // An input names only later ones, so that none requires itself.
  inputs: each(INPUTS, (index) => fieldsOf({ type: typeOf(INPUTS.slice(index + 1)), isOptional: fc.boolean() })),
  implementers: fc.subarray(CLASSES, { minLength: 1 }),
});

function ballerinaType({ leaf, nils, spelling }) {
  const nilable = (type) => [`${type}?`, `(${type}|())`, `(()|${type})`][spelling];
  return nils.reduce((type, isNilable, depth) => {
    const bare = depth === 0 ? type : `${type}[]`;
    return isNilable ? nilable(bare) : bare;
  }, leaf);
}

/** The declarations, each on lines of its own. The service is first. */
export function declarationsOf(model) {
  const resolver = (head) => (field) => {
    const parameters = field.parameters.map(({ name, type }) => `${ballerinaType(type)} ${name}`);
    if (field.hasContext) parameters.unshift("graphql:Context context");
    const signature = `${field.name}(${parameters.join(", ")}) returns ${ballerinaType(field.type)}${field.canFail ? "|error" : ""}`;
    return `${field.isDeprecated ? "    @deprecated\n" : ""}    ${head} ${signature} {\n        return fetch(1);\n    }\n`;
  };
  const get = resolver("resource function get");
  const subscription = ({ name, type }) =>
    `    resource function subscribe ${name}() returns stream<${ballerinaType({ ...type, nils: type.nils.with(-1, false) })}> => fetch(2);\n`;
  const fields = (list) =>
    list.map(({ name, type, isOptional }) => `    ${ballerinaType(type)} ${name}${isOptional ? "?" : ""};\n`).join("");
  const members = [
    ...model.queries.map(get),
    ...model.mutations.map(resolver("remote function")),
    ...model.subscriptions.map(subscription),
  ];
  const node = "    resource function get nodeId() returns @graphql:ID int";
  return [
    `service /api on new graphql:Listener(9090) {\n${members.join("")}}\n`,
    // Outputs are closed and inputs open, so that no two have one shape.
    ...RECORDS.map((name) => `type ${name} record {|\n${fields(model.records[name])}|};\n`),
    ...INPUTS.map((name) => `type ${name} record {\n${fields(model.inputs[name])}};\n`),
    ...CLASSES.map((name) => {
      const included = model.implementers.includes(name) ? `    *${INTERFACE};\n${node} => 1;\n` : "";
      return `distinct service class ${name} {\n${included}${model.classes[name].map(get).join("")}}\n`;
    }),
    `type ${INTERFACE} distinct service object {\n${node};\n};\n`,
    `type ${UNION} ${CLASSES[0]}|${CLASSES[1]};\n`,
    `enum ${ENUM} {\n    POETRY,\n    PROSE = "PROSE"\n}\n`,
  ];
}

function graphqlType({ leaf, nils }, isOuterNullable = nils.at(-1)) {
  return nils
    .with(-1, isOuterNullable)
    .reduce(
      (type, isNilable, depth) => `${depth === 0 ? type : `[${type}]`}${isNilable ? "" : "!"}`,
      SCALARS[leaf] ?? leaf,
    );
}

export function sdlOf(model) {
  const field = ({ name, type, parameters = [], isOptional, isDeprecated }) => {
    const list = parameters.length > 0 ? `(${parameters.map(field).join(", ")})` : "";
    return `${graphqlName(name)}${list}: ${graphqlType(type, isOptional || type.nils.at(-1))}${isDeprecated ? " @deprecated" : ""}`;
  };
  const block = (head, fields, more = "") =>
    fields.length > 0 ? `${head} { ${more} ${fields.map(field).join(" ")} }` : "";
  const events = model.subscriptions.map(({ name, type }) => ({
    name,
    type: { ...type, nils: type.nils.with(-1, false) },
  }));

  const reached = new Set();
  const reach = (fields) =>
    fields
      .flatMap(({ type, parameters = [] }) => [type, ...parameters.map((one) => one.type)])
      .forEach(({ leaf }) => reached.add(leaf));
  reach([...model.queries, ...model.mutations, ...events]);
  for (const name of reached) {
    reach(model.records[name] ?? model.classes[name] ?? model.inputs[name] ?? []);
    for (const member of { [UNION]: CLASSES.slice(0, 2), [INTERFACE]: model.implementers }[name] ?? [])
      reached.add(member);
  }

  const definitionOf = (name) => {
    const isNode = model.implementers.includes(name);
    const head = `type ${name}${isNode && reached.has(INTERFACE) ? ` implements ${INTERFACE}` : ""}`;
    if (name in model.classes) return block(head, model.classes[name], isNode ? "nodeId: ID!" : "");
    if (name in model.records) return block(head, model.records[name]);
    if (name in model.inputs) return block(`input ${name}`, model.inputs[name]);
    return {
      decimal: "scalar Decimal",
      [ENUM]: `enum ${ENUM} { POETRY PROSE }`,
      [UNION]: `union ${UNION} = ${CLASSES[0]} | ${CLASSES[1]}`,
      [INTERFACE]: `interface ${INTERFACE} { nodeId: ID! }`,
    }[name];
  };
  const roots = [
    block("type Query", model.queries),
    block("type Mutation", model.mutations),
    block("type Subscription", events),
  ];
  return [...roots, ...[...reached].map(definitionOf)].join("\n");
}
