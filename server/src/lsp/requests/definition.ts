import type { DefinitionParams, Location } from "vscode-languageserver/node";
import { definitionInDocument } from "../../features/operations/editing";
import { typeAt } from "../../features/navigation";
import { placeOfName } from "../../schema/model";
import { toLocations } from "../convert";
import { exportedFileAt, sourcesInExport } from "../schemas/exportedFiles";
import { previewsOf } from "../schemas/previews";
import { aboutSource, type AnyFile, offsetOf, type Request, type Source } from "../request";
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
  const found = typeAt(subject, file, offsetOf(source, params));
  return found ? toLocations(session, [placeOfName(found)]) : definitionInOperations(source, params);
}

async function definitionInOperations(about: AnyFile, params: DefinitionParams): Promise<Location[]> {
  const place = await definitionInDocument(about.session.workspace, about.file, offsetOf(about, params));
  return toLocations(about.session, place ? [place] : []);
}
