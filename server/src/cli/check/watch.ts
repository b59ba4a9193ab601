// `check --watch`. It changes no mode of the terminal and writes no file, so a signal can end it at any moment.
import { loadEnvironment, type Selection, type Sources, sourcesIn, workspaceFor } from "../../api/sources";
import type { Disk } from "../../project/disk/disk";
import type { TextFile } from "../../project/textFile";
import { DiskMonitor } from "../../workspace/diskMonitor";
import type { Settings } from "../../workspace/settings";
import type { Workspace } from "../../workspace/workspace";
import { paintFor } from "../colour";
import { EXIT, type ExitStatus } from "../command";
import { isLost, isTerminal, write } from "../terminal";
import { checkOnce, type Format } from "./once";

/** What has scrolled off the screen is kept. */
const CLEAR_SCREEN = "\x1b[H\x1b[2J";
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Returns only when nobody reads its output any more. */
export async function watch(first: Sources, flags: Partial<Settings>, format: Format): Promise<ExitStatus> {
  const environment = await loadEnvironment();
  const workspace = workspaceFor(environment, first, flags);
  const { disk } = workspace.project;
  const listing = disk.cache((fileSystem, cwd) => sourcesIn(fileSystem, cwd, first.roots));
  const clearsScreen = format === "text" && isTerminal("stdout") && process.env.TERM !== "dumb";
  const channel = format === "text" ? "stdout" : "stderr";
  for (;;) {
    if (clearsScreen) write("stdout", CLEAR_SCREEN);
    const sources = listing.get(first.cwd);
    await checkOnce({ environment, sources, flags, workspace }, packagesIn(workspace, sources), { format });
    const time = new Date().toTimeString().slice(0, "00:00:00".length);
    const status = paintFor(channel)("dim", `Checked at ${time}. Watching for changes; Ctrl+C stops.`);
    write(channel, clearsScreen ? `\n${status}\n` : `${status}\n\n`);
    if (isLost("stdout")) return EXIT.failed;
    await nextChange(disk);
  }
}

function* packagesIn(workspace: Workspace, { roots, files }: Sources): Generator<Selection> {
  const includes = ({ path }: TextFile): boolean => files.has(path);
  const names = ({ path }: TextFile): boolean => roots.includes(path);
  for (const subject of new Set([...files].map((path) => workspace.project.packageOf(path)))) {
    yield { workspace, subject, includes, names };
  }
}

/** Nothing looks at the disk during a check, as a change would take its packages from under it. */
async function nextChange(disk: Disk): Promise<void> {
  const keepAlive = setInterval(() => undefined, LONGEST_TIMER_MS);
  let monitor: DiskMonitor | undefined;
  try {
    await new Promise<void>((resolve, reject) => {
      monitor = new DiskMonitor(disk, resolve);
      monitor.start(reject);
    });
  } finally {
    monitor?.stop();
    clearInterval(keepAlive);
  }
}
