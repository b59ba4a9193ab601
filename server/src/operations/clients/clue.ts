// Tells, without reading any function's body, whether the rest of this folder needs to be loaded.
import type { Scope } from "../../project/module";
import type { Package } from "../../project/package";
import { moduleIdOf } from "../../project/resolve";
import { perText } from "../../project/perText";

const EXECUTION = /->\s*execute(?:WithType)?\s*\(/g;
const PLAIN_RECEIVER = /[\s(=]([A-Za-z_]\w*)\s*$/;
const LONGEST_RECEIVER = 100;
const DATABASE_MODULE = /^ballerinax\/|^ballerina\/sql$/;

/** What `execute` is called on: a name, or "" for anything else. */
const receiversIn = perText((text) => {
  const receiverAt = (end: number): string =>
    PLAIN_RECEIVER.exec(text.slice(Math.max(0, end - LONGEST_RECEIVER), end))?.[1] ?? "";
  return [...new Set([...text.matchAll(EXECUTION)].map(({ index }) => receiverAt(index)))];
});

/** Such a package's diagnostics can change with a service in any other package, or with an SDL file. */
export function mayHaveClientCalls(subject: Package): boolean {
  return subject.usesGraphql && subject.modules.some((module) => module.scopes.some(mayCallClient));
}

export function mayCallClient(scope: Scope): boolean {
  return receiversIn(scope.file).some((name) => !isDatabase(scope, name));
}

/** Most calls of `execute` in a service are SQL. A local of the same name is missed, which costs only warnings. */
function isDatabase({ module }: Scope, name: string): boolean {
  const definition = module.lookUp(name);
  const type = definition?.declaration.kind === "variable" ? definition.declaration.type : undefined;
  return !!definition && type?.kind === "reference" && DATABASE_MODULE.test(moduleIdOf(definition.scope, type) ?? "");
}
