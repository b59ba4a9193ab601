// Unions as inputs, and unions whose members GraphQL cannot tell apart.
import { type Definition, isKind, type Scope } from "../../project/module";
import { definitionOf } from "../../project/resolve";
import { flatMembers, hasQualifier, isBuiltin, isErrorType, type Scoped, writtenMembers } from "../../project/types";
import type { Misfit } from "../../schema/expansion";
import type { Expression, TypeDefinition, TypeNode } from "../../syntax/summary";
import { Draft } from "../kit/fixing/draft";
import { findToken, indentUnit } from "../kit/fixing/edits";
import { identifier } from "../kit/fixing/identifiers";
import { copiesOf, nameFor, visibilityFor } from "../kit/fixing/newTypes";
import type { Context, Fix } from "../kit/problem";
import { defineRule, error } from "../kit/rule";
import { quoteType } from "../kit/messages/wording";
import { makeDistinct } from "./interfaces";

export const unions = defineRule({
  codes: {
    GRAPHQL_110: error("A union member that is not a distinct service class"),
    GRAPHQL_122: error("A union as an input"),
  },

  onRootOrType({ misfits }, report) {
    for (const misfit of misfits) {
      const { type, place, reason } = misfit;
      if (reason.kind === "input union") {
        const message = `${quoteType(type.node)} is a union, and GraphQL has no input unions. Use one type, an enum, or a record with optional fields.`;
        report("GRAPHQL_122", place, message, { site: misfit, fixes: (context) => makeEnum(misfit, context) });
      } else if (reason.kind === "union members") {
        const { members } = reason;
        const subject = `${quoteType(type.node)} ${members.length === 1 ? "is not one" : "has none"}`;
        const message = `The members of a GraphQL union must be distinct service classes, and ${subject}. ${adviceFor(members)}`;
        const classes = members.flatMap((member) => serviceClassOf(member) ?? []);
        const fixes = (context: Context): Fix[] =>
          classes.length === members.length ? makeDistinct(classes) : makeEnum(misfit, context);
        report("GRAPHQL_110", place, message, { site: misfit, fixes });
      }
    }
  },
});

function adviceFor(members: Scoped<TypeNode>[]): string {
  const errors = members.find((member) => flatMembers(member).some(isErrorType));
  if (errors)
    return `${quoteType(errors.node)} is a named union, which counts as data even if it holds errors: write its members in place.`;
  if (members.every(({ node }) => node.kind === "singleton")) return "For a choice of fixed values, use an enum.";
  if (members.every(serviceClassOf)) return `Add \`distinct\` to ${members.length > 1 ? "each" : "the"} class.`;
  return "Declare each member as a `distinct service class`, or use a single type.";
}

function serviceClassOf({ node, scope }: Scoped<TypeNode>): Definition | undefined {
  const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
  return definition?.declaration.kind === "class" && hasQualifier(definition.declaration, "service")
    ? definition
    : undefined;
}

/**
 * For `"asc"|"desc"`. The members keep those strings as their values, so the code that uses them stands. A response
 * holds a member's value, so the members of an output must be named as their strings are.
 */
