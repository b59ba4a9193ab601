// The commands that show a schema.
import { MessageType } from "vscode-languageserver/node";
import { entryAt } from "../../schema/coordinates";
import { blockersOf, exportTargetsOf } from "../../workspace/exportTargets";
import { schemaPlacesAt } from "../../features/navigation";
import { toLocations } from "../convert";
import { previewsOf } from "../previews";
import type { Commands, Location, PreviewLocation, Range, ServiceInfo, ServiceSelector } from "../protocol";
import { failure, type Request } from "../request";
import { findService, infoOf, listServices, noSuchService, requireService } from "../services";
import { pathOf } from "../uris";

export async function showSchema(request: Request, selector: ServiceSelector): Promise<{ uri: string }> {
  const services = await listServices(request, selector);
  if (services.length === 0) throw await noSuchService(request, selector);
  const uri = await previewsOf(request.session).open(request, await pick(request, services));
  show(request, uri);
  return { uri };
}

async function pick({ session }: Request, services: ServiceInfo[]): Promise<ServiceInfo> {
  const [only, ...others] = services;
  if (only && others.length === 0) return only;
  const items = services.map(({ label, detail }, index) => ({ title: `${index + 1}. ${label} (${detail})` }));
  const answer = await session.connection.window.showInformationMessage("Which service?", ...items);
  const chosen = services[items.findIndex(({ title }) => title === answer?.title)];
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
  const places = schemaPlacesAt(project, subject, file, file.lines.offsetAt(position));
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
  const { client, connection } = session;
  if (client.options.virtualDocuments) return;
  const line = selection ? `:${selection.start.line + 1}` : "";
  if (!client.showDocument) session.tell(MessageType.Info, `The schema is in ${pathOf(uri)}${line}`);
  // Some clients answer nothing while they wait for the command.
  else
    session.inBackground("Showing the schema", () =>
      connection.window.showDocument({ uri, selection, takeFocus: true }),
    );
}

export async function findSource(
  request: Request,
  { service, coordinate }: Commands["balgql.findSource"]["argument"],
): Promise<Location | null> {
  const target = await findService(request, service);
  const place = target && entryAt(target.service.schema, coordinate)?.element.place;
  return toLocations(request.session, place ? [place] : [])[0] ?? null;
}

export async function diagram(
  request: Request,
  { service: id, options }: Commands["balgql.diagram"]["argument"],
): Promise<Commands["balgql.diagram"]["result"]> {
  const { drawDiagram } = await import("../../features/diagram/diagram");
  const target = await requireService(request, id);
  const service = infoOf(request.session, target);
  const hasErrors = blockersOf(target.analysis, target.service).length > 0;
  return {
    service,
    hasErrors,
    diagram: await drawDiagram(target.service.schema, { title: service.label, ...options }),
  };
}
