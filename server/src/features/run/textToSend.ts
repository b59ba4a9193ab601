// The text of an operation as it goes to the service. It is cut from what is written, as printing would change strings.
import {
  type DirectiveNode,
  type ExecutableDefinitionNode,
  type GraphQLSchema,
  Kind,
  type Token,
  TokenKind,
  visit,
} from "graphql";
import { spanOf } from "../../operations/fault";
import { isForClient, isLocalField } from "../../operations/rules/clientOnly";
import { withFragments } from "../../operations/validate";
import type { Replacement } from "../../syntax/summary";
import type { Operation } from "./operations";

interface Request {
  definitions: ExecutableDefinitionNode[];
  cuts: Replacement[];
}

/** With each fragment that it needs, and without what a front end's library would take out of a file's operation. */
export function textToSend({ document, parse, node }: Operation, schema: GraphQLSchema | undefined): string {
  const all = withFragments(parse.ast, node);
  const { definitions, cuts }: Request =
    schema && !document.call ? withoutClientParts(all, schema) : { definitions: all, cuts: [] };
  const { text } = document.text;
  const spell = (definition: ExecutableDefinitionNode): string => {
    const { start, end } = spanOf(definition);
    const own = cuts.filter((cut) => start <= cut.start && cut.end <= end).sort((a, b) => a.start - b.start);
    const pieces = own.map((cut, index) => text.slice(own[index - 1]?.end ?? start, cut.start) + cut.text);
    return pieces.join("") + text.slice(own.at(-1)?.end ?? start, end);
  };
  return definitions.map(spell).join("\n\n");
}

/** The operation comes first in `all`. Fragments and variables that only those parts use go with them. */
function withoutClientParts(all: ExecutableDefinitionNode[], schema: GraphQLSchema): Request {
  const isTakenOut = ({ name }: DirectiveNode): boolean => isForClient(name.value) && !schema.getDirective(name.value);
  const fragments = new Map(all.slice(1).map((one) => [one.name?.value, one]));
  const needed = new Set(all.slice(0, 1));
  const used = new Set<string>();
  const cuts: Replacement[] = [];
  for (const definition of needed) {
    visit(definition, {
      VariableDefinition: () => false,
      Variable: ({ name }) => void used.add(name.value),
      FragmentSpread({ name }) {
        const fragment = fragments.get(name.value);
        if (fragment) needed.add(fragment);
      },
      Field(field) {
        if (!isLocalField(field) || !field.directives?.some(isTakenOut)) return undefined;
        // A selection may not be left empty.
        cuts.push({ ...spanOf(field), text: "__typename" });
        return false;
      },
      Directive(directive) {
        if (!isTakenOut(directive)) return undefined;
        cuts.push({ ...spanOf(directive), text: "" });
        return false;
      },
    });
  }
  if (cuts.length === 0) return { definitions: all, cuts };
  const [operation] = all;
  const variables = (operation?.kind === Kind.OPERATION_DEFINITION && operation.variableDefinitions) || [];
  const unused = variables.filter(({ variable }) => !used.has(variable.name.value));
  const open = pastComments(variables[0]?.loc?.startToken, "prev");
  const close = pastComments(variables.at(-1)?.loc?.endToken, "next");
  const spans =
    unused.length === variables.length && open && close ? [{ start: open.start, end: close.end }] : unused.map(spanOf);
  return { definitions: [...needed], cuts: [...cuts, ...spans.map((span) => ({ ...span, text: "" }))] };
}

function pastComments(from: Token | undefined, direction: "prev" | "next"): Token | null | undefined {
  let token = from?.[direction];
  while (token?.kind === TokenKind.COMMENT) token = token[direction];
  return token;
}
