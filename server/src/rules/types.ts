// Ballerina types that have no GraphQL type where they stand.
import { isKind } from "../project/module";
import { GRAPHQL, names } from "../project/resolve";
import { isBuiltin, type Scoped, underlying } from "../project/types";
import type { Expansion, Misfit, MisfitReason } from "../schema/expansion";
import { MAX_ALIAS_DEPTH, MAX_LIST_DEPTH } from "../schema/mapType";
import { placeOfName } from "../schema/model";
import type { TypeNode } from "../syntax/summary";
import type { Code } from "./codes";
import { includeInstead, writeInPlace } from "./fixes/aliases";
import { makeEnum } from "./fixes/enums";
import { nameRecord } from "./fixes/newTypes";
import { requireSpecialParameter } from "./fixes/parameters";
import { makeDistinct, makeServiceClass } from "./fixes/qualifiers";
import { replace } from "./kit/edits";
import { missingType } from "./missingTypes";
import { gather } from "./kit/gather";
import type { Context, Finding, Fix } from "./kit/problem";
import { unionMembers } from "./unions";
import { quoteType, spell } from "./kit/wording";

type MisfitFix = (misfit: Misfit, context: Context) => Fix[];

export function checkTypes({ misfits }: Expansion): Finding[] {
  return gather(misfits, (misfit) => {
    const finding = explain(misfit);
    return finding ? [{ ...finding, site: misfit }] : [];
  });
}

export function checkEmptyRecord({ type, role, record, isIncomplete }: Expansion): Finding[] {
  // The compiler lets an empty readonly record through as an output; schema validation has it.
  if (!record || record.fields.length > 0 || isIncomplete || (role === "output" && !record.isPlain)) return [];
  const message = `\`${type.name}\` has no fields, and a GraphQL ${role} type needs at least one. Add a field.`;
  return [{ code: role === "output" ? "GRAPHQL_146" : "GRAPHQL_147", message, place: type.place }];
}

function explain(misfit: Misfit): Finding | undefined {
  const { reason, role, place, type } = misfit;
  const written = quoteType(type.node);
  const here = (code: Code, message: string, fix?: MisfitFix): Finding => ({
    code,
    message,
    place,
    fixes: fix && ((context) => fix(misfit, context)),
  });
  const invalid = role === "input" ? "GRAPHQL_103" : "GRAPHQL_102";
  switch (reason.kind) {
    case "unsupported":
      return here(invalid, `${written} cannot be a GraphQL ${role} type. ${adviceFor(type, misfit)}`);
    case "any":
      return here(
        "GRAPHQL_112",
        `${written} does not say what the field holds. Use a specific type, such as a named record.`,
      );
    case "nil":
      return here(
        "GRAPHQL_104",
        "This field has no type, and every GraphQL field needs one. Return a value, such as a `boolean`.",
      );
    case "error":
      return here(
        "GRAPHQL_108",
        `${written} is only an error, and a field needs data too. Return a union such as \`string|error\`.`,
      );
    case "no data":
      return role === "input"
        ? here("GRAPHQL_121", `${written} holds no data, so a client has nothing to send. Use a data type.`)
        : here(
            "GRAPHQL_105",
            `${written} holds only errors and nil, and a field needs data. Add a data type, such as \`boolean\`.`,
          );
    case "anonymous record":
      return here(
        role === "input" ? "GRAPHQL_131" : "GRAPHQL_130",
        "This record has no name, and every GraphQL type needs one. Declare it with `type`, and use its name here.",
        nameRecord,
      );
    case "not a stream":
      return here(
        "GRAPHQL_125",
        `A subscription must return a stream, written in place, not ${written}. Return \`stream<T>\` or \`stream<T, error?>\`.`,
        writeInPlace,
      );
    case "cyclic":
      return here(invalid, `${written} is defined by itself, so it has no GraphQL type. Put a record in between.`);
    case "too deep":
      return here(
        "LIMIT",
        `This type is past the limit of ${MAX_ALIAS_DEPTH} definitions or ${MAX_LIST_DEPTH} lists inside each other. Flatten it.`,
      );
    case "input union":
      return here(
        "GRAPHQL_122",
        `${written} is a union, and GraphQL has no input unions. Use one type, an enum, or a record with optional fields.`,
        makeEnum,
      );
    case "upload field":
      return here(
        "GRAPHQL_103",
        `${written} cannot be the whole type of a record's field. Take the upload as a parameter of the mutation.`,
      );
    case "context":
      return here(
        "GRAPHQL_103",
        `${written} is filled in only for a parameter of exactly that type. In a nilable type, a list or a record it ` +
          `would be an argument, which it cannot be. Declare a parameter of type ${written}: it is never nil.`,
        requireSpecialParameter,
      );
    case "alias":
      return alias(misfit, reason);
    case "plain class":
      return {
        code: "GRAPHQL_132",
        message: `${written} is not a service class, so it has no GraphQL fields. Declare it as a \`service class\` with \`resource function get\` methods, or use a record.`,
        place: placeOfName(reason.definition),
        fixes: () => makeServiceClass(reason.definition),
      };
    case "no implementation":
      return {
        ...here(
          "GRAPHQL_102",
          `${written} is an object type that no service class in the service's module includes, so it is not a GraphQL ` +
            `interface. Make it a \`distinct service object\`, and add \`*${written.slice(1, -1)};\` to a distinct service class there.`,
        ),
        related: [{ place: placeOfName(reason.definition), message: "Declared here" }],
      };
    case "non-distinct implementation":
      return here(
        "GRAPHQL_123",
        `${written} implements a GraphQL interface, so it must be distinct. Declare it as a \`distinct service class\`.`,
        () => makeDistinct([reason.definition]),
      );
    case "union members":
      return unionMembers(misfit, reason.members);
    case "missing":
      return missingType(type, reason.resolution);
    case "unmapped":
      return here(
        "STARTUP_FAILURE",
        `${written} passes the compiler's checks, but its schema generator has no type for ${UNMAPPED[reason.what]}`,
        reason.what === "anonymous record" ? nameRecord : reason.what === "int subtype" ? useInt : writeInPlace,
      );
  }
}

