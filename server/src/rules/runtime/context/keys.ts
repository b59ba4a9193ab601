// Attributes and data loaders that are taken from the context under a key that nothing puts there.
import { isKind } from "../../../project/module";
import { remembered } from "../../../project/caches/remembered";
import { names } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import { argumentOf, type Values } from "../../../project/values";
import { placeOf } from "../../../schema/model";
import { HTTP } from "../../../schema/mounts";
import type { MethodCall } from "../../../syntax/bodies/model";
import { addSetting } from "../../kit/fixing/addSetting";
import { takeSuggestions } from "../../kit/fixing/edits";
import type { Fix, Problem, Related } from "../../kit/problem";
import { didYouMean, similarNames } from "../../kit/messages/wording";
import { mayBeContext } from "./entries";
import { type Flow, serviceConfigOf } from "./flow";
import { type Key, keyTextOf, spanAt } from "./usage";

/** One of the context's two tables. */
interface Table {
  writer: string;
  readers: string[];
  /** A sentence about a quoted key that is not there. */
  fault: (key: string) => string;
  verb: string;
}

export const ATTRIBUTES: Table = {
  writer: "set",
  readers: ["get", "remove"],
  fault: (key) => `Nothing in this service sets ${key} in the context, so this returns an error on every request.`,
  verb: "Set",
};

export const LOADERS: Table = {
  writer: "registerDataLoader",
  readers: ["getDataLoader"],
  fault: (key) =>
    `Nothing in this service registers a data loader as ${key}, so the first request to use it will panic, and that stops the service.`,
  verb: "Register",
};

export type Warning = Pick<Problem, "place" | "message" | "related" | "fixes">;

/** One for each key of each service. Code that services share may read a key that only some of them have. */
export function missingKeys(table: Table, flows: Flow[], values: Values): Warning[] {
  const judged = flows.map((flow) => {
    const written = new Set<string | undefined>();
    const reads: Key[] = [];
    const optional = new Set<Key>();
    for (const { method, key, isOptional } of flow.calls) {
      if (method === table.writer) written.add(key?.text);
      if (!key || !table.readers.includes(method)) continue;
      reads.push(key);
      if (isOptional) optional.add(key);
    }
    const isKnown = flow.isWhole && !written.has(undefined);
    return {
      flow,
      written,
      reads,
      optional,
      missing: new Set(isKnown ? reads.filter(({ text }) => !written.has(text)) : []),
    };
  });
  if (judged.every(({ missing }) => missing.size === 0)) return [];
  const satisfied = new Set(judged.flatMap(({ reads, missing }) => reads.filter((key) => !missing.has(key))));

  return judged.flatMap(({ flow, written, optional, missing }) => {
    const byText = new Map<string, Key[]>();
    for (const key of missing) {
      if (satisfied.has(key) || key.at.body.scope.module.options.origin !== "user") continue;
      remembered(byText, key.text, (): Key[] => []).push(key);
    }
    const known = [...written].flatMap((text) => text ?? []);
    return [...byText.values()].flatMap(([first, ...others]) => {
      if (!first) return [];
      const related = others.map(({ at }) => ({ place: placeOf(spanAt(at)), message: "Also asked for here" }));
      const advice = unusedWriter(table, first, flow, values) ?? nearKeys(first, known);
      // Code that does without a key works, unless something shows that it was meant to get one.
      if (!advice && [first, ...others].every((key) => optional.has(key))) return [];
      return {
        place: placeOf(spanAt(first.at)),
        message:
          table.fault(quoteKey(first)) + (advice?.message ?? ` ${table.verb} it in the service's \`contextInit\`.`),
        related: [...(advice?.related ?? []), ...related],
        fixes: advice?.fixes,
      };
    });
  });
}

export function quoteKey({ text }: Key): string {
  return `\`${JSON.stringify(text.slice(0, 60))}\``;
}

export interface Advice {
  message: string;
  related: Related[];
  fixes: () => Fix[];
}

function nearKeys({ text, isLiteral, at }: Key, written: string[]): Advice | undefined {
  const similar = similarNames(text, written);
  if (similar.length === 0) return undefined;
  const literals = isLiteral ? similar.map((key) => JSON.stringify(key)) : [];
  return {
    message: didYouMean(similar),
    related: [],
    fixes: () => takeSuggestions(placeOf(spanAt(at)), literals),
  };
}

/** Code that writes the key, and that this service does not run. */
function unusedWriter(table: Table, key: Key, flow: Flow, values: Values): Advice | undefined {
  const { service } = flow.walk;
  for (const scope of values.scopes.filter(
    ({ module }) => module === module.source || module === service.scope.module,
  )) {
    for (const call of scope.file.bodies.codeWith(`.${table.writer}(`).flatMap(({ calls }) => calls)) {
      if (call.kind !== "method call" || call.method.text !== table.writer || call.receiver.kind !== "variable")
        continue;
      const isOnContext = mayBeContext({ node: call.receiver.variable.type, scope });
      const argument = argumentOf(call.arguments, 0, "key");
      if (isOnContext && argument && keyTextOf(argument, { node: call.enclosure, scope }) === key.text) {
        return howToUse({ node: call, scope }, flow);
      }
    }
  }
  return undefined;
}

function howToUse({ node: call, scope }: Scoped<MethodCall>, flow: Flow): Advice | undefined {
  const owner = [...scope.definitions.values()].find(({ declaration }) => covers(declaration, call));
  const related = [{ place: placeOf({ node: call, scope }), message: "This service does not run this" }];
  const say = (message: string, fixes = (): Fix[] => []): Advice => ({ message: ` ${message}`, related, fixes });
  if (owner && isKind(owner, "class") && owner.declaration.methods.some(({ name }) => name.text === "execute")) {
    return say(`The interceptor \`${owner.declaration.name.text}\` does: add it to the service's \`interceptors\`.`);
  }
  if (!owner || !isKind(owner, "function")) return undefined;
  const { name, parameters, returnType } = owner.declaration;
  const takesRequest = ["RequestContext", "Request"].every((type, at) =>
    names(scope, parameters[at]?.type, HTTP, type),
  );
  if (flow.hasContextInit || !takesRequest || !mayBeContext({ node: returnType, scope })) {
    return say(`\`${name.text}\` does, and is not run for this service. Do the same in its \`contextInit\`.`);
  }
  if (!/\bisolated\s+function\s+$/.test(scope.file.text.slice(owner.declaration.start, name.start))) {
    return say(`\`${name.text}\` does: make it \`isolated\`, and name it as the service's \`contextInit\`.`);
  }
  const { service } = flow.walk;
  const fixes = (): Fix[] => {
    if (scope.module !== service.scope.module) return [];
    const setting = `contextInit: ${scope.file.textOf(name)}`;
    const target = { node: service.declaration, scope: service.scope };
    const edits = addSetting(target, "ServiceConfig", serviceConfigOf(flow.walk).node, setting);
    return edits.length > 0 ? [{ title: `Add \`${setting}\` to the service`, edits, isSafe: false }] : [];
  };
  return say(`\`${name.text}\` does: name it as \`contextInit\` in the service's \`@graphql:ServiceConfig\`.`, fixes);
}
