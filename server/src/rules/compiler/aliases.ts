// A type that is only another name for one.
import { type Definition, isKind } from "../../project/module";
import { definitionOf } from "../../project/resolve";
import { fieldsOf, underlying, withoutReadonly } from "../../project/types";
import { placeOfName } from "../../schema/model";
import type { TypeDefinition } from "../../syntax/summary";
import { indentUnit, replace } from "../kit/fixing/edits";
import type { Context, Fix } from "../kit/problem";
import { defineRule, error } from "../kit/rule";
import { quoteType, spell } from "../kit/messages/wording";
import { writeInPlace } from "../kit/fixing/writeInPlace";

export const aliases = defineRule({
  codes: { GRAPHQL_139: error("A type alias") },

  onRootOrType({ misfits }, report) {
    for (const misfit of misfits) {
      const definition = misfit.reason.kind === "alias" ? misfit.reason.definition : undefined;
      if (!definition || !isKind(definition, "type")) continue;
      const { declaration, scope } = definition;
      const target = quoteType(declaration.type);
      const isRecord = underlying({ node: declaration.type, scope })?.node.kind === "record";
      const inclusion = isRecord ? `, or include it: \`record {| *${spell(declaration.type)}; |}\`` : "";
      const message = `\`${declaration.name.text}\` is only another name for ${target}, and a schema cannot have aliases. Use ${target} itself${inclusion}.`;
      const fixes = (context: Context): Fix[] => [...includeInstead(definition), ...writeInPlace(misfit, context)];
      report("GRAPHQL_139", placeOfName(definition), message, { site: misfit, fixes });
    }
  },
});

/** `type Novel Book;` becomes a record that includes `Book`, so the schema gets the name `Novel`. */
function includeInstead({ declaration, scope }: Definition<TypeDefinition>): Fix[] {
  const { file } = scope;
  const target = underlying({ node: declaration.type, scope });
  const named = declaration.type.kind === "reference" ? definitionOf(scope, declaration.type)?.declaration : undefined;
  if (target?.node.kind !== "record" || named?.kind !== "type" || withoutReadonly(named.type)) return [];
  const [open, close] = fieldsOf({ ...target, node: target.node }).rest === "open" ? ["{", "}"] : ["{|", "|}"];
  const text = `record ${open}\n${indentUnit(file)}*${file.textOf(declaration.type)};\n${close}`;
  const title = `Make \`${declaration.name.text}\` a record that includes ${quoteType(declaration.type)}`;
  return [{ title, edits: [replace(file, declaration.type, text)], isSafe: false }];
}
