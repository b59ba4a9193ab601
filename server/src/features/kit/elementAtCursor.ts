// What the Ballerina code at an offset is in each schema of its package.
import type { Definition, Scope } from "../../project/module";
import { touches } from "../../project/spans";
import { recordBodyOf } from "../../project/types";
import type { ServiceAnalysis } from "../../rules/run";
import { isArgument } from "../../schema/fields";
import type { SchemaType } from "../../schema/model";
import type { Declaration, Method, Parameter, RecordField, Service, Span } from "../../syntax/summary";
import { entriesOf, type Entry } from "../../schema/coordinates";
import { typeNamedAt } from "./nameAtCursor";

export interface Match {
  service: ServiceAnalysis;
  entry: Entry;
}

type Subject = { span: Span } & (
  | { kind: "service"; service: ServiceAnalysis }
  | { kind: "elements"; matches: Match[] }
  /** The matches are those of its resolver. */
  | { kind: "not an argument"; parameter: Parameter; matches: Match[] }
);

export function subjectAt(services: ServiceAnalysis[], scope: Scope, offset: number): Subject | undefined {
  for (const service of services.filter((one) => one.service.scope === scope)) {
    const span = headsOf(service.service.declaration).find((head) => touches(head, offset));
    if (span) return { kind: "service", service, span };
  }
  const named = typeNamedAt(scope, offset);
  const matches = named ? matchesOfType(services, named.definition, scope, offset) : [];
  if (named && matches.length > 0) return { kind: "elements", matches, span: named.span };
  return memberAt(services, scope, offset);
}

function headsOf({ form, keyword, braces, qualifiers, variable }: Service): Span[] {
  const start = form === "declaration" ? keyword.start : (qualifiers[0] ?? keyword).start;
  return [{ start, end: braces.start - 1 }, ...(variable ? [variable] : [])];
}

/** A record that is wrongly used in both roles is in the schema in only the first. */
function typesOf({ schema, reuses }: ServiceAnalysis): Set<SchemaType> {
  return new Set([...schema.types.values(), ...reuses.map(({ visit }) => visit.expansion.type)]);
}

function matchesOfType(services: ServiceAnalysis[], named: Definition, scope: Scope, offset: number): Match[] {
  const matches = services.flatMap((service) => {
    const types = [...typesOf(service)].filter(({ definition }) => definition?.declaration === named.declaration);
    const entries = [...entriesOf(types)].filter(({ kind, element }) =>
      named.member ? element.place?.span === named.member.name : kind === "type",
    );
    return entries.map((entry) => ({ service, entry }));
  });
  const usedHere = matches.length > 1 ? matches.filter((match) => isUsedAt(match, scope, offset)) : [];
  return usedHere.length > 0 ? usedHere : matches;
}

/** Whether the service comes to the type, in this role, through the name at the offset. */
function isUsedAt({ service, entry: { owner } }: Match, { file }: Scope, offset: number): boolean {
  return service.visits.some(({ expansion }) =>
    expansion.steps.some(
      (step) =>
        step.kind === "use" &&
        step.place.file === file &&
        touches(step.place.span, offset) &&
        (owner.kind === "enum" || (step.role === "input") === (owner.kind === "input")),
    ),
  );
}

function memberAt(services: ServiceAnalysis[], scope: Scope, offset: number): Subject | undefined {
  const from = (span: Span | undefined): Match[] => (span ? matchesFrom(services, span) : []);
  const found = (span: Span, name: Span | undefined): Subject | undefined => {
    const matches = from(name);
    return matches.length > 0 ? { kind: "elements", matches, span } : undefined;
  };
  const declarations = scope.file.summary.declarations.filter((one) => touches(one, offset));
  const field = declarations.flatMap(fieldsIn).find(({ type, end }) => touches({ start: type.start, end }, offset));
  if (field) return found({ start: field.type.start, end: field.name.end }, field.name);

  const method = declarations.flatMap(methodsIn).findLast((one) => touches(signatureOf(one), offset));
  if (!method) return undefined;
  const parameter = method.parameters.find((one) => touches(one, offset));
  if (!parameter) {
    const segment = method.path.find((one) => touches(one, offset));
    return found(segment ?? signatureOf(method), segment ?? fieldNameOf(method));
  }
  if (isArgument(scope, parameter)) return found(parameter, parameter.name);
  const matches = from(fieldNameOf(method));
  return matches.length > 0 ? { kind: "not an argument", parameter, matches, span: parameter } : undefined;
}

/** A map field's `key` argument has the field's own place, and is not what the user points at. */
function matchesFrom(services: ServiceAnalysis[], name: Span): Match[] {
  return services.flatMap((service) => {
    const matches: Match[] = [];
    for (const entry of entriesOf(typesOf(service))) {
      if (entry.element.place?.span !== name || entry.kind === "type") continue;
      if (entry.kind !== "argument" || entry.field.place.span !== name) matches.push({ service, entry });
    }
    return matches;
  });
}

function signatureOf({ keyword, returnType, parentheses }: Method): Span {
  return { start: keyword.start, end: (returnType ?? parentheses).end };
}

function fieldNameOf({ kind, name, path }: Method): Span | undefined {
  return kind === "resource" ? path.findLast((segment) => segment.kind === "name") : name;
}

export function methodsIn(declaration: Declaration): Method[] {
  if (declaration.kind === "service" || declaration.kind === "class") return declaration.methods;
  return declaration.kind === "type" && declaration.type.kind === "object" ? declaration.type.methods : [];
}

export function fieldsIn(declaration: Declaration): RecordField[] {
  return recordBodyOf({ declaration })?.fields ?? [];
}
