// Subgraphs: their entities, and the parts of their SDL that the library adds by itself.
import { type ConstDirectiveNode, Kind, OperationTypeNode } from "graphql";
import type { WantedSchema, WantedType } from "../wanted/model";
import { directiveArgument } from "../wanted/read";
import type { Adaptation } from "./adaptation";

const OWN_FIELDS = ["_entities", "_service"];
const OWN_TYPES = /^(_Any|_Entity|_Service|_?FieldSet|(link|federation)__\w+)$/;

function isSubgraph(schema: WantedSchema): boolean {
  const query = schema.roots.get(OperationTypeNode.QUERY);
  return (
    schema.directives.some(isFederationLink) ||
    schema.types.some((type) => keysOf(type, ["key"]).length > 0) ||
    (query?.fields.some(({ name, type }) => name === "_service" && type.name === "_Service") ?? false)
  );
}

export function adaptFederation({ schema, notes }: Adaptation): void {
  schema.isSubgraph = isSubgraph(schema);
  for (const type of schema.types.filter(({ kind }) => kind !== "input")) {
    const isOwn = schema.isSubgraph && type === schema.roots.get(OperationTypeNode.QUERY);
    for (const { name, place } of isOwn ? [] : type.fields.filter((field) => OWN_FIELDS.includes(field.name))) {
      notes.lose("RESERVED_FIELD", place, `${type.name}.${name}`);
    }
    type.fields = type.fields.filter(({ name }) => !OWN_FIELDS.includes(name));
  }
  if (!schema.isSubgraph) return;

  const used = new Set(
    schema.types.flatMap((type) => (OWN_TYPES.test(type.name) ? [] : type.fields.map((one) => one.type))),
  );
  schema.types = schema.types.filter((type) => !OWN_TYPES.test(type.name) || used.has(type));
  const spellings = spellingsOfKey(schema);
  schema.directives = schema.directives.filter((directive) => !isFederationLink(directive));
  schema.declaredDirectives = schema.declaredDirectives.filter(({ name }) => ![...spellings, "link"].includes(name));
  for (const type of schema.types) {
    const keys = keysOf(type, spellings);
    if (keys.length === 0) continue;
    type.directives = type.directives.filter(({ name }) => !spellings.includes(name.value));
    const isResolvable = keys.some((key) => key.isResolvable);
    if (type.kind !== "object") notes.lose("ENTITY", type.place, type.name, "has no key");
    else type.entity = { keys: [...new Set(keys.map(({ fields }) => fields))], isResolvable };
    if (type.entity && keys.some((key) => key.isResolvable !== isResolvable)) {
      notes.lose("ENTITY", type.place, type.name, "is resolvable by every key");
    }
  }
}

function keysOf({ directives }: WantedType, spellings: string[]): { fields: string; isResolvable: boolean }[] {
  return directives.flatMap((directive) => {
    const fields = spellings.includes(directive.name.value) ? directiveArgument(directive, "fields") : undefined;
    const resolvable = directiveArgument(directive, "resolvable");
    const isResolvable = resolvable?.kind !== Kind.BOOLEAN || resolvable.value;
    // The library puts a key into the subgraph's SDL as it is, where a line break would end the string.
    return fields?.kind === Kind.STRING ? [{ fields: fields.value.trim().replace(/\s+/g, " "), isResolvable }] : [];
  });
}

function isFederationLink(directive: ConstDirectiveNode): boolean {
  const url = directive.name.value === "link" ? directiveArgument(directive, "url") : undefined;
  return url?.kind === Kind.STRING && url.value.includes("specs.apollo.dev/federation/");
}

/** `@link` can import it under another name, and without an import it has the link's prefix. */
function spellingsOfKey({ directives }: WantedSchema): string[] {
  const link = directives.find(isFederationLink);
  const [imports, prefix] = ["import", "as"].map((name) => link && directiveArgument(link, name));
  const aliases = (imports?.kind === Kind.LIST ? imports.values : []).flatMap((item) => {
    const fields = item.kind === Kind.OBJECT ? item.fields : [];
    const [name, alias] = ["name", "as"].map((key) => fields.find((field) => field.name.value === key)?.value);
    return name?.kind === Kind.STRING && name.value === "@key" && alias?.kind === Kind.STRING
      ? alias.value.slice(1)
      : [];
  });
  return ["key", `${prefix?.kind === Kind.STRING ? prefix.value : "federation"}__key`, ...aliases];
}
