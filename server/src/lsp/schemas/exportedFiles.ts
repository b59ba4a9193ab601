// Exported schemas that are open in the editor, and the way back from them to their services.
import { basename, dirname, isAbsolute, join } from "node:path";
import { namesInSdl } from "../../features/preview/sdlNames";
import { holdsTypes } from "../../operations/files/definitions";
import { foldersAbove } from "../../project/paths";
import { touches } from "../../project/spans";
import type { TextFile } from "../../project/textFile";
import { entryAt } from "../../schema/coordinates";
import { ExportFiles, isExportName, usualFoldersOf } from "../../workspace/exportFiles";
import type { ExportTarget } from "../../workspace/exportTargets";
import { isVariantOf } from "../../workspace/fileClaims";
import { toLocations } from "../convert";
import type { Location, Position } from "../protocol";
import { modified, type Request } from "../request";
import { select } from "../serviceLookup";

/** The number that a copy gets when the user keeps both files. */
const COPY_NUMBER = /\.\d+(?=\.graphql$)/;

/** Nothing unless it is named as an export is, and holds a schema. */
export function exportedFileAt({ session }: Request, path: string): TextFile | undefined {
  const isNamedSo = isAbsolute(path) && isExportName(path);
  const file = isNamedSo ? session.workspace.project.textFile(path) : undefined;
  return file && holdsTypes(file) ? file : undefined;
}

/**
 * The Ballerina source of the name at a position, in the service that exports to this file. If the file has been
 * written somewhere else, it is in each service whose export has such a name.
 */
export async function sourcesInExport(request: Request, file: TextFile, position: Position): Promise<Location[]> {
  const { session } = request;
  const { workspace } = session;
  const offset = file.lines.offsetAt(position);
  const name = namesInSdl(file.text).find((one) => touches(one, offset));
  if (!name) return [];

  const [folder, fileName] = [dirname(file.path), basename(file.path).replace(COPY_NUMBER, "")];
  const isOwner = (target: ExportTarget): boolean =>
    usualFoldersOf(workspace, target).includes(folder) &&
    new ExportFiles().pathOf(workspace, target, folder) === join(folder, fileName);
  const sourcesIn = ({ service }: ExportTarget): Location[] => {
    const place = entryAt(service.schema, name.coordinate)?.element.place;
    return toLocations(session, place ? [place] : []);
  };
  const guesses = new Map<string, Location>();
  for await (const targets of nearestFirst(request, file.path)) {
    if (request.hasChanged(file.path)) throw modified();
    const namesakes = targets.filter((target) => isVariantOf(target.fileName, fileName));
    const owner = namesakes.find(isOwner);
    if (owner) return sourcesIn(owner);
    for (const location of namesakes.flatMap(sourcesIn)) guesses.set(JSON.stringify(location), location);
  }
  return [...guesses.values()];
}

/** The package around the file usually has the owner, and spares reading all the others. */
async function* nearestFirst(request: Request, path: string): AsyncGenerator<ExportTarget[]> {
  const { workspace, uris } = request.session;
  const root = [...foldersAbove(path)].find((one) => workspace.project.manifestIn(one));
  if (root !== undefined) yield* select(request, { uri: uris.of(root) });
  yield* select(request);
}
