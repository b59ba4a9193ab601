// A field or an argument that can be without a value, and is served as non-null, and a list of IDs that is served as one.
import { type Scoped, withoutReadonly } from "../../project/types";
import { coordinateOf, type Surprise } from "../../schema/expansion";
import type { TypeNode } from "../../syntax/summary";
import { replace } from "../kit/fixing/edits";
import { withNil } from "../kit/fixing/nilable";
import type { Fix } from "../kit/problem";
import { defineRule, warning } from "../kit/rule";
import { inVersion } from "../kit/messages/versions";
import { quoteType } from "../kit/messages/wording";

export const hiddenNil = defineRule({
  codes: { LOST_IN_SCHEMA: warning("Something that a declaration says and its schema does not") },

  onRootOrType({ surprises, home: { library } }, report) {
    for (const surprise of surprises) {
      const { type, kind } = surprise;
      const written = quoteType(type.node);
      const here = (message: string, fix: typeof addNil): void =>
        report("LOST_IN_SCHEMA", type, message, { site: surprise, isAdvice: true, fixes: () => fix(type) });
      const outside = `Put the \`?\` outside \`readonly\`, as in \`${withNilOutside(type).slice(0, 80)}\`.`;
      if (kind === "behind readonly") {
        here(`${effectOf(surprise, "is")}: the library does not see the nil of a readonly type. ${outside}`, moveNil);
      } else if (kind === "perhaps behind readonly") {
        const reason = "the library may not see the nil of a readonly type. The exported schema has it as nullable";
        here(`${effectOf(surprise, "may be")}: ${reason}. ${outside}`, moveNil);
      } else if (kind === "behind name") {
        const reason = `the library does not see the nil behind the name ${written}`;
        here(`${effectOf(surprise, "is")}: ${inVersion(library, "overlooksNamedNil", reason, "Add a `?`.")}`, addNil);
      } else if (kind === "optional id") {
        const reason = "the library overlooks that an ID field is optional";
        here(`${effectOf(surprise, "is")}: ${reason}. Make its type nilable too.`, addNil);
      } else if (kind === "hidden id list") {
        const element = surprise.hop ? `\`${coordinateOf(surprise.hop)}\`` : "This";
        const reason = "the library does not see a list of IDs behind `readonly` or a name";
        here(`${element} is served as one \`ID\`: ${reason}. Write the list in place, with no \`readonly\`.`, () => []);
      }
    }
  },
});

function effectOf({ hop, role, dimensions, kind }: Surprise, verb: string): string {
  const element = hop ? `\`${coordinateOf(hop)}\`` : "this";
  const subject = dimensions > 0 ? `Each item of ${element}` : hop ? element : "This";
  const inputEffect = kind === "optional id" ? "clients must send it" : "clients cannot send null for it";
  const effect = role === "input" ? inputEffect : "clients count on a value";
  return `${subject} ${verb} served as non-null, so ${effect}`;
}

function addNil(type: Scoped<TypeNode>): Fix[] {
  return [{ title: "Add `?` to the type", edits: [withNil(type)], isSafe: false }];
}

function moveNil(type: Scoped<TypeNode>): Fix[] {
  const edits = [replace(type.scope.file, type.node, withNilOutside(type))];
  return [{ title: "Put the `?` outside `readonly`", edits, isSafe: false }];
}

/** The same type to Ballerina. */
function withNilOutside({ node, scope: { file } }: Scoped<TypeNode>): string {
  const nilable = withoutReadonly(node) ?? node;
  const data = nilable.kind === "optional" ? nilable.inner : nilable;
  return `(readonly & ${data.kind === "union" ? `(${file.textOf(data)})` : file.textOf(data)})?`;
}
