// Whether the object or record that the cursor is in is part of a GraphQL schema, and of which.
import { type Definition, isKind } from "../../project/module";
import type { Package } from "../../project/package";
import { definitionOf, GRAPHQL, moduleIdOf, names } from "../../project/resolve";
import { recordBodyOf } from "../../project/types";
import { analyse } from "../../rules/run";
import type { Expansion } from "../../schema/expansion";
import { objectBodyOf } from "../../schema/implementations";
import type { Role } from "../../schema/model";
import { typeOf } from "../../schema/services";
import type { Walk } from "../../schema/walk";
import { identifierText } from "../../syntax/read/names";
import type { Token } from "../../syntax/recovery/tokens";
import { moduleOf, splitAnnotations, textsOf } from "./frames";
import type { Cursor } from "./offer";

interface Owner {
  kind: "service" | "class" | "interface";
  /** The services whose schema it is in. For a type that none uses yet, all. */
  walks: Walk[];
}

/** `head` is what stands before the object's `{`. */
export function objectAfter(cursor: Cursor, head: Token[]): Owner | undefined {
  const words = splitAnnotations(textsOf(head)).rest;
  if (!words.includes("service")) return undefined;
  const { services } = analyse(cursor.subject);
  const own = services.filter(
    ({ service: { declaration, scope } }) =>
      scope.file === cursor.file && head.some(({ start }) => start === declaration.keyword.start),
  );
  if (own.length > 0 || namesLibrary(cursor, words)) return { kind: "service", walks: own };

  const keyword = ["class", "type"].find((word) => words.includes(word));
  if (!keyword || !cursor.subject.usesGraphql) return undefined;
  const name = identifierText(words[words.indexOf(keyword) + 1] ?? "");
  const definition = cursor.scope().module.lookUp(name);
  if (definition && isOtherService(definition)) return undefined;
  const { walks } = usesOf(cursor, name);
  return { kind: keyword === "class" ? "class" : "interface", walks: walks.length > 0 ? walks : services };
}

/** For a service that the parser has lost, as it is not closed yet. */
function namesLibrary(cursor: Cursor, words: string[]): boolean {
  const head = words.join(" ");
  const [, prefix] = /(\S+) : (?:Listener|Service)\b/.exec(head) ?? [];
  if (prefix !== undefined) return moduleOf(cursor.file, prefix) === GRAPHQL;
  const [, name] = / on (\S+)$/.exec(head) ?? [];
  if (name === undefined || !cursor.subject.usesGraphql) return false;
  const node = { kind: "reference", prefix: undefined, name: identifierText(name), start: 0, end: 0 } as const;
  const type = typeOf({ node, scope: cursor.scope() });
  return !!type && names(type.scope, type.node, GRAPHQL, "Listener");
}

/** Such as an interceptor, or a service of HTTP: it includes a type of one of Ballerina's own libraries. */
export function isOtherService(definition: Definition): boolean {
  const body = isKind(definition, "class") ? definition.declaration : objectBodyOf(definition);
  const { scope } = definition;
  return !!body?.inclusions.some(
    (one) =>
      /^ballerinax?\//.test(moduleIdOf(scope, one) ?? "") &&
      definitionOf(scope, one)?.scope.module.options.origin !== "user",
  );
}

/**
 * The roles that a record or a union may have. One that no code names yet may be about to join a schema in either role.
 * One that only other code names has nothing to do with GraphQL.
 */
export function rolesOfType(cursor: Cursor, name: string): { roles: Role[]; walks: Walk[] } | undefined {
  if (!cursor.subject.usesGraphql) return undefined;
  const uses = usesOf(cursor, name);
  if (uses.walks.length > 0) return uses;
  const { module } = cursor.scope();
  const walks = analyse(cursor.subject).services;
  const isNearSchema =
    cursor.file.mayImportGraphql ||
    walks.some(({ visits }) => visits.some(({ expansion }) => expansion.type.definition?.scope.module === module)) ||
    walks.some(({ service }) => service.scope.module === module);
  return isNearSchema && !isWrittenTwice(cursor.subject, name) ? { roles: ["output", "input"], walks } : undefined;
}

/** A declaration that is half typed may be lost to the parser. The schema then misses a type of its name. */
function usesOf(cursor: Cursor, name: string): { roles: Role[]; walks: Walk[] } {
  const definition = cursor.scope().module.lookUp(name);
  // A record may be in the schema only through others that include it.
  const field = definition && recordBodyOf(definition)?.fields[0];
  const isOwn = ({ type, record }: Expansion): boolean =>
    type.definition === definition || !!record?.fields.some(({ node }) => node === field);
  const roles = new Set<Role>();
  const walks = new Set<Walk>();
  for (const walk of analyse(cursor.subject).services) {
    for (const { expansion } of walk.visits) {
      const use = definition
        ? isOwn(expansion) && expansion
        : expansion.misfits.find(({ type: { node } }) => node.kind === "reference" && node.name === name);
      if (!use) continue;
      roles.add(use.role);
      walks.add(walk);
    }
  }
  return { roles: [...roles], walks: [...walks] };
}

function isWrittenTwice({ files }: Package, name: string): boolean {
  const asCode = new RegExp(`^(?:(?!//)[^#"\\n])*?(?<!\\w)${name.replace(/[^\w]/g, ".")}(?!\\w)`, "gm");
  const lines = files.filter(({ text }) => text.includes(name)).flatMap(({ text }) => text.match(asCode) ?? []);
  return lines.length > 1;
}
