// Some releases give a resolver the zero value of a parameter's type, and not its default.
import { isDeepStrictEqual } from "node:util";
import { Kind } from "graphql";
import { isKnown, type Value } from "../../project/constants";
import type { Resolver } from "../../schema/expansion";
import { innermostName, placeOf, type Schema, type TypeReference } from "../../schema/model";
import { defineRule, warning } from "../kit/rule";
import { type Instance, together } from "../kit/together";
import { inVersion } from "../kit/versions";

export const ignoredDefaults = defineRule({
  codes: { IGNORED_DEFAULT: warning("A default value that the library does not apply") },

  onService(context, report) {
    const { service, schema, visits } = context.walk;
    const { library } = service.scope.module;
    if (!library.has("ignoresArgumentDefaults")) return;
    const ignored = visits.flatMap(({ expansion: { type, resolvers } }) =>
      type.kind === "object" ? resolvers.flatMap((resolver) => ignoredBy(resolver, schema)) : [],
    );
    const all = together(ignored, context);
    if (!all) return;
    const { first, related, others } = all;
    const fault = `the resolver gets ${first.given} instead`;
    const remedy = "Take a nilable parameter with no default, and supply the value in the body with `?:`.";
    const message = `This default is ignored when a request leaves out \`${first.coordinate}\`: ${inVersion(library, "ignoresArgumentDefaults", fault, remedy)}${others}`;
    report("IGNORED_DEFAULT", first.place, message, { related });
  },
});

function ignoredBy({ node: method, scope, owner, field }: Resolver, schema: Schema): (Instance & { given: string })[] {
  return field.arguments.flatMap(({ name, type, defaultValue }) => {
    const given = type && defaultValue && isKnown(defaultValue) && givenInsteadOf(defaultValue, type, schema);
    const node = given && method.parameters.find((parameter) => parameter.name.text === name)?.defaultValue;
    return node ? { place: placeOf({ node, scope }), coordinate: `${owner}.${field.name}(${name}:)`, given } : [];
  });
}

/** The zero value of the type, in words, unless it may be the value. */
function givenInsteadOf(value: Value, type: TypeReference, schema: Schema): string | undefined {
  if (type.kind !== Kind.NON_NULL_TYPE) return value.kind === "nil" ? undefined : "nil";
  const named = schema.types.get(innermostName(type));
  switch (value.kind) {
    case "boolean":
      return value.value ? "`false`" : undefined;
    case "int":
    case "fraction":
      return Number(value.kind === "int" ? value.value : value.digits) === 0 ? undefined : "`0`";
    case "list":
      return value.items.length > 0 ? "an empty array" : undefined;
    case "string": {
      if (named?.kind !== "enum") return value.value === "" ? undefined : "an empty string";
      // The zero value is the member at one end, and which end is up to the compiler.
      const isInside = named.values.slice(1, -1).some(({ ballerinaValue }) => ballerinaValue === value.value);
      return isInside ? "another member" : undefined;
    }
    case "mapping": {
      const isOverridden = named?.fields.some(({ name, type: fieldType, defaultValue: own }) => {
        const given = value.fields.get(name);
        if (!given || !fieldType) return false;
        if (own) return isKnown(own) && given.kind === own.kind && !isDeepStrictEqual(plain(given), plain(own));
        return given.kind !== "mapping" && givenInsteadOf(given, fieldType, schema) !== undefined;
      });
      return isOverridden ? "a record without these values" : undefined;
    }
    default:
      return undefined;
  }
}

/** Without how it was spelt. */
function plain(value: Value): unknown {
  if (value.kind === "fraction") return Number(value.digits);
  return "value" in value ? value.value : value;
}
