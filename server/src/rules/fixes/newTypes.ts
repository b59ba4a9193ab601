// Fixes that declare a named type for one that is written in place.
import { type Definition, isKind, type Scope } from "../../project/module";
import { covers } from "../../project/spans";
import { isBuiltin, type Scoped, writtenMembers } from "../../project/types";
import type { Misfit } from "../../schema/expansion";
import { isEqualButForSpans, spansIn } from "../../syntax/spans";
import type { Expression, Span, TypeDefinition, TypeNode } from "../../syntax/summary";
import type { Context, Fix } from "../problem";
import { Draft } from "./draft";
import { typesAgreeingWith } from "./signatures";
import { findToken, indentAt, indentUnit, pascalCase, reindent } from "./text";

export function nameRecord(misfit: Misfit, context: Context): Fix[] {
  const { type, role } = misfit;
  const { node, scope } = type;
  const wanted = nameFor(misfit);
  const draft = new Draft(context);
  const name = draft.newName(scope, role === "input" && !wanted.endsWith("Input") ? `${wanted}Input` : wanted);
  const body = reindent(scope.file.textOf(node), indentAt(scope.file, node.start), "");
  draft.declare(type, `${visibilityFor(misfit.type)}type ${name} ${body};`);
  for (const use of copiesOf(misfit, context))
    draft.replace(use, draft.spell(use.scope, scope.module.options.id, name));
  // Types are structural, so a name changes nothing; but a default may name a local variable, which is left behind.
  const hasDefaults = spansIn(node).some((part) => "defaultValue" in part && part.defaultValue !== undefined);
  return draft.finish(`Name this record \`${name}\``, !hasDefaults && !scope.module.hasLostText);
}

/** For `"asc"|"desc"`. The members keep those strings as their values, so the code that uses them stands. */
export function makeEnum(misfit: Misfit, context: Context): Fix[] {
  const { node, scope } = misfit.type;
  const members = writtenMembers(node);
  const data = members.filter((member) => !isBuiltin(member, "nil") && !isBuiltin(member, "error"));
  const values = data.flatMap((one) => (one.kind === "singleton" && one.value.kind === "string" ? [one.value] : []));
  if (values.length < data.length || values.length < 2 || values.some(({ value }) => value === "")) return [];

  const draft = new Draft(context);
  const definition = data.length === members.length ? definitionWhoseBodyIs(misfit.type) : undefined;
  const name = definition?.declaration.name.text ?? draft.newName(scope, nameFor(misfit));
  const names = new Map<string, string>();
  const lines = values.flatMap((literal) => {
    if (names.has(literal.value)) return [];
    const plain = upperSnakeCase(literal.value);
    const isFree = /^[A-Z]/.test(plain) && !draft.isTaken(scope.module, plain);
    const member = draft.newName(scope, isFree ? plain : `${upperSnakeCase(name)}_${plain}`);
    names.set(literal.value, member);
    return [{ literal, text: member === literal.value ? member : `${member} = ${scope.file.textOf(literal)}` }];
  });
  const rows = lines.map(({ literal, text }, index) => {
    const comment = /\/\/.*/.exec(scope.file.text.slice(literal.end, lines[index + 1]?.literal.start ?? node.end));
    return `${indentUnit(scope.file)}${text}${index < lines.length - 1 ? "," : ""}${comment ? ` ${comment[0]}` : ""}`;
  });
  const body = `{\n${rows.join("\n")}\n}`;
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

function nameFor({ hop, role }: Misfit): string {
  return pascalCase(hop?.argument ?? hop?.field ?? "") || pascalCase(role);
}

/** A public type or class should not be built from a private one. */
function visibilityFor({ node, scope }: Scoped<TypeNode>): string {
  const holder = scope.file.summary.declarations.find((declaration) => covers(declaration, node));
  return holder && "isPublic" in holder && holder.isPublic ? "public " : "";
}

/** The type itself, and the same type as the signatures that must agree have it written. */
function copiesOf({ type, hop }: Misfit, context: Context): Scoped<Span>[] {
  const others = typesAgreeingWith(hop, context).flatMap(({ node, scope }) =>
    spansIn(node)
      .filter((part) => part !== type.node && isEqualButForSpans(part, type.node))
      .map((part) => ({ node: part, scope })),
  );
  return [type, ...others];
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
