import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";

export const ROOT = resolve(__dirname, "../../..");
export const EXAMPLE = join(ROOT, "examples/library");

/** What the built command line prints when it is run in a folder. */
export function balgql(folder: string, ...words: string[]): string {
  return execFileSync(process.execPath, [join(ROOT, "dist/cli.js"), ...words], { cwd: folder, encoding: "utf8" });
}
