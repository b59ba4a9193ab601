// Fixes that add `distinct` and `service`. None is safe: they change which values belong to a type, and so `is` tests.
import type { Definition } from "../../project/module";
import { hasQualifier } from "../../project/types";
import { objectBodyOf } from "../../schema/implementations";
import type { Edit, Fix } from "../kit/problem";
import { addMembers, findToken, insert, replace } from "../kit/edits";

export function makeDistinct(definitions: Definition[]): Fix[] {
  const edits = definitions.flatMap((definition) => {
    const body = objectBodyOf(definition);
    return body ? [insert(definition.scope.file, (body.qualifiers[0] ?? body.keyword).start, "distinct ")] : [];
  });
  const names = definitions.map(({ declaration }) => `\`${declaration.name.text}\``).join(", ");
  return [{ title: `Make ${names} distinct`, edits, isSafe: false }];
}

/** A class with no resource methods gets one for each field that is not private, as a type needs fields. */
export function makeServiceClass({ declaration, scope: { file } }: Definition): Fix[] {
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
