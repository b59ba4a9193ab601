// The SDL of a type in the list. It is printed only for the one that the editor shows.
import { isType, Module, type Scope } from "../../project/module";
import type { Package } from "../../project/package";
import { analyse } from "../../rules/run";
import type { Schema } from "../../schema/model";
import { printType } from "../../schema/sdl";
import { type Block, shortenedSdl } from "../kit/markdown";
import type { TypeKey } from "./offer";
import { nameOf, usedBy, Validity } from "./validity";

/** Nothing if an edit has since taken the type away. */
export function describeType(subject: Package, scope: Scope, { module: id, name, role }: TypeKey): Block[] {
  const definition = moduleWithId(subject, scope, id)?.lookUp(name);
  if (!definition || !isType(definition)) return [];
  const { services } = analyse(subject);
  const walk = services.find(({ schema }) => schema.types.get(name)?.definition === definition);
  const home = (walk ?? services[0])?.service.scope.module ?? scope.module;
  const validity = new Validity({ home, walks: [], pending: [], takesUploads: true });
  const expansion = validity.map(nameOf(definition), role)?.expansion;
  if (!expansion) return [];

  const schema: Schema = walk?.schema ?? {
    description: undefined,
    types: new Map(usedBy(expansion).map(({ type }) => [type.name, type])),
    interfaces: new Map(),
    entities: undefined,
  };
  return [{ language: "graphql", code: shortenedSdl(printType(schema, expansion.type)) }];
}

function moduleWithId(subject: Package, scope: Scope, id: string): Module | undefined {
  if (scope.module.options.id === id) return scope.module;
  const [organisation, module = ""] = id.split("/");
  const own = subject.moduleNamed(module);
  if (own?.options.id === id) return own;
  const imported = scope.imports.find((one) => one.organisation === organisation && one.module === module);
  const found = imported && scope.module.options.importModule(imported);
  return found instanceof Module ? found : undefined;
}