function makeEnum(misfit: Misfit, context: Context): Fix[] {
  const { node, scope } = misfit.type;
  const members = writtenMembers(node);
  const data = members.filter((member) => !isBuiltin(member, "nil") && !isBuiltin(member, "error"));
  const values = data.flatMap((one) => (one.kind === "singleton" && one.value.kind === "string" ? [one.value] : []));
  if (values.length < data.length || values.length < 2 || values.some(({ value }) => value === "")) return [];

  const draft = new Draft(context);
  const definition = data.length === members.length ? definitionWhoseBodyIs(misfit.type) : undefined;
  const name = definition?.declaration.name.text ?? draft.newTypeName(scope, nameFor(misfit));
  // Members are constants of the module, so they cannot have a name that is declared there.
  const isFree = (plain: string): boolean => /^[A-Z]/.test(plain) && !draft.isDeclared(scope, plain);
  const prefix = values.every(({ value }) => isFree(upperSnakeCase(value))) ? "" : `${upperSnakeCase(name)}_`;
  const isOutput = context.walk.visits.some(({ expansion }) =>
    expansion.misfits.some(({ type, role }) => type.node === node && role === "output"),
  );
  const canBeName = (text: string): boolean =>
    /^(?!_$|__|(true|false|null)$)[A-Za-z_]\w*$/.test(text) && text !== name && !draft.isDeclared(scope, text);
  if (isOutput && !values.every(({ value }) => canBeName(value))) return [];
  const names = new Map<string, string>();
  const lines = values.flatMap((literal) => {
    if (names.has(literal.value)) return [];
    const member = draft.newName(scope, isOutput ? literal.value : prefix + upperSnakeCase(literal.value));
    names.set(literal.value, identifier(member));
    return [
      { literal, text: member === literal.value ? identifier(member) : `${member} = ${scope.file.textOf(literal)}` },
    ];
  });
  const commentsIn = (start: number, end: number): string =>
    (scope.file.text.slice(start, end).match(/\/\/.*/g) ?? []).map((comment) => ` ${comment}`).join("");
  const rows = lines.map(({ literal, text }, index) => {
    const next = lines[index + 1]?.literal;
    const end = next?.start ?? (definition?.declaration ?? node).end;
    return `${indentUnit(scope.file)}${text}${next ? "," : ""}${commentsIn(literal.end, end)}`;
  });
  const body = `{${commentsIn(definition?.declaration.name.end ?? node.start, node.start)}\n${rows.join("\n")}\n}`;
  const spellIn = (target: Scope, what: string): string => draft.spell(target, scope.module.options.id, what);

  if (definition) {
    const { declaration } = definition;
    const keyword = findToken(scope.file, { start: lastOfMetadata(declaration), end: declaration.name.start }, "type");
    if (!keyword) return [];
    draft.replace({ node: keyword, scope }, "enum");
    draft.replace({ node: { start: declaration.name.end, end: declaration.end }, scope }, ` ${body}`);
  } else {
    draft.declare(misfit.type, `${visibilityFor(misfit.type)}enum ${name} ${body}`);
    const rest = members.some((member) => isBuiltin(member, "error")) ? "|error" : "";
    const nil = members.some((member) => isBuiltin(member, "nil")) ? "?" : "";
    for (const use of copiesOf(misfit, context)) draft.replace(use, `${spellIn(use.scope, name)}${rest}${nil}`);
  }
  // The compiler would print a string where the schema needs the member's name.
  for (const value of defaultsOfType(node, context)) {
    const member = value.node.kind === "string" ? names.get(value.node.value) : undefined;
    if (member !== undefined) draft.replace(value, spellIn(value.scope, member));
  }
  return draft.finish(definition ? `Make \`${name}\` an enum` : `Declare the enum \`${name}\` for these strings`);
}

function definitionWhoseBodyIs({ node, scope }: Scoped<TypeNode>): Definition<TypeDefinition> | undefined {
  const definitions = [...scope.definitions.values()].filter((one) => isKind(one, "type"));
  return definitions.find(({ declaration }) => declaration.type === node);
}

function lastOfMetadata({ start, annotations }: TypeDefinition): number {
  return annotations.at(-1)?.end ?? start;
}

/** Those of the parameters and input fields in which the walk met the type. */
function defaultsOfType(type: TypeNode, { walk }: Context): Scoped<Expression>[] {
  const defaults = walk.visits.flatMap(({ expansion: { misfits, resolvers, record } }) =>
    misfits.flatMap(({ type: { node }, hop }) => {
      if (node !== type || !hop) return [];
      const field = record?.fields.find((one) => one.node.name === hop.place.span);
      const scope = (field ?? resolvers.find((one) => one.node === hop.method))?.scope;
      const value = (field?.node ?? hop.parameter)?.defaultValue;
      const values = value?.kind === "list" ? value.items : value ? [value] : [];
      return scope ? values.map((one) => ({ node: one, scope })) : [];
    }),
  );
  return [...new Map(defaults.map((one) => [one.node, one])).values()];
}

function upperSnakeCase(text: string): string {
  const words = text.replace(/([a-z\d])([A-Z])/g, "$1 $2").match(/[A-Za-z\d]+/g);
  return words?.join("_").toUpperCase() ?? "VALUE";
}
