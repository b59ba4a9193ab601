// An annotation whose module is not imported, or whose name is a slip for one that shapes a schema.
import { ANNOTATIONS, own } from "../../../project/library/api";
import { moduleIdOf } from "../../../project/resolve";
import type { Scoped } from "../../../project/types";
import type { Reference } from "../../../syntax/summary";
import { Draft } from "../../kit/fixing/draft";
import { importPrefix, prefixFor } from "../../kit/fixing/imports";
import type { Context, Fix } from "../../kit/problem";
import type { Reporter } from "../../kit/rule";
import { didYouMean, notImported, qualified, quoteAll, similarNames } from "../../kit/messages/wording";

/** `from` is its module, which the language's own annotations do not have. */
interface Meaning {
  from: string | undefined;
  name: string;
}

const MEANINGS: Meaning[] = [
  ...Object.entries(ANNOTATIONS).flatMap(([from, table]) => Object.keys(table).map((name) => ({ from, name }))),
  { from: undefined, name: "deprecated" },
];

/** For a name that is not one of the GraphQL library's. */
export function checkAnnotationName(reference: Scoped<Reference>, report: Reporter<"UNKNOWN_ANNOTATION">): void {
  const { node, scope } = reference;
  const { prefix, name } = node;
  const { module } = scope;
  if ((prefix === undefined && name === "deprecated") || module.hasLostText) return;
  const written = `\`@${qualified(node)}\``;
  const moduleId = moduleIdOf(scope, node);
  if (moduleId === undefined) {
    const fixes = (context: Context): Fix[] => importPrefix(scope, prefix ?? "", context);
    return report("UNKNOWN_ANNOTATION", reference, notImported(prefix ?? "", written), { fixes });
  }

  const declared = Object.keys(own(ANNOTATIONS, moduleId) ?? {});
  const meanings = meaningsOf(name, declared);
  // Other libraries, later releases and the language have annotations that we do not know.
  const isWrong =
    prefix === undefined
      ? meanings.length > 0 && module.options.gap === undefined && !module.hasOtherName("annotation", name)
      : declared.length > 0 && !module.library.isNewerThanModelled;
  if (!isWrong) return;
  const spelt = meanings.map(
    ({ from, name: right }) => `@${from ? `${prefixFor(scope, from, new Map()).prefix}:` : ""}${right}`,
  );
  const message = `There is no annotation ${written}.${didYouMean(spelt) || ` The module has ${quoteAll(declared)}.`}`;
  report("UNKNOWN_ANNOTATION", reference, message, {
    fixes: (context) => meanings.flatMap((meaning) => changeTo(meaning, reference, context)),
  });
}

/** The same name in another module or another case, or else similar names among those that its module declares. */
function meaningsOf(name: string, declared: string[]): Meaning[] {
  const same = MEANINGS.filter((meaning) => meaning.name.toLowerCase() === name.toLowerCase());
  if (same.length > 0) return same;
  return similarNames(name, declared).flatMap((near) => MEANINGS.filter((meaning) => meaning.name === near));
}

function changeTo({ from, name }: Meaning, reference: Scoped<Reference>, context: Context): Fix[] {
  const draft = new Draft(context);
  const text = from ? draft.spell(reference.scope, from, name) : name;
  draft.replace(reference, text);
  return draft.finish(`Change to \`@${text}\``);
}
