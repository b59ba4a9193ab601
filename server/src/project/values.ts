// Follows names in code to the one value that each can have.
import type { AccessTerm, Term, TermArgument, TextTerm, Use } from "../syntax/bodies/model";
import { stringValue } from "../syntax/read/names";
import type { ClassDefinition, ObjectField, Service, TypeNode } from "../syntax/summary";
import { evaluate } from "./constants";
import type { Definition, Scope } from "./module";
import type { Package } from "./package";
import { definitionOf } from "./resolve";
import { covers } from "./spans";
import type { Scoped } from "./types";

/** Names may be cyclic, or double in size at each step. */
export const MAX_STEPS = 20_000;
const MAX_SETTING_LENGTH = 2000;

export interface Followed extends Scoped<Term> {
  /** Those of the variables and casts on the way, outermost first. */
  types: Scoped<TypeNode>[];
  /** It is held by a field or a module's variable, so if it is a mapping or a list, any code may have changed it. */
  isShared: boolean;
  /** Those of the local variables on the way. */
  uses: Use[][];
  /** It is only the default of a configurable variable. */
  isDefault: boolean;
}

export class Values {
  constructor(readonly subject: Package) {}

  /** Stops at the first term that is no name or cast, or else at the name whose value is not known. */
  follow(start: Scoped<Term>): Followed {
    const trail: Followed = {
      node: start.node,
      scope: start.scope,
      types: [],
      uses: [],
      isShared: false,
      isDefault: false,
    };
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
    const given: Scoped<Term>[] = [];
    for (const caller of this.scopes.filter(({ module }) => module.source === scope.module.source)) {
      const mentions = caller.file.bodies
        .codeWith(functionName)
        .flatMap((code) => code.outerUses.get(functionName) ?? []);
      for (const use of mentions) {
        const argument = use.kind === "callee" ? argumentOf(use.call.arguments, position, name.text) : undefined;
        if (!argument) return undefined;
        given.push({ node: argument, scope: caller });
      }
    }
    return given;
  }

  get scopes(): Scope[] {
    return this.subject.scopes;
  }

  private step(trail: Followed): Scoped<Term> | undefined {
    const { node, scope, types } = trail;
    if (node.kind === "cast") {
      if (node.type) types.push({ node: node.type, scope });
      return { node: node.operand, scope };
    }
    if (node.kind === "variable") {
      const { type, value, uses } = node.variable;
      if (type) types.push({ node: type, scope });
      trail.uses.push(uses);
      return value && { node: value, scope };
    }
    if (node.kind === "access") return this.stepIntoField(node, trail);
    const definition = node.kind === "reference" ? definitionOf(scope, node) : undefined;
    return definition && this.stepInto(definition, trail);
  }

  private stepInto({ declaration, scope }: Definition, trail: Followed): Scoped<Term> | undefined {
    if (declaration.kind !== "constant" && declaration.kind !== "variable") return undefined;
    if (declaration.type) trail.types.push({ node: declaration.type, scope });
    const name = declaration.name.text;
    const initialiser = declaration.value && scope.file.bodies.termAt(declaration.value);
    const values = initialiser ? [{ node: initialiser, scope }] : [];
    if (declaration.kind === "constant") return values[0];

    const { qualifiers } = declaration;
    trail.isShared = true;
    trail.isDefault ||= qualifiers.includes("configurable");
    const isFixed = qualifiers.some((word) => ["final", "configurable", "listener"].includes(word));
    if (isFixed && initialiser) return values[0];
    if (!this.subject.modules.includes(scope.module)) return undefined;
    const assigned = this.assignmentsTo(name).filter(({ target }) => target.kind === "reference");
    const all = [...values, ...assigned];
    return all.length === 1 && all[0]?.scope.module === scope.module ? all[0] : undefined;
  }

  private stepIntoField(access: AccessTerm, trail: Followed): Scoped<Term> | undefined {
    const { scope } = trail;
    const own = ownFieldOf({ node: access, scope });
    if (!own) return undefined;
    const { name, type, value, isExposed } = own.field;
    trail.types.push({ node: type, scope });
    trail.isShared = true;
    const initialiser = value && scope.file.bodies.termAt(value);
    const all = initialiser ? [{ node: initialiser, scope }] : [];
    for (const { target, ...assigned } of this.assignmentsTo(name.text)) {
      if (target.kind !== "access") continue;
      if (isExposed && target.object.kind !== "self") return undefined;
      if (ownFieldOf({ node: target, scope: assigned.scope })?.field === own.field) all.push(assigned);
    }
    return all.length === 1 ? all[0] : undefined;
  }

  /** What is assigned to a module's variable, or to a field, of this name. */
  private assignmentsTo(name: string): (Scoped<Term> & { target: Term })[] {
    const nameOf = (target: Term): string | undefined =>
      target.kind === "reference" ? target.name : target.kind === "access" ? target.field?.text : undefined;
    return this.scopes.flatMap((scope) =>
      scope.file.bodies
        .codeWith(name)
        .flatMap(({ assignments }) => assignments.filter(({ target }) => nameOf(target) === name))
        .map(({ target, value }) => ({ node: value, scope, target })),
    );
  }
}

/** The field that `self.name` stands for, and the service, class or typed object that has it. */
export function ownFieldOf({
  node,
  scope,
}: Scoped<Term>): { owner: Service | ClassDefinition; field: ObjectField } | undefined {
  if (node.kind !== "access" || node.object.kind !== "self") return undefined;
  const { braces } = node.object;
  const owner = scope.file.summary.declarations
    .filter((declaration) => "braces" in declaration)
    .find((one) => (braces ? one.braces.start === braces.start : covers(one.braces, node)));
  const field = owner?.fields.find(({ name }) => name.text === node.field?.text);
  return owner && field && { owner, field };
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
