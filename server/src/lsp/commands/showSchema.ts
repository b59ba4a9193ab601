// The commands that open the preview of a schema.
import { MessageType } from "vscode-languageserver/node";
import { exportTargetsOf } from "../../workspace/exportTargets";
import { schemaPlacesAt } from "../../features/navigation";
import { previewsOf } from "../schemas/previews";
import type { Commands, PreviewLocation, Range, ServiceInfo } from "../protocol";
import { failure, type Request } from "../request";
import { infoOf, listServices, noSuchService } from "../serviceLookup";
import { showFile } from "../showFile";
import { pathOf } from "../uris";

export async function showSchema(
  request: Request,
  { coordinate, ...selector }: Commands["balgql.showSchema"]["argument"],
): Promise<Commands["balgql.showSchema"]["result"]> {
  const services = await listServices(request, selector);
  if (services.length === 0) throw await noSuchService(request, selector);
  const previews = previewsOf(request.session);
  const uri = await previews.open(request, await pick(request, services));
  const range = coordinate === undefined ? undefined : await previews.rangeOf(request, uri, coordinate);
  show(request, uri, range);
  return { uri, range };
}

async function pick({ session }: Request, services: ServiceInfo[]): Promise<ServiceInfo> {
  const [only, ...others] = services;
  if (only && others.length === 0) return only;
  const titles = services.map(({ label, detail }, index) => `${index + 1}. ${label} (${detail})`);
  const chosen = services[await session.messages.ask(MessageType.Info, "Which service?", titles)];
  if (!chosen) throw failure("No service was chosen.");
  return chosen;
}

export async function revealInSchema(
  request: Request,
  { uri, position }: Commands["balgql.revealInSchema"]["argument"],
): Promise<PreviewLocation[]> {
  const { session } = request;
  const { project } = session.workspace;
  const path = pathOf(uri);
  if (!request.isSource(path)) return [];
  const subject = await request.packageOf(path);
  const file = project.file(path);
  const places = schemaPlacesAt(subject, file, file.lines.offsetAt(position));
  const wanted = exportTargetsOf(subject).flatMap((target) => {
    const place = places.find(({ service }) => service === target.service);
    return place ? [{ service: infoOf(session, target), coordinate: place.coordinate }] : [];
  });

  const previews = previewsOf(session);
  const locations: PreviewLocation[] = [];
  for (const { service, coordinate } of wanted) {
    const previewUri = await previews.open(request, service);
    const range = await previews.rangeOf(request, previewUri, coordinate);
    if (range) locations.push({ uri: previewUri, range, service });
  }
  if (locations[0]) show(request, locations[0].uri, locations[0].range);
  return locations;
}

function show({ session }: Request, uri: string, selection?: Range): void {
  if (!session.client.options.virtualDocuments) showFile(session, "The schema", { uri, selection, takeFocus: true });
}
