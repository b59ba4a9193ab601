// Ballerina types that have no GraphQL type where they stand.
import type { Definition } from "../../project/module";
import { GRAPHQL, names } from "../../project/resolve";
import { hasQualifier, isBuiltin, type Scoped } from "../../project/types";
import type { Misfit } from "../../schema/expansion";
import { MAX_ALIAS_DEPTH, MAX_LIST_DEPTH } from "../../schema/mapType";
import { splitUnion } from "../../schema/members";
import { placeOfName } from "../../schema/model";
import type { Parameter, TypeNode } from "../../syntax/summary";
import { addMembers, findToken, insert, remove, replace } from "../kit/fixing/edits";
import { nameRecord } from "../kit/fixing/newTypes";
import { rankOf, reorder } from "../kit/fixing/parameters";
import type { Context, Edit, Fix } from "../kit/problem";
import { defineRule, error, type Report } from "../kit/rule";
import { counterpartsOf, methodOf } from "../kit/fixing/signatures";
import { quoteType } from "../kit/messages/wording";
import { writeInPlace } from "../kit/fixing/writeInPlace";
import { giveResult } from "./results/giveResult";
import { wrapInStream } from "./results/wrapInStream";

export const types = defineRule({
  codes: {
    GRAPHQL_102: error("A type that cannot be an output"),
    GRAPHQL_103: error("A type that cannot be an input"),
    GRAPHQL_104: error("A field with no return type"),
    GRAPHQL_105: error("A field that has only errors and nil"),
    GRAPHQL_108: error("A field that returns only an error"),
    GRAPHQL_112: error("A field of type any or anydata"),
    GRAPHQL_121: error("An input that has only errors and nil"),
    GRAPHQL_125: error("A subscription that returns no stream"),
    GRAPHQL_130: error("An anonymous record as an output"),
    GRAPHQL_131: error("An anonymous record as an input"),
    GRAPHQL_132: error("A class that is not a service class"),
    GRAPHQL_146: error("An empty record as an output"),
    GRAPHQL_147: error("An empty record as an input"),
  },

  onRootOrType({ misfits }, report) {
    for (const misfit of misfits) explain(misfit, report);
  },

  onType({ type, role, record, isIncomplete }, report) {
    // The compiler lets an empty readonly record through as an output; schema validation has it.
    if (!record || record.fields.length > 0 || isIncomplete || (role === "output" && !record.isPlain)) return;
    const message = `\`${type.name}\` has no fields, and a GraphQL ${role} type needs at least one. Add a field.`;
    report(role === "output" ? "GRAPHQL_146" : "GRAPHQL_147", type.place, message);
  },
});

