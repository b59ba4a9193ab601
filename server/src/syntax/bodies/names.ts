// The local names of one declaration: where each is declared, and where it can be seen.
import { readName } from "../read/names";
import type { Source } from "../read/source";
import type { Span } from "../summary";
import type { Syntax } from "../tree/syntax";

export interface Binding {
  identifier: Syntax;
  /** The node that gives its type, unless it is part of a pattern. */
  declarer: Syntax | undefined;
  visibility: Span;
  /** The value that its declaration gives it, if any. One that is not written out, such as an argument, is absent. */
  values: (Syntax | undefined)[];
}

export class LocalNames {
  /** In source order. */
  readonly all: Binding[] = [];
  private readonly bindings = new Map<string, Binding[]>();

  /** `nodes` are all those of one declaration or member, in source order. */
  constructor(
    private readonly source: Source,
    nodes: Syntax[],
  ) {
    for (const node of nodes) if (node.type !== "identifier") this.declareIn(node);
  }

  bindingOf(node: Syntax): Binding | undefined {
    const candidates = node.type === "identifier" ? this.bindings.get(readName(this.source, node).text) : undefined;
    return candidates?.findLast(({ visibility }) => visibility.start <= node.start && node.start < visibility.end);
  }

  private declareIn(node: Syntax): void {
    const { parent } = node;
    if (!parent) return;
    const value = node.optionalField("value");
    const after = (scope: Syntax | undefined): Span => ({ start: node.end, end: scope?.end ?? node.end });
    switch (node.type) {
      case "variable_declaration":
        this.declare(node, "pattern", after(parent), value ? [value] : []);
        break;
      case "let_binding":
        this.declare(node, "pattern", after(parent.type === "let_expression" ? parent : parent.parent), [value]);
        break;
      case "parameter":
      case "path_parameter":
        this.declare(node, "name", after(parent.parent));
        break;
      case "from_clause":
      case "join_clause":
        this.declare(node, "pattern", { start: node.start, end: parent.end });
        break;
      case "foreach_statement":
      case "on_fail_clause":
        this.declare(node, "pattern", node.field("body"));
        break;
      case "match_clause":
        this.declare(node, "pattern", node);
        break;
      case "arrow_function":
        this.declare(node, "parameters", node);
        break;
    }
  }

  /** Every name in a pattern counts as declared: one too many only makes a value unknown. */
  private declare(node: Syntax, role: string, visibility: Span, values?: Binding["values"]): void {
    for (const pattern of node.fields(role)) {
      for (const identifier of pattern.descendantsOfType("identifier")) {
        const isWhole = identifier === pattern;
        const binding: Binding = {
          identifier,
          declarer: isWhole ? node : undefined,
          visibility,
          values: isWhole && values ? values : [undefined],
        };
        this.all.push(binding);
        const key = readName(this.source, identifier).text;
        const others = this.bindings.get(key);
        if (others) others.push(binding);
        else this.bindings.set(key, [binding]);
      }
    }
  }
}
