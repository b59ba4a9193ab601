import type { Location, ReferenceParams } from "vscode-languageserver/node";
import { implementersAt, memberAt, typeAt, usesIn } from "../../features/navigation";
import { elementInDocument } from "../../features/operations/editing";
import { searchOperations } from "../../features/operations/references";
import type { SoughtElement } from "../../operations/uses/mentions";
import { currentRevision } from "../../project/caches/memo";
import type { Definition } from "../../project/module";
import type { Place } from "../../project/textFile";
import { placeOfName } from "../../schema/model";
import { toLocations } from "../convert";
import { parseSome } from "../firstParse";
import { aboutSource, type AnyFile, modified, offsetOf, type Source } from "../request";

const SLICE_MS = 8;

export const references = aboutSource(fromSource, fromDocument);

async function fromSource(source: Source, params: ReferenceParams): Promise<Location[]> {
  const { subject, file } = source;
  const offset = offsetOf(source, params);
  const type = typeAt(subject, file, offset);
  if (type) {
    const sought = { name: (type.member ?? type.declaration).name.text, declaration: placeOfName(type) };
    const uses = await gather(source, usesInCode(source, type), usesInOperations(source, sought));
    return [...declarationOf(source, sought, params), ...uses];
  }
  const member = subject.usesGraphql || subject.manifest ? memberAt(subject, file, offset) : undefined;
  if (!member) return fromDocument(source, params);
  const sought = member.isInSchema ? [member] : [member, ...implementersAt(subject, file, offset)];
  const uses = await gather(source, ...sought.map((one) => usesInOperations(source, one)));
  // Any other field or parameter is for Ballerina's own language server to answer for.
  return member.isInSchema || uses.length > 0 ? [...declarationOf(source, member, params), ...uses] : [];
}

async function fromDocument(about: AnyFile, params: ReferenceParams): Promise<Location[]> {
  const sought = await elementInDocument(about.session.workspace, about.file, offsetOf(about, params));
  if (!sought) return [];
  return [...declarationOf(about, sought, params), ...(await gather(about, usesInOperations(about, sought)))];
}

function declarationOf({ session }: AnyFile, { declaration }: SoughtElement, { context }: ReferenceParams): Location[] {
  return toLocations(session, declaration && context.includeDeclaration ? [declaration] : []);
}

function* usesInCode({ session, subject }: Source, type: Definition): Generator<Place[]> {
  const { project } = session.workspace;
  const isOwn = type.scope.module.options.origin === "user";
  for (const user of new Set([subject, ...(isOwn ? project.packagesAffectedBy(type.scope.file.path) : [])])) {
    for (const file of user.files) yield usesIn(user, file, type);
  }
}

function usesInOperations({ session: { workspace } }: AnyFile, sought: SoughtElement): Iterable<Place[]> {
  return searchOperations(workspace, sought, (subject) => parseSome(workspace, subject));
}

/** Each place once. Other messages are served meanwhile, and an edit among them ends the search. */
async function gather({ request, session }: AnyFile, ...searches: Iterable<Place[]>[]): Promise<Location[]> {
  const revision = currentRevision();
  const found = new Map<string, Place>();
  let deadline = performance.now() + SLICE_MS;
  for (const search of searches) {
    for (const places of search) {
      for (const place of places) found.set(`${place.span.start} ${place.file.path}`, place);
      if (performance.now() < deadline) continue;
      await request.pause();
      const isEdited = session.documents.allPaths.some((path) => request.hasChanged(path));
      if (isEdited || revision !== currentRevision()) throw modified();
      deadline = performance.now() + SLICE_MS;
    }
  }
  return toLocations(session, [...found.values()]);
}
