import type { OutlineItem } from "../../features/outline";
import { outlineOfSdl } from "../../features/preview/sdlOutline";
import { Lines } from "../../project/lines";
import { exportedFileAt } from "./exportedFiles";
import { previewsOf } from "./previews";
import type { Request } from "../request";
import { pathOf } from "../uris";

/** Nothing unless the document is a preview or an exported schema. */
export async function outlineOfSchemaAt(
  request: Request,
  uri: string,
): Promise<{ lines: Lines; outline: OutlineItem[] } | undefined> {
  request.resume();
  const previews = previewsOf(request.session);
  const text = previews.isPreview(uri)
    ? await previews.textOf(request, uri)
    : exportedFileAt(request, pathOf(uri))?.text;
  return text === undefined ? undefined : { lines: new Lines(text), outline: outlineOfSdl(text) };
}
