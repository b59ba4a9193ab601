// The sources that a command line names: from the working folder, with progress on a terminal.
import * as api from "../api/sources";
import type { Selection, Sources } from "../api/sources";
import { tuneFor } from "../api/tuning";
import type { FileSystem } from "../project/disk/fileSystem";
import type { Environment } from "../project/project";
import { atMost } from "../rules/kit/messages/wording";
import type { Settings } from "../workspace/settings";
import { displayPath } from "./paths";
import { Progress } from "./progress";

export function sourcesAt(paths: string[]): Sources {
  return api.sourcesAt(process.cwd(), paths);
}

export function sourcesIn(fileSystem: FileSystem, roots: string[]): Sources {
  return api.sourcesIn(fileSystem, process.cwd(), roots);
}

export function rootOf(given: string): string {
  return api.rootOf(process.cwd(), given);
}

export function spellRoots({ roots }: Sources): string {
  return atMost(3, roots, (root) => `\`${displayPath(root)}\``).join(", ");
}

export function noSourceIn(sources: Sources): string {
  return `There is no Ballerina file in ${spellRoots(sources)}.`;
}

/** `roots` are the paths that will be analysed, if they are known. */
export function loadEnvironment(roots?: string[]): Promise<Environment> {
  if (roots) tuneFor(roots);
  return api.loadEnvironment();
}

export function* packagesOf(
  environment: Environment,
  sources: Sources,
  flags?: Partial<Settings>,
): Generator<Selection> {
  const progress = new Progress(sources.files.size);
  try {
    yield* api.packagesOf(environment, sources, flags, (done, path) => progress.update(done, () => displayPath(path)));
  } finally {
    progress.end();
  }
}
