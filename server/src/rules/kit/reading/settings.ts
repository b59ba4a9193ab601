// The values in `@graphql:ServiceConfig` and `@graphql:ResourceConfig`, as the running service would have them.
import { findAnnotation, type NamedField } from "../../../project/annotations";
import { evaluate, UNKNOWN, type Value } from "../../../project/constants";
import type { Definition, Scope } from "../../../project/module";
import { remembered } from "../../../project/caches/remembered";
import { GRAPHQL } from "../../../project/resolve";
import type { Scoped } from "../../../project/types";
import type { Visit, Walk } from "../../../schema/walk";
import type { Annotation, Expression, Method, Service, Span } from "../../../syntax/summary";
import { removeSetting } from "../fixing/annotations";
import { removeItem } from "../fixing/edits";
import type { Fix } from "../problem";

/** An annotation, or a field of one at any depth. Each getter gives nothing for a value that is not certain. */
export class Setting implements Scoped<Span> {
  private constructor(
    readonly scope: Scope,
    /** Its field, or else the nearest thing that is written and holds it. */
    readonly node: Span,
    /** Absent if it is certainly left out. */
    readonly value: Value | undefined,
    private readonly written: {
      expression?: Expression;
      field?: NamedField;
      parent?: Setting;
      annotation?: Annotation;
    },
  ) {}

  /** `holder` stands in for an annotation that is not there. */
  static of(scope: Scope, annotation: Annotation | undefined, holder: Span): Setting {
    const expression = annotation?.value;
    const value = expression && evaluate(scope, expression);
    return new Setting(scope, annotation?.name ?? holder, value, { expression, annotation });
  }

  at(name: string): Setting {
    const { scope, value, written } = this;
    const fields = written.expression?.kind === "mapping" ? written.expression.fields : [];
    const field = fields.filter((one) => one.kind === "named").find((one) => one.name.text === name);
    // Beside a spread that cannot be read, a field that is written out is still known.
    const beside = (): Value => (field?.value ? evaluate(scope, field.value) : UNKNOWN);
    const own = value?.kind === "mapping" ? value.fields.get(name) : value && beside();
    return new Setting(scope, field ?? this.node, own, { expression: field?.value, field, parent: this });
  }

  get isAbsent(): boolean {
    return this.value === undefined;
  }

  /** As it is written in place. */
  get expression(): Expression | undefined {
    return this.written.expression;
  }

  number(byDefault?: number): number | undefined {
    const { value } = this;
    if (!value) return byDefault;
    return value.kind === "int" ? Number(value.value) : value.kind === "fraction" ? Number(value.digits) : undefined;
  }

  boolean(byDefault?: boolean): boolean | undefined {
    return !this.value ? byDefault : this.value.kind === "boolean" ? this.value.value : undefined;
  }

  string(byDefault?: string): string | undefined {
    return !this.value ? byDefault : this.value.kind === "string" ? this.value.value : undefined;
  }

  /** None unless it is written in the annotation itself. */
  removal(): Fix[] {
    const { field, parent } = this.written;
    if (!field || parent?.expression?.kind !== "mapping") return [];
    const { annotation } = parent.written;
    const edits = annotation
      ? removeSetting(this.scope, annotation, field)
      : removeItem(this.scope.file, parent.expression.fields, field);
    return [{ title: `Remove \`${field.name.text}\``, edits, isSafe: false }];
  }
}

export function serviceSettings({ declaration, scope }: Definition<Service>): Setting {
  return Setting.of(
    scope,
    findAnnotation(scope, declaration.annotations, GRAPHQL, "ServiceConfig"),
    declaration.keyword,
  );
}

export function resolverSettings({ node, scope }: Scoped<Method>): Setting {
  return Setting.of(scope, findAnnotation(scope, node.annotations, GRAPHQL, "ResourceConfig"), node.keyword);
}

const annotated = new WeakMap<Visit[], Visit[]>();

/** The types in which a resolver may have settings. They are few, and several rules ask after each edit. */
export function annotatedIn({ visits }: Walk): Visit[] {
  return remembered(annotated, visits, () =>
    visits.filter(({ expansion }) => expansion.resolvers.some(({ node }) => node.annotations.length > 0)),
  );
}
