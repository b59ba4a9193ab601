// The local names of one declaration: where each is declared, assigned and used.
import { readName } from "../read/names";
import type { Source } from "../read/source";
import { isUse } from "../read/uses";
import type { Span } from "../summary";
import type { Syntax } from "../tree/syntax";

export interface Binding {
  identifier: Syntax;
  /** The node that gives its type, unless it is part of a pattern. */
  declarer: Syntax | undefined;
  visibility: Span;
  /** Each value that it is given. One that is not written out, such as an argument, is absent. */
  values: (Syntax | undefined)[];
  uses: Syntax[];
}

const CALLS = new Set(["remote_call", "method_call", "function_call"]);

export class LocalNames {
  /** In source order. */
  readonly calls: Syntax[] = [];
  /** To names that are not local. */
  readonly outerAssignments: { name: string; target: Syntax; value: Syntax | undefined }[] = [];
  private readonly bindings = new Map<string, Binding[]>();

  constructor(
    private readonly source: Source,
    declaration: Syntax,
  ) {
    const [assignments, identifiers]: [Syntax[], Syntax[]] = [[], []];
    const pending = declaration.parts.reverse();
    for (let node; (node = pending.pop());) {
      if (node.type === "identifier") identifiers.push(node);
      else if (node.type === "assignment_statement") assignments.push(node);
      else if (CALLS.has(node.type)) this.calls.push(node);
      else this.declareIn(node);
      for (const part of node.parts.reverse()) pending.push(part);
    }
    for (const assignment of assignments) this.assign(assignment);
    for (const identifier of identifiers) if (isUse(identifier)) this.bindingOf(identifier)?.uses.push(identifier);
  }

  /** Of an identifier, or of `self.name`. */
  bindingOf(node: Syntax): Binding | undefined {
    const key = this.keyOf(node);
    const candidates = key === undefined ? undefined : this.bindings.get(key);
    return candidates?.findLast(({ visibility }) => visibility.start <= node.start && node.start < visibility.end);
  }

  private keyOf(node: Syntax): string | undefined {
    if (node.type === "identifier") return this.nameOf(node);
    const isOfSelf = node.type === "field_access" && this.nameOf(node.field("object")) === "self";
    return isOfSelf ? `self.${this.nameOf(node.field("field"))}` : undefined;
  }

  private nameOf(node: Syntax): string {
    return node.type === "identifier" ? readName(this.source, node).text : "";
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
      case "object_field":
        this.declare(node, "name", parent, value ? [value] : [], "self.");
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
  private declare(node: Syntax, role: string, visibility: Span, values?: Binding["values"], prefix = ""): void {
    for (const pattern of node.fields(role)) {
      for (const identifier of pattern.descendantsOfType("identifier")) {
        const isWhole = identifier === pattern;
        const binding: Binding = {
          identifier,
          declarer: isWhole ? node : undefined,
          visibility,
          values: isWhole && values ? values : [undefined],
          uses: [],
        };
        const key = prefix + this.nameOf(identifier);
        const others = this.bindings.get(key);
        if (others) others.push(binding);
        else this.bindings.set(key, [binding]);
      }
    }
  }

  private assign(assignment: Syntax): void {
    const left = assignment.field("left");
    const isPattern = left.type.endsWith("_constructor");
    const value = isPattern || assignment.optionalField("operator") ? undefined : assignment.field("right");
    for (const target of isPattern ? left.descendantsOfType("identifier") : [left]) {
      const binding = this.bindingOf(target);
      const name = this.nameOf(target.type === "qualified_identifier" ? target.field("name") : target);
      if (binding) binding.values.push(value);
      else if (name) this.outerAssignments.push({ name, target, value });
    }
  }
}
