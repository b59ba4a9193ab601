// Puts a schema on disk.
import { type ServiceName, spellName } from "../../api/services";
import { type Draft, updateOf } from "../../features/export/plan";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { nextFreePath, replaceFile } from "../../host/replaceFile";
import { reasonOf } from "../../project/disk/fileSystem";
import { Failure } from "../command";
import { displayPath } from "../paths";
import { complain, isTerminal, print, printable } from "../terminal";

/** False if it could not be written, which has then been said. */
export async function save(draft: Draft, service: ServiceName, mayAsk: boolean): Promise<boolean> {
  const { state, content, caution } = updateOf(nodeFileSystem, draft);
  const tell = (done: string, path: string): void =>
    print(printable(`${done} ${displayPath(path)} for ${spellName(service)}`));
  // An untouched file does not set off the code generators that watch it.
  if (state === "unchanged") {
    tell("Unchanged", draft.path);
    return true;
  }
  const asks =
    mayAsk && nodeFileSystem.stat(draft.path)?.kind === "file" && isTerminal("stderr") && process.stdin.isTTY;
  const path = asks && !(await mayOverwrite(draft.path)) ? nextFreePath(draft.path) : draft.path;
  try {
    replaceFile(path, content);
  } catch (error) {
    complain(`${displayPath(path)} cannot be written: ${reasonOf(error)}.`);
    return false;
  }
  tell("Wrote", path);
  if (caution && path === draft.path) complain(caution(displayPath));
  return true;
}

async function mayOverwrite(path: string): Promise<boolean> {
  const { ask } = await import("./ask");
  const question = `${printable(displayPath(path))} exists. Overwrite it? No keeps both. [y/N] `;
  for (;;) {
    const answer = await ask(question);
    if (answer === undefined) throw new Failure(`Cancelled. ${displayPath(path)} is as it was.`);
    if (/^\s*(y|yes|n|no|)\s*$/i.test(answer)) return /y/i.test(answer);
  }
}