const UNMAPPED: Record<Extract<MisfitReason, { kind: "unmapped" }>["what"], string> = {
  "named array": "a named array type, so the service fails to start. Write the array type in place.",
  "int subtype": "a subtype of `int`, so the service fails to start. Use `int`, or mark the value with `@graphql:ID`.",
  "named intersection":
    "a name for `readonly & T` unless T is a record written in place, so the service cannot run. Write `readonly & T` where it is used.",
  "anonymous record": "a readonly record with no name, so the service fails to start. Declare it with `type`.",
  constant: "a single constant value, so the service fails to start. Use an enum, or the constant's basic type.",
};

function useInt({ place: { file, span } }: Misfit): Fix[] {
  return [{ title: "Use `int`", edits: [replace(file, span, "int")], isSafe: false }];
}

function alias(misfit: Misfit, { definition }: Extract<MisfitReason, { definition: unknown }>): Finding | undefined {
  if (!isKind(definition, "type")) return undefined;
  const { declaration, scope } = definition;
  const target = quoteType(declaration.type);
  const inclusion =
    underlying({ node: declaration.type, scope })?.node.kind === "record"
      ? `, or include it: \`record {| *${spell(declaration.type)}; |}\``
      : "";
  return {
    code: "GRAPHQL_139",
    message: `\`${declaration.name.text}\` is only another name for ${target}, and a schema cannot have aliases. Use ${target} itself${inclusion}.`,
    place: placeOfName(definition),
    fixes: (context) => [...includeInstead(definition), ...writeInPlace(misfit, context)],
  };
}

function adviceFor({ node, scope }: Scoped<TypeNode>, { role }: Misfit): string {
  if (isBuiltin(node, "byte")) return "Use `int`, or send bytes as a Base64 `string`.";
  if (isBuiltin(node, "error")) return "A client cannot send an error: leave it out of the type.";
  if (names(scope, node, GRAPHQL, "Upload")) return "An upload can only be a parameter of a mutation.";
  if (node.kind === "map") {
    const allowed = role === "output" ? "A map can only be the whole type of a record's field. " : "";
    return `${allowed}Use a record, or a list of records with a key and a value.`;
  }
  if (node.kind === "tuple") return "GraphQL has no tuples: use a record, or a scalar such as `string`.";
  if (node.kind === "table") return "Use an array of records.";
  if (node.kind === "stream" && role === "output") return "Only a `subscribe` resource returns a stream: use an array.";
  if (node.kind === "singleton") return "Use an enum.";
  return role === "input"
    ? "Use a string, a number, a boolean, an enum, a named record, or an array of these."
    : "Use a string, a number, a boolean, an enum, a named record, a service class, or an array of these.";
}
