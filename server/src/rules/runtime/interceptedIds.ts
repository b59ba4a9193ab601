// The library checks what an interceptor returns against the name of the field's scalar, and no value is an `ID`.
import { Kind } from "graphql";
import { findAnnotation } from "../../project/annotations";
import { evaluate } from "../../project/constants";
import { GRAPHQL } from "../../project/resolve";
import type { Expansion } from "../../schema/expansion";
import { type Field, placeOf, ROOTS } from "../../schema/model";
import { type Interceptor, interceptorsIn } from "../kit/reading/interceptors";
import { resourceConfigOf } from "../kit/reading/prefetchName";
import { defineRule, warning } from "../kit/rule";
import { annotatedIn } from "../kit/reading/settings";
import { together } from "../kit/messages/manyPlaces";

export const interceptedIds = defineRule({
  codes: { INTERCEPTED_ID: warning("An ID field that fails under an interceptor") },

  onService(context, report) {
    const { service, visits } = context.walk;
    const { declaration, scope } = service;
    if (scope.module.library.isNewerThanModelled) return;
    const config = findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig");
    const ofService = interceptorsIn({ node: config, scope }).filter(({ definition }) => definition);
    const ofAllFields = ofService.find(isGlobal);

    const intercepted = ofService.length > 0 ? visits : annotatedIn(context.walk);
    const failing = intercepted.flatMap(({ expansion, step }) =>
      idFieldsOf(expansion).flatMap(({ owner, field, own }) => {
        const isRoot = !step && (owner === ROOTS.query || owner === ROOTS.mutation);
        const interceptor = ofAllFields ?? (isRoot ? ofService[0] : undefined) ?? own;
        if (!interceptor) return [];
        return {
          place: placeOf(interceptor.mention),
          coordinate: `${owner}.${field.name}`,
          field,
          isRoot,
          interceptor,
        };
      }),
    );
    const all = together(failing, context);
    if (!all) return;
    const { first, others } = all;
    const remedy =
      first.interceptor === ofAllFields && !failing.some(({ isRoot }) => isRoot)
        ? "give the interceptor's class `@graphql:InterceptorConfig {global: false}`, so that it runs for root fields only"
        : "give the interceptor only to the other resolvers, in their `@graphql:ResourceConfig`";
    const message = `Every request for \`${first.coordinate}\` will fail with "Invalid return type in Interceptor": the library accepts no value of type \`ID\` from an interceptor.${others} Remove \`@graphql:ID\`, or ${remedy}.`;
    const related = failing
      .filter(({ field }) => context.files.has(field.place.file))
      .map(({ field, coordinate }) => ({ place: field.place, message: `\`${coordinate}\` is an \`ID\`` }));
    report("INTERCEPTED_ID", first.place, message, { related });
  },
});

interface IdField {
  owner: string;
  field: Field;
  /** One that its resolver is given. */
  own?: Interceptor | undefined;
}

function idFieldsOf({ type, resolvers, record }: Expansion): IdField[] {
  if (type.kind !== "object") return [];
  if (record) return type.fields.filter(isOneId).map((field) => ({ owner: type.name, field }));
  return resolvers
    .filter(({ field }) => isOneId(field))
    .map((resolver) => {
      const { owner, field, scope } = resolver;
      const own = interceptorsIn({ node: resourceConfigOf(resolver), scope }).find(({ definition }) => definition);
      return { owner, field, own };
    });
}

/** The library does not look inside a list. */
function isOneId({ type }: Field): boolean {
  const inner = type?.kind === Kind.NON_NULL_TYPE ? type.type : type;
  return inner?.kind === Kind.NAMED_TYPE && inner.name.value === "ID";
}

/** Whether it certainly runs for nested fields too. */
function isGlobal({ definition }: Interceptor): boolean {
  if (!definition) return false;
  const { declaration, scope } = definition;
  const config = findAnnotation(scope, declaration.annotations, GRAPHQL, "InterceptorConfig");
  return (config?.value?.fields ?? []).every((field) => {
    const value = field.kind === "named" && field.value ? evaluate(scope, field.value) : undefined;
    return value?.kind === "boolean" && value.value;
  });
}
