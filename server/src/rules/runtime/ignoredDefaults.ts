// Some releases give a resolver the zero value of a parameter's type, and not its default.
import { isDeepStrictEqual } from "node:util";
import { Kind } from "graphql";
import { isKnown, type Value } from "../../project/constants";
import { remembered } from "../../project/caches/remembered";
import type { Resolver } from "../../schema/expansion";
import { innermostName, placeOf, type Schema, type TypeReference } from "../../schema/model";
import type { Walk } from "../../schema/walk";
import { defineRule, warning } from "../kit/rule";
import { type Instance, together } from "../kit/messages/manyPlaces";
import { inVersion } from "../kit/messages/versions";

interface Ignored extends Instance {
  given: string;
  name: string;
  resolver: Resolver;
}

/** A walk outlives edits in bodies. */
const known = new WeakMap<Walk, Ignored[]>();

export const ignoredDefaults = defineRule({
  codes: { IGNORED_DEFAULT: warning("A default value that the library does not apply") },

  onBodies(context, report) {
    const { walk } = context;
    const { library } = walk.service.scope.module;
    if (!library.has("ignoresArgumentDefaults")) return;
    const ignored = remembered(known, walk, () =>
      walk.visits.flatMap(({ expansion: { type, resolvers } }) =>
        type.kind === "object" ? resolvers.flatMap((resolver) => ignoredBy(resolver, walk.schema)) : [],
      ),
    );
    const all = together(
      ignored.filter((one) => !isSuppliedByBody(one)),
      context,
    );
    if (!all) return;
    const { first, related, others } = all;
    const fault = `the resolver gets ${first.given} instead`;
    const remedy = "Take a nilable parameter with no default, and supply the value in the body with `?:`.";
    const message = `This default is ignored when a request leaves out \`${first.coordinate}\`: ${inVersion(library, "ignoresArgumentDefaults", fault, remedy)}${others}`;
    report("IGNORED_DEFAULT", first.place, message, { related });
  },
});

/** A name, and a test of it for the zero value. */
const ZERO_TEST =
  /(?<![\p{L}\d_.])([\p{L}\d_]+)\s*(?:\?:|(?:!?is|[!=]=)\s*(?:\(\)|null|"")|(?:[!=<]=|>)\s*0(?![.\d]*[1-9])|<\s*1\b)/gu;

/** As in `count == 0 ? 10 : count`: the body tests for the zero value, and has the default again. */
function isSuppliedByBody({ name, place, resolver: { node, scope } }: Ignored): boolean {
  const body = node.body ? scope.file.textOf(node.body) : "";
  if (!body.includes(scope.file.textOf(place.span))) return false;
  return [...body.matchAll(ZERO_TEST)].some(([, tested]) => tested === name);
}

function ignoredBy(resolver: Resolver, schema: Schema): Ignored[] {
  const { node: method, scope, owner, field } = resolver;
  return field.arguments.flatMap(({ name, type, defaultValue }) => {
    const given = type && defaultValue && isKnown(defaultValue) && givenInsteadOf(defaultValue, type, schema);
    const node = given && method.parameters.find((parameter) => parameter.name.text === name)?.defaultValue;
    const coordinate = `${owner}.${field.name}(${name}:)`;
    return node ? { place: placeOf({ node, scope }), coordinate, given, name, resolver } : [];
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
      // The zero value of a union of strings is that of `string`, though it is none of them.
      return named.values.length > 1 && value.value !== "" ? "an empty string" : undefined;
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
