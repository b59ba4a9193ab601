import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Session } from "./session";

/** A new folder that only the user can read, and that is removed when the session ends. */
export function temporaryFolder({ onDispose }: Pick<Session, "onDispose">): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "balgql-")));
  const remove = (): void => {
    process.off("exit", remove);
    rmSync(folder, { recursive: true, force: true });
  };
  onDispose.add(remove);
  process.on("exit", remove);
  return folder;
}
