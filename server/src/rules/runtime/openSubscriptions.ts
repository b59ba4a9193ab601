// Subscriptions of a service with `auth`, which the library applies to HTTP requests only.
import { type Definition, isKind } from "../../project/module";
import { definitionOf } from "../../project/resolve";
import { Values } from "../../project/values";
import type { Resolver } from "../../schema/expansion";
import { innermostName, placeOf, type Schema } from "../../schema/model";
import { Mounts, serverOf } from "../../schema/mounts";
import type { Routine } from "../../syntax/bodies/model";
import type { Service } from "../../syntax/summary";
import { fieldOf, optionOf } from "../kit/reading/listenerOptions";
import { subscriptionsOf } from "../kit/reading/outputs";
import { defineRule, warning } from "../kit/rule";
import { resolverSettings, serviceSettings, type Setting } from "../kit/reading/settings";

/** An argument or an input field of such a name is probably checked by its resolver. */
const CREDENTIAL = /token|secret|password|credential|auth(?!or(?!i[sz]))|jwt|ticket|session|signature|key/i;

export const openSubscriptions = defineRule({
  codes: { OPEN_SUBSCRIPTION: warning("A subscription that `auth` does not cover") },

  onBodies({ package: subject, walk: { service, schema } }, report) {
    if (service.declaration.annotations.length === 0 || subject.library.isNewerThanModelled) return;
    const settings = serviceSettings(service);
    const auth = settings.at("auth");
    if (auth.value?.kind !== "list" || auth.value.items.length === 0 || hasInterceptors(settings)) return;
    const [first, ...others] = subscriptionsOf(service).filter((one) => !mayCheckItself(one, schema));
    const values = new Values(subject);
    if (!first || mayReadRequest(values, settings.at("contextInit")) || mayAskForCertificate(values, service)) return;

    const more = others.length > 0 ? ` and ${others.length} more` : "";
    const message =
      `Anyone can subscribe to \`${first.field.name}\`${more}: \`auth\` guards queries and mutations, but not WebSocket connections. ` +
      "Check the caller in a `contextInit` function, and return an error from it to refuse the connection.";
    report("OPEN_SUBSCRIPTION", first.field.place, message, {
      related: [
        { place: placeOf(auth), message: "This does not cover subscriptions" },
        ...others.map(({ field }) => ({ place: field.place, message: "This one is open too" })),
      ],
    });
  },
});

function hasInterceptors(settings: Setting): boolean {
  const { value } = settings.at("interceptors");
  return value !== undefined && (value.kind !== "list" || value.items.length > 0);
}

function mayCheckItself(subscription: Resolver, { types }: Schema): boolean {
  const names = subscription.field.arguments.flatMap(({ name, type }) => {
    const fields = (type && types.get(innermostName(type))?.fields) ?? [];
    return [name, ...fields.map((field) => field.name)];
  });
  if (hasInterceptors(resolverSettings(subscription)) || names.some((name) => CREDENTIAL.test(name))) return true;
  const { node, scope } = subscription;
  const results = scope.file.bodies.codeAt(node)?.returns ?? [];
  // One that refuses everybody is not open.
  return results.length > 0 && results.every((result) => /^error\b/.test(scope.file.textOf(result)));
}

/** A function that uses neither of its parameters knows nothing of the caller. */
function mayReadRequest(values: Values, contextInit: Setting): boolean {
  if (contextInit.isAbsent) return false;
  const routine = routineOf(values, contextInit);
  return !routine || routine.parameters.some(({ uses }) => uses.length > 0);
}

function routineOf(values: Values, { expression, scope }: Setting): Routine | undefined {
  const term = expression && scope.file.bodies.termAt(expression);
  if (!term) return undefined;
  const { node, scope: home } = values.follow({ node: term, scope });
  if (node.kind === "function") return home.file.bodies.codeAt(node)?.isBroken ? undefined : node.routine;
  const definition = node.kind === "reference" ? definitionOf(home, node) : undefined;
  if (!definition || !isKind(definition, "function")) return undefined;
  const { file } = definition.scope;
  const { body } = definition.declaration;
  const code = file.bodies.codeAt(definition.declaration);
  const isExternal = !body || /^=(?!>)/.test(file.textOf(body));
  return isExternal || code?.isBroken ? undefined : code;
}

/** With mutual TLS, a connection is checked before it is upgraded. */
function mayAskForCertificate(values: Values, service: Definition<Service>): boolean {
  const mounts = new Mounts(values).of(service);
  return (
    mounts.length === 0 ||
    mounts.some(({ listener }) => {
      const socket = optionOf(values, serverOf(listener), "secureSocket");
      return (typeof socket === "string" ? socket : fieldOf(values, socket, "mutualSsl")) !== "absent";
    })
  );
}
