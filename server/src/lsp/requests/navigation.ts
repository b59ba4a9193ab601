import type { DefinitionParams, Location, ReferenceParams } from "vscode-languageserver/node";
import { definitionInDocument } from "../../features/operations/editing";
import { typeAt, usesIn } from "../../features/navigation";
import { currentRevision } from "../../project/memo";
import { placeOfName } from "../../schema/model";
import { toLocations } from "../convert";
import { exportedFileAt, sourcesInExport } from "../exportedFiles";
import { previewsOf } from "../previews";
import { aboutSource, type AnyFile, modified, offsetOf, type Request, type Source } from "../request";
import { pathOf } from "../uris";

export async function definition(request: Request, params: DefinitionParams): Promise<Location[] | null> {
  const { uri } = params.textDocument;
  const previews = previewsOf(request.session);
  if (previews.isPreview(uri)) {
    const place = await previews.sourceAt(request, uri, params.position);
    return toLocations(request.session, place ? [place] : []);
  }
  const exported = exportedFileAt(request, pathOf(uri));
  if (exported) return sourcesInExport(request, exported, params.position);
  return aboutSource(definitionInSource, definitionInOperations)(request, params);
}

async function definitionInSource(source: Source, params: DefinitionParams): Promise<Location[]> {
  const { session, subject, file } = source;
  const found = typeAt(session.workspace.project, subject, file, offsetOf(source, params));
  return found ? toLocations(session, [placeOfName(found)]) : definitionInOperations(source, params);
}

async function definitionInOperations(about: AnyFile, params: DefinitionParams): Promise<Location[]> {
  const place = await definitionInDocument(about.session.workspace, about.file, offsetOf(about, params));
  return toLocations(about.session, place ? [place] : []);
}

export async function references(source: Source, params: ReferenceParams): Promise<Location[]> {
  const { request, session, subject, file } = source;
  const { project } = session.workspace;
  const wanted = typeAt(project, subject, file, offsetOf(source, params));
  if (!wanted) return [];
  const revision = currentRevision();
  const locations = toLocations(session, params.context.includeDeclaration ? [placeOfName(wanted)] : []);
  const isOwn = wanted.scope.module.options.origin === "user";
  for (const user of new Set([subject, ...(isOwn ? project.packagesAffectedBy(wanted.scope.file.path) : [])])) {
    for (const other of user.files) {
      const uses = usesIn(project, user, other, wanted);
      locations.push(...toLocations(session, uses));
      if (uses.length > 0) await request.pause();
      if (revision !== currentRevision()) throw modified();
    }
  }
  return locations;
}
