// Follows names in code to the one value that each can have.
import { evaluate } from "../../project/constants";
import type { Definition, Scope } from "../../project/module";
import type { Package } from "../../project/package";
import { definitionOf } from "../../project/resolve";
import type { SourceFile } from "../../project/sourceFile";
import type { Scoped } from "../../project/types";
import type { FileCode, Term, TermArgument, TextTerm } from "../../syntax/bodies/model";
import { stringValue } from "../../syntax/read/names";
import type { BallerinaParser, Span, SyntaxFault, TypeNode } from "../../syntax/summary";
import { perText } from "../../project/perText";
import { withStatementEnded } from "./unfinished";

/** Names may be cyclic, or double in size at each step. */
export const MAX_STEPS = 20_000;
const MAX_SETTING_LENGTH = 2000;

export interface Followed extends Scoped<Term> {
  /** Those of the variables and casts on the way, outermost first. */
  types: Scoped<TypeNode>[];
  /** If it is a mapping or a list, other code may have changed it. */
  isShared: boolean;
  /** It is only the default of a configurable variable. */
  isDefault: boolean;
}

const codeOf = perText((text, parser: BallerinaParser, faults: SyntaxFault[]) =>
  parser.readCode(withStatementEnded(parser, text, faults)),
);

/** By where they start. */
const termsOf = perText(() => new Map<number, Term | undefined>());

/** How often each word is there. */
const wordsOf = perText((text) => {
  const counts = new Map<string, number>();
  for (const [word] of text.matchAll(/\w+/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
});

export class Values {
  constructor(
    private readonly parser: BallerinaParser,
    readonly subject: Package,
  ) {}

  codeOf(file: SourceFile): FileCode {
    return codeOf(file, this.parser, file.summary.syntaxErrors);
  }

  /** For an expression of the file's summary. A service's file is often large, and this spares it a second parse. */
  termAt(file: SourceFile, span: Span): Term | undefined {
    const terms = termsOf(file);
    if (!terms.has(span.start)) terms.set(span.start, this.parser.readTerm(file.text, span));
    return terms.get(span.start);
  }

  /** Stops at the first term that is no name or cast, or else at the name whose value is not known. */
  follow(start: Scoped<Term>): Followed {
    const trail: Followed = { node: start.node, scope: start.scope, types: [], isShared: false, isDefault: false };
    const seen = new Set<Term>();
    while (!seen.has(trail.node)) {
      seen.add(trail.node);
      const next = this.step(trail);
      if (!next) break;
      [trail.node, trail.scope] = [next.node, next.scope];
    }
    return trail;
  }

  /** A URL, a path or a port, with configurable variables at their defaults. */
  settingOf(start: Scoped<Term>): string | number | undefined {
    let steps = 0;
    const valueOf = (term: Scoped<Term>, depth: number): string | number | undefined => {
      if (++steps > MAX_STEPS || depth > 100) return undefined;
      const { node, scope } = this.follow(term);
      if (node.kind === "text") return textOf({ node, scope });
      if (node.kind === "number") return Number(node.text);
      if (node.kind === "reference") return memberValueOf({ node, scope });
      if (node.kind === "interpolation") return valueOf({ node: node.operand, scope }, depth + 1);
      if (node.kind !== "sum" && node.kind !== "template") return undefined;
      const parts = node.parts.map((part) => valueOf({ node: part, scope }, depth + 1));
      if (parts.every((part) => typeof part === "number")) return parts.reduce((sum, part) => sum + part, 0);
      const joined = parts.join("");
      return parts.includes(undefined) || joined.length > MAX_SETTING_LENGTH ? undefined : joined;
    };
    return valueOf(start, 0);
  }

  /** What each call gives a parameter. Nothing unless every mention of the function is a call that can be read. */
  argumentsFor({ node, scope }: Scoped<Term>): Scoped<Term>[] | undefined {
    if (node.kind !== "variable" || !node.variable.parameterOf) return undefined;
    const {
      name,
      parameterOf: { functionName, position },
    } = node.variable;
    const callers = this.subject.modules
      .filter(({ source }) => source === scope.module.source)
      .flatMap(({ scopes }) => scopes.filter(({ file }) => wordsOf(file).has(functionName)));
    const given = callers.flatMap((caller) =>
      (this.codeOf(caller.file).invocations.get(functionName) ?? []).flatMap((written) => {
        const argument = argumentOf(written, position, name.text);
        return argument ? [{ node: argument, scope: caller }] : [];
      }),
    );
    const mentions = callers.reduce((count, { file }) => count + (wordsOf(file).get(functionName) ?? 0), 0);
    return mentions === given.length + 1 ? given : undefined;
  }

  private step(trail: Followed): Scoped<Term> | undefined {
    const { node, scope, types } = trail;
    if (node.kind === "cast") {
      if (node.type) types.push({ node: node.type, scope });
      return { node: node.operand, scope };
    }
    if (node.kind === "variable") {
      const { name, type, value, isShared, isExposed } = node.variable;
      if (type) types.push({ node: type, scope });
      trail.isShared ||= isShared;
      return value && !(isExposed && this.isAssignedFromOutside(name.text)) ? { node: value, scope } : undefined;
    }
    const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
    return definition && this.stepInto(definition, trail);
  }

  private stepInto({ declaration, scope }: Definition, trail: Followed): Scoped<Term> | undefined {
    if (declaration.kind !== "constant" && declaration.kind !== "variable") return undefined;
    if (declaration.type) trail.types.push({ node: declaration.type, scope });
    const name = declaration.name.text;
    const initialiser = declaration.value && this.termAt(scope.file, declaration.value);
    const values = initialiser ? [{ node: initialiser, scope }] : [];
    if (declaration.kind === "constant") return values[0];

    const { qualifiers } = declaration;
    trail.isShared = true;
    trail.isDefault ||= qualifiers.includes("configurable");
    const isFixed = qualifiers.some((word) => ["final", "configurable", "listener"].includes(word));
    if (isFixed && initialiser) return values[0];
    if (!this.subject.modules.includes(scope.module)) return undefined;
    const all = [...values, ...this.assignmentsTo(name)];
    return all.length === 1 && all[0]?.scope.module === scope.module ? all[0] : undefined;
  }

  private assignmentsTo(name: string): Scoped<Term>[] {
    return this.scopesThatSay(name).flatMap((scope) =>
      (this.codeOf(scope.file).assignments.get(name) ?? []).map((node) => ({ node, scope })),
    );
  }

  private isAssignedFromOutside(field: string): boolean {
    const assignment = /(?<!\bself)\.'?(\w+)\s*\+?=(?![=>])/g;
    return this.scopesThatSay(field).some(({ file }) =>
      [...file.text.matchAll(assignment)].some(([, name]) => name === field),
    );
  }

  /** Those whose text has the word in it. */
  scopesThatSay(word: string): Scope[] {
    return this.subject.modules.flatMap((module) => module.scopes).filter(({ file }) => file.text.includes(word));
  }
}

export function textOf({ node, scope }: Scoped<TextTerm>): string {
  const written = scope.file.textOf(node);
  return node.isQuoted ? stringValue(written) : written;
}

/** The string that an enum's member stands for. */
export function memberValueOf({ node, scope }: Scoped<Term>): string | undefined {
  if (node.kind !== "reference" || !definitionOf(scope, node)?.member) return undefined;
  const value = evaluate(scope, node);
  return value.kind === "string" ? value.value : undefined;
}

export function argumentOf(given: TermArgument[] | undefined, position: number, ...names: string[]): Term | undefined {
  return given?.find(({ name }, index) => (name === undefined ? index === position : names.includes(name)))?.value;
}
