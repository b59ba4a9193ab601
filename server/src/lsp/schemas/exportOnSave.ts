import { MessageType } from "vscode-languageserver/node";
import { exportTargetsOf } from "../../workspace/exportTargets";
import { draftsOf, write } from "../commands/export";
import { Request } from "../request";
import type { Session } from "../session";
import { pathOf } from "../uris";

export async function saved(session: Session, uri: string): Promise<void> {
  await session.configuration.arrived;
  const path = pathOf(uri);
  const request = new Request(session);
  request.resume();
  // Asked first, as a look that finds a new file forgets which packages import which.
  const affected = request.isSource(path) ? session.workspace.project.packagesAffectedBy(path) : [];
  const paths = affected.map((subject, index) => (index === 0 ? path : subject.files[0]?.path));
  request.lookAtDisk();
  if (!session.isTrusted) return;
  for (const one of paths) if (one !== undefined) await exportOnSave(request, one);
}

async function exportOnSave(request: Request, path: string): Promise<void> {
  const { session } = request;
  const { workspace } = session;
  if (!workspace.settingsFor(workspace.project.packageOf(path)).exportOnSave) return;
  const targets = exportTargetsOf(await request.packageOf(path)).filter(({ isIncidental }) => !isIncidental);
  const drafts = draftsOf(session, targets);
  // The user already sees why broken code is not exported, but not why a good schema could not be written.
  for (const draft of drafts) if ("refusal" in draft) session.messages.log(draft.refusal.message);
  const { refusals = [] } = await write(
    request,
    drafts.filter((draft) => "sdl" in draft),
    {},
  );
  for (const { message } of refusals) session.messages.tell(MessageType.Error, message);
}
