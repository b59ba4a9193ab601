// Attributes and data loaders that are taken from the context under a key that nothing puts there.
import { evaluate } from "../../../project/constants";
import { memoise } from "../../../project/memo";
import { type Definition, isKind } from "../../../project/module";
import { remembered } from "../../../project/remembered";
import { definitionOf } from "../../../project/resolve";
import { covers } from "../../../project/spans";
import type { Scoped } from "../../../project/types";
import { argumentOf, memberValueOf, textOf, type Values } from "../../../project/values";
import { placeOf } from "../../../schema/model";
import type { MethodCall, Term } from "../../../syntax/bodies/model";
import { addSetting } from "../../kit/addSetting";
import { takeSuggestions } from "../../kit/edits";
import type { Fix, Problem, Related } from "../../kit/problem";
import { didYouMean, similarNames } from "../../kit/wording";
import { type Flow, mayBeContext, serviceConfigOf } from "./flow";

/** One of the context's two tables. */
export interface Table {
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

export interface Key {
  text: string;
  argument: Scoped<Term>;
}

export type Warning = Pick<Problem, "place" | "message" | "related" | "fixes">;

/** Hundreds of resolvers may name one constant, and each is asked about after every edit. */
const valueOfConstant = memoise(({ declaration, scope }: Definition) =>
  declaration.kind === "constant" ? evaluate(scope, declaration.value) : undefined,
);

/** Nothing if it is computed or configurable. */
export function keyOf({ node: call, scope }: Scoped<MethodCall>, values: Values): Key | undefined {
  const node = argumentOf(call.arguments, 0, "key");
  if (!node) return undefined;
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  const constant = definition && valueOfConstant(definition);
  if (constant?.kind === "string") return { text: constant.value, argument: { node, scope } };
  const value = values.follow({ node, scope });
  const text = value.node.kind === "text" ? textOf({ node: value.node, scope: value.scope }) : memberValueOf(value);
  return text === undefined || value.isDefault ? undefined : { text, argument: { node, scope } };
}

/** One for each key of each service. Code that services share may read a key that only some of them have. */
export function missingKeys(table: Table, flows: Flow[], values: Values): Warning[] {
  const satisfied = new Set<MethodCall>();
  const suspects = flows.map((flow) => {
    const keysOf = (methods: string[]): { call: MethodCall; key: Key | undefined }[] =>
      flow.calls
        .filter(({ node }) => methods.includes(node.method.text))
        .map((call) => ({ call: call.node, key: keyOf(call, values) }));
    const written = new Set(keysOf([table.writer]).map(({ key }) => key?.text));
    const reads = keysOf(table.readers);
    const isKnown = flow.isWhole && !written.has(undefined);
    for (const { call, key } of reads) if (!isKnown || written.has(key?.text)) satisfied.add(call);
    return { flow, reads, written: [...written].flatMap((text) => text ?? []) };
  });

  return suspects.flatMap(({ flow, reads, written }) => {
    const byText = new Map<string, Key[]>();
    for (const { call, key } of reads) {
      if (!key || satisfied.has(call) || key.argument.scope.module.options.origin !== "user") continue;
      remembered(byText, key.text, (): Key[] => []).push(key);
    }
    return [...byText.values()].flatMap(([first, ...others]) => {
      if (!first) return [];
      const related = others.map(({ argument }) => ({ place: placeOf(argument), message: "Also asked for here" }));
      const advice = unusedWriter(table, first, flow, values) ?? nearKeys(table, first, written);
      return {
        place: placeOf(first.argument),
        message: table.fault(quoteKey(first)) + advice.message,
        related: [...advice.related, ...related],
        fixes: advice.fixes,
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

function nearKeys({ verb }: Table, { text, argument }: Key, written: string[]): Advice {
  const similar = similarNames(text, written);
  const literals = argument.node.kind === "text" ? similar.map((key) => JSON.stringify(key)) : [];
  return {
    message: didYouMean(similar) || ` ${verb} it in the service's \`contextInit\`.`,
    related: [],
    fixes: () => takeSuggestions(placeOf(argument), literals),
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
      if (isOnContext && keyOf({ node: call, scope }, values)?.text === key.text) {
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
  if (flow.hasContextInit || parameters.length !== 2 || !mayBeContext({ node: returnType, scope })) {
    return say(`\`${name.text}\` does, and is not run for this service. Do the same in its \`contextInit\`.`);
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
