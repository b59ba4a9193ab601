// What `bal run` gives a package's configurable variables.
import { join } from "node:path";
import type { FileSystem } from "../../project/disk/fileSystem";
import type { Package } from "../../project/package";
import { definitionOf } from "../../project/resolve";
import { isTable, readToml } from "../../project/toml";
import type { Scoped } from "../../project/types";
import type { Term } from "../../syntax/bodies/model";

/** The value in `Config.toml` of a configurable variable, or of a field of one. Nothing for any other term. */
export function configuredValueOf(fileSystem: FileSystem, owner: Package, { node, scope }: Scoped<Term>): unknown {
  const keys: string[] = [];
  let variable = node;
  for (; variable.kind === "access"; variable = variable.object) keys.unshift(variable.field?.text ?? "");
  const definition = variable.kind === "reference" ? definitionOf(scope, variable) : undefined;
  const declaration = definition?.declaration;
  if (!definition || declaration?.kind !== "variable" || !declaration.qualifiers.includes("configurable"))
    return undefined;

  const table = readToml(fileSystem, join(owner.root, "Config.toml"))?.table;
  const module = definition.scope.module.options.id.replace(/^.*\//, "").split(".");
  const isDefaultModule = !owner.manifest || module.join(".") === owner.manifest.name;
  const sections = [[owner.manifest?.organisation ?? "", ...module], module, ...(isDefaultModule ? [[]] : [])];
  return sections
    .map((section) =>
      [...section, declaration.name.text, ...keys].reduce<unknown>(
        (value, key) => (isTable(value) ? value[key] : undefined),
        table,
      ),
    )
    .find((value) => value !== undefined);
}
