// One declaration at a time, as a GraphQL type. Results are kept until something that they read changes.
import { stringOfMember } from "../project/constants";
import { docsOf } from "../project/documentation";
import { memoise } from "../project/caches/memo";
import { type Definition, isKind, type Module } from "../project/module";
import { resolve } from "../project/resolve";
import { standingOn } from "../project/spans";
import { fieldsOf, type Members, methodsOf, type Scoped, withoutReadonly } from "../project/types";
import type { EnumDefinition, ObjectBody, RecordField, RecordType, Service, TypeNode } from "../syntax/summary";
import { createExpansion, type Expansion, siteOf } from "./expansion";
import { deprecationOf, FieldMapper } from "./fields";
import { entitiesOf, implementationsOf, objectBodyOf } from "./implementations";
import { GENERATED_UNION, TypeMapper } from "./mapType";
import { isDistinctServiceClass } from "./members";
import { createType, type Field, placeOfName, type Role, ROOTS, type SchemaType } from "./model";
import { isSubgraph } from "./services";

type Expander = (definition: Definition) => Expansion;

export const expandersFor = memoise((home: Module): Record<Role, Expander> => ({
  input: memoise((definition: Definition) => expand(definition, "input", home)),
  output: memoise((definition: Definition) => expand(definition, "output", home)),
}));

/** The expansion's own type is `Query`, which is printed first even if a mutation is declared first. */
export const expandService = memoise((definition: Definition<Service>): Expansion => {
  const { declaration: service, scope } = definition;
  const root = (name: string): SchemaType =>
    createType("object", { name, place: { file: scope.file, span: service.keyword } });
  const expansion = createExpansion(root(ROOTS.query), "output", scope.module);
  const mapper = new FieldMapper(expansion);
  expansion.isIncomplete = service.broken;
  expansion.methods = service.methods.map((node) => ({ node, scope }));

  for (const method of expansion.methods) {
    const { kind, name } = method.node;
    const isSubscription = kind === "resource" && name.text === "subscribe";
    if (kind === "plain" || (kind === "resource" && !isSubscription && name.text !== "get")) continue;
    const owner = root(kind === "remote" ? ROOTS.mutation : isSubscription ? ROOTS.subscription : ROOTS.query);
    const position = expansion.steps.length;
    const field = mapper.addResolver(method, owner, isSubscription);
    if (field) expansion.steps.splice(position, 0, { kind: "shared field", owner, field });
  }
  for (const { definition: entity } of isSubgraph(definition) ? entitiesOf(scope.module) : []) {
    mapper.types.use(entity, nameAsType(entity), siteOf("output"));
  }
  return expansion;
});

function expand(definition: Definition, role: Role, home: Module): Expansion {
  const { declaration, scope } = definition;
  const docs = docsOf(declaration);
  const start = (kind: SchemaType["kind"]): Expansion => {
    const known = {
      name: declaration.name.text,
      description: docs.description,
      place: placeOfName(definition),
      definition,
    };
    return createExpansion(createType(kind, known), role, home);
  };

  if (isKind(definition, "enum")) return withValues(start("enum"), definition);
  if (declaration.kind === "class") return withResolvers(start("object"), { node: declaration, scope });
  if (declaration.kind !== "type") throw new Error(`A ${declaration.kind} is not a type`);

  const body = objectBodyOf(definition);
  if (body) return withResolvers(withImplementations(start("interface"), definition), { node: body, scope });
  const record = withoutReadonly(declaration.type) ?? declaration.type;
  if (record.kind === "record") {
    const expansion = start(role === "input" ? "input" : "object");
    const own = new Set(record.fields);
    const fields = recordFields(expansion, { node: record, scope }, record === declaration.type).map((field) =>
      own.has(field.node) ? field : asIncluded(field),
    );
    const mapper = new FieldMapper(expansion);
    expansion.type.fields = fields.map((field) =>
      role === "input" ? mapper.inputFieldOf(field) : mapper.outputFieldOf(field, docs),
    );
    return expansion;
  }
  const union = start("union");
  union.type.description ??= GENERATED_UNION;
  union.type.members = new TypeMapper(union).mapUnionMembers({ node: declaration.type, scope }, siteOf(role));
  return union;
}

function withValues(expansion: Expansion, { declaration, scope }: Definition<EnumDefinition>): Expansion {
  expansion.isIncomplete = declaration.broken;
  // The compiler lists an enum's members last to first, and so does the running service.
  expansion.type.values = declaration.members.toReversed().map((member) => ({
    name: member.name.text,
    place: { file: scope.file, span: member.name },
    description: docsOf(member).description,
    deprecation: deprecationOf(member),
    ballerinaValue: stringOfMember(scope, member) ?? member.name.text,
  }));
  return expansion;
}

function recordFields(expansion: Expansion, record: Scoped<RecordType>, isPlain: boolean): Scoped<RecordField>[] {
  const fields = membersOf(expansion, fieldsOf(record));
  const fieldNames = fields
    .map(({ node }) => node.name.text)
    .sort()
    .join();
  expansion.record = { fields, isPlain, fieldNames };
  return fields;
}

/** The compiler makes an included field anew, from its name, type and marks alone. */
function asIncluded({ node, scope }: Scoped<RecordField>): Scoped<RecordField> {
  return { node: { ...node, annotations: [], documentation: undefined }, scope };
}

function withResolvers(expansion: Expansion, body: Scoped<ObjectBody>): Expansion {
  // A class must itself define every method of what it includes.
  const isClass = expansion.type.kind === "object";
  expansion.isIncomplete ||= body.node.broken;
  expansion.methods = isClass
    ? body.node.methods.map((node) => ({ node, scope: body.scope }))
    : membersOf(expansion, methodsOf(body));

  const mapper = new FieldMapper(expansion);
  const fields = new Map<string, Field>();
  for (const method of expansion.methods.filter(({ node }) => node.kind === "resource")) {
    const field = mapper.addResolver(method, expansion.type, false);
    if (field) fields.set(field.name, field);
  }
  expansion.type.fields = [...fields.values()];
  return expansion;
}

function withImplementations(expansion: Expansion, definition: Definition): Expansion {
  const mapper = new TypeMapper(expansion);
  const site = siteOf("output");
  for (const implementation of implementationsOf(expansion.home, definition)) {
    const type = nameAsType(implementation);
    if (isKind(implementation, "type")) mapper.mapInterface(type, implementation, site);
    else if (isDistinctServiceClass(implementation)) mapper.use(implementation, type, site);
    else mapper.misfit(type, site, { kind: "non-distinct implementation", definition: implementation });
  }
  return expansion;
}

/** The members that are known. An inclusion that is not found makes the type incomplete. */
function membersOf<Member>(
  expansion: Expansion,
  { members, unknownInclusions, broken }: Members<Member>,
): Scoped<Member>[] {
  expansion.isIncomplete ||= broken;
  for (const inclusion of unknownInclusions) {
    const resolution = resolve(inclusion.scope, inclusion.node);
    const mapper = new TypeMapper(expansion);
    if (resolution.kind === "found" || resolution.kind === "language") expansion.isIncomplete = true;
    else mapper.missing({ ...inclusion, resolution }, inclusion, siteOf(expansion.role));
  }
  return members;
}

/** A declaration's own name, where no type is written that reaches it. */
function nameAsType({ declaration: { name }, scope }: Definition): Scoped<TypeNode> {
  return { node: standingOn(name, { kind: "reference", prefix: undefined, name: name.text } as const), scope };
}
