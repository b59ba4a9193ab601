import { entryAt } from "../../schema/coordinates";
import { toLocations } from "../convert";
import type { Commands, Location } from "../protocol";
import type { Request } from "../request";
import { findService } from "../serviceLookup";

export async function findSource(
  request: Request,
  { service, coordinate }: Commands["balgql.findSource"]["argument"],
): Promise<Location | null> {
  const target = await findService(request, service);
  const place = target && entryAt(target.service.schema, coordinate)?.element.place;
  return toLocations(request.session, place ? [place] : [])[0] ?? null;
}
