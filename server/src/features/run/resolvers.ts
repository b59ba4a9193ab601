// The resolvers that an operation can start at.
import { innermostName, ROOTS, type Schema } from "../../schema/model";
import type { Method } from "../../syntax/summary";
import type { ExportTarget } from "../../workspace/exportTargets";

export interface RootField {
  kind: keyof typeof ROOTS;
  /** More than one name for a hierarchical path, such as `get profile/name`. */
  path: string[];
}

export function rootResolversOf({ service }: ExportTarget): (RootField & { method: Method })[] {
  return service.service.declaration.methods.flatMap((method) => {
    const field = fieldOf(method);
    return field && isInSchema(service.schema, field) ? [{ ...field, method }] : [];
  });
}

function fieldOf({ kind, name, path }: Method): RootField | undefined {
  if (kind === "remote") return { kind: "mutation", path: [name.text] };
  if (kind !== "resource" || !["get", "subscribe"].includes(name.text)) return undefined;
  return {
    kind: name.text === "get" ? "query" : "subscription",
    path: path.map(({ text }) => text),
  };
}

function isInSchema({ types }: Schema, { kind, path }: RootField): boolean {
  let owner: string = ROOTS[kind];
  for (const name of path) {
    const type = types.get(owner)?.fields.find((field) => field.name === name)?.type;
    if (!type) return false;
    owner = innermostName(type);
  }
  return path.length > 0;
}
