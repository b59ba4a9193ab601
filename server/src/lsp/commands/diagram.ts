import { drawDiagram } from "../../features/diagram/diagram";
import { blockersOf } from "../../workspace/exportTargets";
import type { Commands } from "../protocol";
import type { Request } from "../request";
import { infoOf, requireService } from "../serviceLookup";

export async function diagram(
  request: Request,
  { service: id, options }: Commands["balgql.diagram"]["argument"],
): Promise<Commands["balgql.diagram"]["result"]> {
  const target = await requireService(request, id);
  const service = infoOf(request.session, target);
  const hasErrors = blockersOf(target.analysis, target.service).length > 0;
  return {
    service,
    hasErrors,
    diagram: await drawDiagram(target.service.schema, { title: service.label, ...options }),
  };
}