function explain(site: Misfit, report: Report<typeof types>): void {
  const { reason, role, place, type } = site;
  const written = quoteType(type.node);
  const here = (code: Parameters<typeof report>[0], message: string, fix?: typeof nameRecord): void =>
    report(code, place, message, { site, fixes: fix && ((context) => fix(site, context)) });
  const invalid = role === "input" ? "GRAPHQL_103" : "GRAPHQL_102";
  switch (reason.kind) {
    case "unsupported":
      return here(invalid, `${written} cannot be a GraphQL ${role} type. ${adviceFor(type, site)}`);
    case "any":
      return here(
        "GRAPHQL_112",
        `${written} does not say what the field holds. Use a specific type, such as a named record.`,
      );
    case "nil":
      return here(
        "GRAPHQL_104",
        "This field has no type, and every GraphQL field needs one. Return a value, such as a `boolean`.",
        giveResult,
      );
    case "error":
      return here(
        "GRAPHQL_108",
        `${written} is only an error, and a field needs data too. Return a union such as \`string|error\`.`,
        giveResult,
      );
    case "no data":
      return role === "input"
        ? here("GRAPHQL_121", `${written} holds no data, so a client has nothing to send. Use a data type.`)
        : here(
            "GRAPHQL_105",
            `${written} holds only errors and nil, and a field needs data. Add a data type, such as \`boolean\`.`,
            giveResult,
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
        (misfit, context) => [...writeInPlace(misfit, context), ...wrapInStream(misfit, context)],
      );
    case "cyclic":
      return here(invalid, `${written} is defined by itself, so it has no GraphQL type. Put a record in between.`);
    case "too deep":
      return here(
        "LIMIT",
        `This type is past the limit of ${MAX_ALIAS_DEPTH} definitions or ${MAX_LIST_DEPTH} lists inside each other. Flatten it.`,
      );
    case "upload field":
      return here(
        "GRAPHQL_103",
        `${written} cannot be the whole type of a record's field. Take the upload as a parameter of the mutation.`,
      );
    case "readonly map":
      return here(
        "GRAPHQL_102",
        `A map is a field with a \`key\` argument only if the field is not \`readonly\`. Remove \`readonly\`, or use a record.`,
        removeReadonly,
      );
    case "context":
      return here(
        "GRAPHQL_103",
        `${written} is filled in only for a parameter of exactly that type. In a nilable type, a list or a record it ` +
          `would be an argument, which it cannot be. Declare a parameter of type ${written}: it is never nil.`,
        requireSpecialParameter,
      );
    case "plain class": {
      const message = `${written} is not a service class, so it has no GraphQL fields. Declare it as a \`service class\` with \`resource function get\` methods, or use a record.`;
      const fixes = (): Fix[] => makeServiceClass(reason.definition);
      return report("GRAPHQL_132", placeOfName(reason.definition), message, { site, fixes });
    }
    case "no implementation": {
      const message =
        `${written} is an object type that no service class in the service's module includes, so it is not a GraphQL ` +
        `interface. Make it a \`distinct service object\`, and add \`*${written.slice(1, -1)};\` to a distinct service class there.`;
      const related = [{ place: placeOfName(reason.definition), message: "Declared here" }];
      return report("GRAPHQL_102", place, message, { site, related });
    }
    default:
      // Each of these has a rule of its own. A misfit that no rule reports would be exported.
      reason.kind satisfies
        | "alias"
        | "input union"
        | "union members"
        | "non-distinct implementation"
        | "missing"
        | "unmapped"
        | "kept error";
  }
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

/** A class with no resource methods gets one for each field that is not private, as a type needs fields. */
function makeServiceClass({ declaration, scope: { file } }: Definition): Fix[] {
  if (declaration.kind !== "class") return [];
  const { qualifiers, keyword, methods, fields, braces, name } = declaration;
  const client = qualifiers.find(({ text }) => text === "client");
  const edits: Edit[] = [client ? replace(file, client, "service") : insert(file, keyword.start, "service ")];
  const isLocked = hasQualifier(declaration, "isolated") || hasQualifier(declaration, "readonly");
  const resolvers = (methods.some(({ kind }) => kind === "resource") ? [] : fields)
    .filter((field) => !findToken(file, { start: field.start, end: field.type.start }, "private"))
    .map((field) => {
      const [written, type] = [file.textOf(field.name), file.textOf(field.type)];
      return `${isLocked ? "isolated " : ""}resource function get ${written}() returns ${type} => self.${written};`;
    });
  if (resolvers.length > 0) edits.push(addMembers(file, braces, resolvers, "\n\n"));
  const title = `Make \`${name.text}\` a service class${resolvers.length > 0 ? ", with a resolver for each field" : ""}`;
  return [{ title, edits, isSafe: false }];
}

/** `graphql:Context? ctx = ()` becomes `graphql:Context ctx`, in its place at the front. */
function requireSpecialParameter({ hop, type }: Misfit, context: Context): Fix[] {
  const method = hop && methodOf(hop, context);
  const name = hop?.parameter?.name.text;
  if (!method || !hop.parameter || soleMember({ ...method, node: hop.parameter.type }) !== type.node) return [];
  const edits = counterpartsOf(method, context.package).flatMap(({ node, scope }) => {
    const parameter = node.parameters.find((one) => one.name.text === name);
    const plain = parameter && soleMember({ node: parameter.type, scope });
    if (!parameter || !plain) return [];
    const { file } = scope;
    const text = `${file.text.slice(parameter.start, parameter.type.start)}${file.textOf(plain)} ${file.textOf(parameter.name)}`;
    const rank = (one: Parameter): number => rankOf({ node: one === parameter ? plain : one.type, scope });
    return reorder(file, node, rank, [replace(file, parameter, text)]);
  });
  return [{ title: `Take a plain ${quoteType(type.node)}`, edits, isSafe: false }];
}

function removeReadonly({ type: { node, scope } }: Misfit, { walk }: Context): Fix[] {
  const fields = walk.visits.flatMap(({ expansion }) => expansion.record?.fields ?? []);
  const field = fields.find((one) => one.node.type === node)?.node;
  const head = field && { start: field.annotations.at(-1)?.end ?? field.start, end: node.start };
  const keyword = head && findToken(scope.file, head, "readonly");
  return keyword ? [{ title: "Remove `readonly`", edits: [remove(scope.file, keyword)], isSafe: false }] : [];
}

function soleMember(type: Scoped<TypeNode>): TypeNode | undefined {
  const { data } = splitUnion(type);
  return data.length === 1 ? data[0] : undefined;
}
