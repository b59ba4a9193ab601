import { MessageType } from "vscode-languageserver/node";
import { exportTargetsOf } from "../workspace/exportTargets";
import type { Package } from "../project/package";
import { analyse } from "../rules/run";
import { draftsOf, write } from "./commands/export";
import { Request } from "./request";
import type { Session } from "./session";
import { pathOf } from "./uris";

export async function saved(session: Session, uri: string): Promise<void> {
  const path = pathOf(uri);
  const request = new Request(session);
  if (!request.isSource(path)) {
    session.diskChanges.changed([path]);
    return;
  }
  const { project } = session.workspace;
  // Repositories are not watched. Looking again costs a whole analysis, so it is done only if something is missing.
  if (analyse(await request.packageOf(path)).problems.some(({ code }) => code === "UNRESOLVED_TYPE")) {
    project.forgetLayout();
    session.checker.checkEverything();
  }
  if (!session.isTrusted) return;
  for (const subject of project.packagesAffectedBy(path)) await exportOnSave(request, subject);
}

async function exportOnSave(request: Request, subject: Package): Promise<void> {
  const { session } = request;
  const [file] = subject.files;
  if (!file || !session.workspace.settingsFor(subject).exportOnSave) return;
  const targets = exportTargetsOf(await request.packageOf(file.path)).filter(({ isIncidental }) => !isIncidental);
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
