// The schema lists an enum's members by name, and a response holds their strings.
import { type Definition, isKind } from "../../project/module";
import type { TextFile } from "../../project/textFile";
import type { EnumValue } from "../../schema/model";
import type { EnumDefinition } from "../../syntax/summary";
import { replace } from "../kit/fixing/edits";
import type { Fix } from "../kit/problem";
import { defineRule, warning } from "../kit/rule";

export const enumValues = defineRule({
  codes: { ENUM_VALUE: warning("An enum member that is answered as another string") },

  onType({ role, type: { name, values, definition }, home }, report) {
    if (role !== "output" || !definition || !isKind(definition, "enum") || home.library.isNewerThanModelled) return;
    const [first, ...rest] = values.filter((value) => value.ballerinaValue !== value.name).toReversed();
    if (!first) return;
    const message = `A response will hold ${answerFor(first)} for \`${first.name}\`, which is not a value of the schema's \`${name}\`, so typed clients will refuse it. Let each member's string be its name, and keep other strings in a map.`;
    const related = rest.flatMap((value) =>
      value.place ? { place: value.place, message: `Answered as ${answerFor(value)}` } : [],
    );
    const isSwapped = values.some((value) => value.name === first.ballerinaValue);
    const swapped = `A response will hold ${answerFor(first)} for \`${first.name}\`, and clients will take that for another member. Let each member's string be its name.`;
    report("ENUM_VALUE", first.place, isSwapped ? swapped : message, {
      related,
      fixes: ({ files }) =>
        isSpeltOut(definition, files) || sharesString(definition) ? [] : removeStrings(definition),
    });
  },
});

function answerFor({ ballerinaValue }: EnumValue): string {
  return `\`${JSON.stringify(ballerinaValue.slice(0, 60))}\``;
}

/** Code that writes a member as its string would no longer compile, or no longer match. */
function isSpeltOut({ declaration, scope }: Definition<EnumDefinition>, files: Iterable<TextFile>): boolean {
  const strings = declaration.members.flatMap(({ name, value }) =>
    value?.kind === "string" && value.value !== name.text ? scope.file.textOf(value) : [],
  );
  return [...files].some((file) => {
    const { text } = file;
    const others = file === scope.file ? text.slice(0, declaration.start) + text.slice(declaration.end) : text;
    return strings.some((one) => others.includes(one));
  });
}

/** A member of two enums must have one value. */
function sharesString({ declaration, scope }: Definition<EnumDefinition>): boolean {
  return scope.module
    .namesakes()
    .some((all) => all.some((one) => one.declaration === declaration && one.member?.value));
}

function removeStrings({ declaration, scope: { file } }: Definition<EnumDefinition>): Fix[] {
  const spans = declaration.members.flatMap(({ name, value }) => (value ? { start: name.end, end: value.end } : []));
  // Without a constant of another module, its import might be left unused, which does not compile.
  const isPlain = declaration.members.every(({ value }) => !value || value.kind === "string");
  if (!isPlain || spans.some((span) => /^[^"]*\/\//.test(file.textOf(span)))) return [];
  return [{ title: "Remove the members' strings", edits: spans.map((span) => replace(file, span, "")), isSafe: false }];
}
