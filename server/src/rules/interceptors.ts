import type { Definition } from "../project/module";
import { GRAPHQL, names } from "../project/resolve";
import { placeOf } from "../schema/model";
import type { Declaration } from "../syntax/summary";
import { makeOrdinary } from "./fixes/methods";
import type { Fix, Problem } from "./kit/problem";
import { nameOfMethod } from "./kit/wording";

export function checkInterceptor({ declaration, scope }: Definition<Declaration>): Problem[] {
  if (declaration.kind !== "class") return [];
  if (!declaration.inclusions.some((inclusion) => names(scope, inclusion, GRAPHQL, "Interceptor"))) return [];
  return declaration.methods.flatMap((method): Problem[] => {
    const remedy = `Make \`${nameOfMethod(method)}\` an ordinary method, or remove it.`;
    const fixes = (): Fix[] => makeOrdinary({ node: method, scope });
    if (method.kind === "resource") {
      const message = `An interceptor cannot have resource methods. ${remedy}`;
      return [{ code: "GRAPHQL_128", message, place: placeOf({ node: method.keyword, scope }), fixes }];
    }
    if (method.kind === "plain" || method.name.text === "execute") return [];
    const message = `The only remote method of an interceptor is \`execute\`. ${remedy}`;
    return [{ code: "GRAPHQL_129", message, place: placeOf({ node: method.name, scope }), fixes }];
  });
}
