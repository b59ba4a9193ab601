// The edits that give a service what its schema has and its code lacks.
import type { Definition, Scope } from "../../project/module";
import { SUBGRAPH } from "../../project/resolve";
import { withoutReadonly } from "../../project/types";
import { indentUnit } from "../../rules/kit/fixing/edits";
import type { Edit } from "../../rules/kit/problem";
import { entitiesOf } from "../../schema/implementations";
import type { Adaptation } from "../adapt/adaptation";
import type { Declaration } from "../ballerina/declarations";
import { printDeclaration } from "../ballerina/print";
import { operationOf, Refusal, type WantedType } from "../wanted/model";
import { documentationOfType } from "./declare";
import { growEnum, growRecord, growUnion } from "./growData";
import { ObjectGrowth } from "./growObjects";
import { annotating, atEndOfFile } from "./insertions";
import { Writer } from "./writer";

export interface Additions {
  edits: Edit[];
  /** The types, and the parts of existing types, by their coordinates. */
  added: string[];
}

export function additionsFor(adaptation: Adaptation): Additions {
  const { schema, code } = adaptation;
  const { declaration, scope } = code.walk.service;
  const writer = new Writer(adaptation);
  const objects = new ObjectGrowth(writer);
  const fresh: WantedType[] = [];
  markService(writer);
  for (const type of schema.types) {
    if (operationOf(schema, type)) objects.addResolvers(type, { node: declaration, scope });
    else if (!code.typeNamed(type.name)) fresh.push(type);
    else if (code.typeFor(type) && code.canGrow(type)) grow(writer, objects, type);
  }
  objects.insertMethods();
  declare(writer, fresh);
  const edits = writer.finish();
  if (edits) return { edits, added: writer.added };
  throw new Refusal("What the schema has gained would make two modules import each other, or use a private name.");
}

function markService(writer: Writer): void {
  const { schema } = writer.adaptation;
  const { service, schema: served } = writer.code.walk;
  const { declaration, scope } = service;
  if (declaration.form !== "declaration") return;
  writer.document({ node: declaration, scope }, { description: schema.description });
  if (!schema.isSubgraph || served.entities) return;
  writer.prefix(scope, annotating(scope.file, declaration, [`@${writer.draft.spell(scope, SUBGRAPH, "Subgraph")}`]));
}

function grow(writer: Writer, objects: ObjectGrowth, type: WantedType): void {
  const definition = writer.code.typeFor(type)?.definition;
  if (!definition) {
    const segment = writer.code.pathTo(type);
    if (segment) objects.addResolvers(type, segment.body, segment.path);
    return;
  }
  const { declaration, scope } = definition;
  writer.document({ node: declaration, scope }, documentationOfType(type));
  markEntity(writer, type, definition);
  const body = writer.code.bodyOf(type);
  if (body) {
    objects.addRelations(type, body);
    objects.addResolvers(type, body);
  } else if (declaration.kind === "enum") growEnum(writer, type, { node: declaration, scope });
  else if (declaration.kind === "type") {
    const node = withoutReadonly(declaration.type) ?? declaration.type;
    if (node.kind === "record") growRecord(writer, type, { node, scope });
    else growUnion(writer, type, { node, scope });
  }
}

/** The compiler finds only the classes and plain records of the service's module. Any other is listed as differing. */
function markEntity(writer: Writer, type: WantedType, definition: Definition): void {
  const { code, declarer } = writer;
  const { declaration, scope } = definition;
  const canBeOne = scope.module === code.home && code.typeFor(type)?.expansion?.record?.isPlain !== false;
  if (!type.entity || !canBeOne || entitiesOf(scope.module).some((one) => one.definition === definition)) return;
  writer.prefix(scope, annotating(scope.file, declaration, declarer.entity(type, scope)));
  writer.added.push(`${type.name} @key`);
}

/** This comes last, as any default that was written before it may have needed a constant. */
function declare(writer: Writer, types: WantedType[]): void {
  const { code, modules, declarer, spelling } = writer;
  const declarations = new Map<Scope, Declaration[]>();
  for (const type of types) {
    const scope = modules.fileIn(modules.moduleOf(type));
    const declaration = declarer.type(type, scope);
    if (!declarations.get(scope)?.push(declaration)) declarations.set(scope, [declaration]);
    writer.added.push(type.name);
  }
  const home = modules.fileIn(code.home);
  declarations.set(home, [...spelling.constants.values(), ...(declarations.get(home) ?? [])]);
  const unit = indentUnit(code.walk.service.scope.file);
  for (const [scope, list] of declarations) {
    if (list.length > 0) writer.edit(scope, atEndOfFile(scope.file, list.map(printDeclaration), unit));
  }
}
