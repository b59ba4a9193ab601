// The interceptors that a service or a resolver is given.
import { type Definition, isKind } from "../../../project/module";
import { definitionOf } from "../../../project/resolve";
import { type Scoped, underlying } from "../../../project/types";
import type { Annotation, ClassDefinition, Expression, TypeNode } from "../../../syntax/summary";

export interface Interceptor {
  /** Where the annotation names it, or the list that has it. */
  mention: Scoped<Expression>;
  /** Absent if only running the program would tell. */
  definition: Definition<ClassDefinition> | undefined;
}

/** Of a `ServiceConfig` or a `ResourceConfig`. */
export function interceptorsIn({ node: annotation, scope }: Scoped<Annotation | undefined>): Interceptor[] {
  return (annotation?.value?.fields ?? []).flatMap((field) => {
    if (field.kind !== "named") return [{ mention: { node: field.value, scope }, definition: undefined }];
    if (field.name.text !== "interceptors") return [];
    const { start, end, text: name } = field.name;
    const value = field.value ?? { kind: "reference", start, end, prefix: undefined, name };
    return (value.kind === "list" ? value.items : [value]).flatMap((node) =>
      classesOf({ node, scope }).map((definition) => ({ mention: { node, scope }, definition })),
    );
  });
}

function classesOf(start: Scoped<Expression>): Interceptor["definition"][] {
  const classes: Interceptor["definition"][] = [];
  const waiting: (Scoped<Expression> & { type?: TypeNode | undefined })[] = [start];
  const seen = new Set<Definition>();
  for (const { node, scope, type } of waiting) {
    const variable = node.kind === "reference" ? definitionOf(scope, node) : undefined;
    if (node.kind === "list") waiting.push(...node.items.map((item) => ({ node: item, scope })));
    else if (node.kind === "check" || node.kind === "parenthesised") waiting.push({ node: node.operand, scope, type });
    else if (node.kind === "new") classes.push(classNamedBy({ node: node.type ?? type, scope }));
    else if (variable && isKind(variable, "variable") && !seen.has(variable)) {
      seen.add(variable);
      const { value, type: declared } = variable.declaration;
      if (value) waiting.push({ node: value, scope: variable.scope, type: declared });
      else classes.push(classNamedBy({ node: declared, scope: variable.scope }));
    } else classes.push(undefined);
  }
  return classes;
}

function classNamedBy({ node, scope }: Scoped<TypeNode | undefined>): Interceptor["definition"] {
  const type = node && underlying({ node, scope });
  const definition = type?.node.kind === "reference" ? definitionOf(type.scope, type.node) : undefined;
  return definition && isKind(definition, "class") ? definition : undefined;
}
