// Tells, without reading any function's body, whether the rest of this folder needs to be loaded.
import type { Scope } from "../../project/module";
import type { Package } from "../../project/package";
import { moduleIdOf } from "../../project/resolve";
import { perText } from "../../project/caches/perText";

/** Sticky, at an arrow. Its group is the receiver, if that is a plain name. */
const EXECUTION = /(?<=(?:[\s(=]([A-Za-z_]\w*)\s*)?)->\s*execute(?:WithType)?\s*\(/y;
const DATABASE_MODULE = /^ballerinax\/|^ballerina\/sql$/;

/** What `execute` is called on: a name, or "" for anything else. */
const receiversIn = perText((text) => {
  const receivers = new Set<string>();
  for (let arrow = text.indexOf(">"); arrow >= 0; arrow = text.indexOf(">", arrow + 1)) {
    EXECUTION.lastIndex = arrow - 1;
    const match = text[arrow - 1] === "-" && EXECUTION.exec(text);
    if (match) receivers.add(match[1] ?? "");
  }
  return [...receivers];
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
