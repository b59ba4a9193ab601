// Which methods an interceptor may have.
import { GRAPHQL, names } from "../../project/resolve";
import type { Scoped } from "../../project/types";
import type { Method } from "../../syntax/summary";
import { remove, replace } from "../kit/fixing/edits";
import { fromAccessorToPath, methodNameFor } from "../kit/fixing/methods";
import type { Fix } from "../kit/problem";
import { defineRule, error } from "../kit/rule";
import { nameOfMethod } from "../kit/messages/wording";

export const interceptors = defineRule({
  codes: {
    GRAPHQL_128: error("A resource method in an interceptor"),
    GRAPHQL_129: error("An interceptor's remote method is not execute"),
  },

  onDeclaration({ declaration, scope }, report) {
    if (declaration.kind !== "class") return;
    if (!declaration.inclusions.some((inclusion) => names(scope, inclusion, GRAPHQL, "Interceptor"))) return;
    for (const method of declaration.methods) {
      const remedy = `Make \`${nameOfMethod(method)}\` an ordinary method, or remove it.`;
      const fixes = (): Fix[] => makeOrdinary({ node: method, scope });
      if (method.kind === "resource") {
        const message = `An interceptor cannot have resource methods. ${remedy}`;
        report("GRAPHQL_128", { node: method.keyword, scope }, message, { fixes });
      } else if (method.kind === "remote" && method.name.text !== "execute") {
        const message = `The only remote method of an interceptor is \`execute\`. ${remedy}`;
        report("GRAPHQL_129", { node: method.name, scope }, message, { fixes });
      }
    }
  },
});

function makeOrdinary(method: Scoped<Method>): Fix[] {
  const { node, scope } = method;
  const name = node.kind === "resource" ? methodNameFor(method) : scope.file.textOf(node.name);
  if (name === undefined) return [];
  const edits = [remove(scope.file, node.keyword), replace(scope.file, fromAccessorToPath(node), name)];
  return [{ title: "Make it an ordinary method", edits, isSafe: false }];
}
