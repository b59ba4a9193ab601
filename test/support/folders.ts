// Folders on the real disk.
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";

let scratch: string | undefined;

/** A new folder that is removed when the test run ends. */
export function temporaryFolder(): string {
  if (!scratch) {
    const folder = (scratch = realpathSync(mkdtempSync(join(tmpdir(), "balgql-"))));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  }
  return mkdtempSync(join(scratch, "t"));
}

/** A copy of `source`, under the same name, that a test may change. `files` are written on top of it. */
export function copyOf(source: string, files: Record<string, string> = {}): string {
  const folder = join(temporaryFolder(), basename(source));
  cpSync(source, folder, { recursive: true });
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
