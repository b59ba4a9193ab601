// Qualifiers that our grammar takes, and the compiler does not.
import { recordBodyOf, type Scoped } from "../../project/types";
import type { Name } from "../../syntax/summary";
import { remove } from "../kit/fixing/edits";
import { defineRule, error } from "../kit/rule";

export const qualifiers = defineRule({
  codes: { INVALID_QUALIFIER: error("A qualifier on a resolver or a record that cannot have it") },

  onRootOrType({ type: { definition }, methods }, report) {
    const refuse = (word: Scoped<Name>, message: string): void => {
      const title = `Remove \`${word.node.text}\``;
      // Without `private`, clients would see what the author may have meant to hide.
      const isSafe = word.node.text !== "private";
      report("INVALID_QUALIFIER", word, message, {
        fixes: () => [{ title, edits: [remove(word.scope.file, word.node)], isSafe }],
      });
    };
    for (const { node, scope } of methods) {
      const { kind, visibility } = node;
      if (!visibility || kind === "plain") continue;
      const message = `A ${kind} method cannot be \`${visibility.text}\`: every client can call it. Remove the word.`;
      refuse({ node: visibility, scope }, message);
    }
    const distinct = definition && recordBodyOf(definition)?.distinct;
    if (!distinct) return;
    refuse(
      { node: distinct, scope: definition.scope },
      "Only objects and errors can be `distinct`. Remove the word. For a member of a union, declare a `distinct service class`.",
    );
  },
});
