// Moving around: from a type's name to its declaration and its uses, and from code to the schema.
import type { Definition } from "../project/module";
import type { Package } from "../project/package";
import type { Project } from "../project/project";
import { definitionOf } from "../project/resolve";
import type { SourceFile } from "../project/sourceFile";
import { analyse, type ServiceAnalysis } from "../rules/run";
import { placeOfName, ROOTS, type SourcePlace } from "../schema/model";
import { coordinateOfEntry } from "../schema/coordinates";
import { scopeOf, touches, typeNamedAt } from "./kit/nameAtCursor";
import { fieldsIn, methodsIn, subjectAt } from "./kit/elementAtCursor";

export function typeAt(project: Project, subject: Package, file: SourceFile, offset: number): Definition | undefined {
  const scope = subject.usesGraphql ? scopeOf(subject, file) : undefined;
  return scope && typeNamedAt(project, scope, offset)?.definition;
}

/** The uses in one file, bodies included. */
export function usesIn(project: Project, subject: Package, file: SourceFile, wanted: Definition): SourcePlace[] {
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

export interface SchemaPlace {
  service: ServiceAnalysis;
  coordinate: string;
}

/** The elements that the code at an offset becomes. Inside a body, those of the declaration around it. */
export function schemaPlacesAt(project: Project, subject: Package, file: SourceFile, offset: number): SchemaPlace[] {
  const { services } = analyse(subject);
  const scope = services.length > 0 ? scopeOf(subject, file) : undefined;
  if (!scope) return [];
  for (const at of [offset, ...headsAround(file, offset)]) {
    const found = subjectAt(project, services, scope, at);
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
