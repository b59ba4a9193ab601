// Moving around: from a name to its declaration and its uses, and from code to the schema.
import type { SoughtElement } from "../operations/uses/mentions";
import type { Definition } from "../project/module";
import type { Package } from "../project/package";
import { definitionOf } from "../project/resolve";
import type { SourceFile } from "../project/sourceFile";
import { touches } from "../project/spans";
import { relativesOf } from "../rules/kit/fixing/signatures";
import { analyse, type ServiceAnalysis } from "../rules/run";
import { placeOfName, ROOTS, type SourcePlace } from "../schema/model";
import { coordinateOfEntry, entriesOf } from "../schema/coordinates";
import type { Method, Name } from "../syntax/summary";
import { scopeOf, typeNamedAt } from "./kit/nameAtCursor";
import { fieldsIn, methodsIn, subjectAt } from "./kit/elementAtCursor";

export function typeAt(subject: Package, file: SourceFile, offset: number): Definition | undefined {
  const scope = subject.usesGraphql ? scopeOf(subject, file) : undefined;
  return scope && typeNamedAt(scope, offset)?.definition;
}

/** The uses in one file, bodies included. */
export function usesIn(subject: Package, file: SourceFile, wanted: Definition): SourcePlace[] {
  const { span, file: home } = placeOfName(wanted);
  const name = (wanted.member ?? wanted.declaration).name.text;
  const mayHaveIt = file.text.includes(name) || file.text.includes(home.textOf(span));
  const scope = mayHaveIt ? scopeOf(subject, file) : undefined;
  if (!scope) return [];
  return file.bodies
    .nameUses(name)
    .filter((use) => {
      const found = definitionOf(scope, { ...use, kind: "reference", name });
      return found?.declaration === wanted.declaration && found.member === wanted.member;
    })
    .map((use) => ({ file, span: use }));
}

export interface MemberName extends SoughtElement {
  declaration: SourcePlace;
  /** Whether a service of its own package has it. One of another package may, all the same. */
  isInSchema: boolean;
}

/** The name of a record's field, an enum's member, a resolver, a segment of its path or a parameter. */
export function memberAt(subject: Package, file: SourceFile, offset: number): MemberName | undefined {
  const { services } = analyse(subject);
  for (const declaration of file.summary.declarations.filter((one) => touches(one, offset)).reverse()) {
    const method = methodsIn(declaration).find((one) => touches(one, offset));
    const names = method ? namesOf(method) : [];
    const members = declaration.kind === "enum" ? declaration.members : fieldsIn(declaration);
    const isOnHead = method && touches({ start: method.keyword.start, end: method.parentheses.start }, offset);
    const name =
      [...names, ...members.map((member) => member.name)].find((one) => touches(one, offset)) ??
      (isOnHead ? pathOf(method).at(-1) : undefined);
    if (!name) continue;
    const shared = method && services.map((service) => sharedSegment(service, method, name)).find(Boolean);
    const place = shared ?? { file, span: name };
    const isInSchema = services.some(({ schema }) =>
      [...entriesOf(schema.types.values())].some(({ element }) => element.place?.span === place.span),
    );
    return { name: name.text, declaration: place, isInSchema };
  }
  return undefined;
}

/** The same name in each method that implements the one at the offset, as a service does those of its contract. */
export function implementersAt(subject: Package, file: SourceFile, offset: number): MemberName[] {
  const scope = scopeOf(subject, file);
  const types = file.summary.declarations.filter(({ kind }) => kind === "type");
  const method = types.flatMap(methodsIn).find((one) => touches(one, offset));
  const place = memberAt(subject, file, offset)?.declaration;
  if (!scope || !method || !place) return [];
  const index = namesOf(method).findIndex((name) => name === place.span);
  return relativesOf({ node: method, scope }, subject).flatMap(({ node, scope: home }) => {
    const name = node === method ? undefined : namesOf(node)[index];
    return (name && memberAt(subject, home.file, name.start)) ?? [];
  });
}

function namesOf(method: Method): Name[] {
  return [...pathOf(method), ...method.parameters.map(({ name }) => name)];
}

function pathOf({ kind, name, path }: Method): Name[] {
  if (kind === "resource") return path.filter((segment) => segment.kind === "name");
  return kind === "remote" ? [name] : [];
}

/** `get a/b` and `get a/c` make one field `a`, which has the place of only one of them. */
function sharedSegment({ schema, visits }: ServiceAnalysis, method: Method, segment: Name): SourcePlace | undefined {
  const path = pathOf(method);
  const index = path.slice(0, -1).indexOf(segment);
  if (index === -1) return undefined;
  const home = visits.find(({ expansion }) => expansion.resolvers.some(({ node }) => node === method))?.expansion.type;
  const owner = path[index - 1]?.text ?? (home?.definition ? home.name : ROOTS.query);
  return home && schema.types.get(owner)?.fields.find(({ name }) => name === segment.text)?.place;
}

export interface SchemaPlace {
  service: ServiceAnalysis;
  coordinate: string;
}

/** The elements that the code at an offset becomes. Inside a body, those of the declaration around it. */
export function schemaPlacesAt(subject: Package, file: SourceFile, offset: number): SchemaPlace[] {
  const { services } = analyse(subject);
  const scope = services.length > 0 ? scopeOf(subject, file) : undefined;
  if (!scope) return [];
  for (const at of [offset, ...headsAround(file, offset)]) {
    const found = subjectAt(services, scope, at);
    if (found?.kind === "service") return [{ service: found.service, coordinate: ROOTS.query }];
    if (found) return found.matches.map(({ service, entry }) => ({ service, coordinate: coordinateOfEntry(entry) }));
  }
  return [];
}

/** From the innermost. */
function headsAround({ summary }: SourceFile, offset: number): number[] {
  return summary.declarations
    .filter((declaration) => touches(declaration, offset))
    .flatMap((declaration) => {
      const head = declaration.kind === "service" ? declaration.keyword : "name" in declaration && declaration.name;
      const method = methodsIn(declaration).find((one) => touches(one, offset));
      const field = fieldsIn(declaration).find((one) => touches(one, offset));
      return [head, method?.keyword, field?.name].flatMap((span) => (span ? [span.start] : []));
    })
    .reverse();
}
