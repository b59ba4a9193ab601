// What an export comes to, before anything is written. The command line, the editor and the API all plan here.
import { dirname, isAbsolute, join, resolve } from "node:path";
import { encode } from "../../project/encoding";
import type { FileSystem } from "../../project/disk/fileSystem";
import { isWithin } from "../../project/paths";
import { readContent } from "../../project/textFile";
import type { Problem } from "../../rules/kit/problem";
import { candidateFilesOf, ExportFiles, homeFolderOf, usualFoldersOf } from "../../workspace/exportFiles";
import { type ExportTarget, generate, type Refused } from "../../workspace/exportTargets";
import { areUnrelated, traitsOf } from "../../workspace/resemblance";
import type { Workspace } from "../../workspace/workspace";
import { inStyleOf, isSameText } from "./restyle";

interface ExportRequest {
  /** Where to write. A relative one starts at each package. */
  folder?: string;
  /** Where to write with no `folder` and no `schemaFolder`. By default the package's own. */
  defaultFolder?: string;
  fileName?: string;
  /** The files and folders that are exported together, if they may hold more than one package. */
  batch?: string[];
}

/** A file to write. It holds nothing of the analysis, so it can wait for the user. */
export interface Draft {
  path: string;
  sdl: string;
  /** Other packages may export to its folder too. */
  isFolderShared: boolean;
  /** The source file of a service so like this one that their files may have been mixed up. */
  rival?: string;
}

interface Update {
  state: "missing" | "unchanged" | "changed";
  /** In the encoding, line ends and indent of the file that is there. */
  content: Uint8Array;
  /** What to tell the user once it is written, if the file may have been another service's. */
  caution?: (spell: (path: string) => string) => string;
}

/** One serves one export. */
export class ExportPlanner {
  private readonly files: ExportFiles;
  private readonly copies = new ExportFiles();

  constructor(private readonly request: ExportRequest = {}) {
    this.files = new ExportFiles(request.batch);
  }

  /** Nothing for text that is in no file, unless a folder is given. */
  pathOf(workspace: Workspace, target: ExportTarget): string | undefined {
    const subject = target.analysis.package;
    const { folder, defaultFolder, fileName } = this.request;
    if (!isAbsolute(subject.root) && !isAbsolute(folder ?? "")) return undefined;
    const usual = workspace.settingsFor(subject).schemaFolder || (defaultFolder ?? homeFolderOf(workspace, subject));
    const chosen = resolve(subject.root, folder ?? usual);
    return fileName === undefined ? this.files.pathOf(workspace, target, chosen) : join(chosen, fileName);
  }

  rivalFor(path: string): string | undefined {
    return this.files.rivalFor(path);
  }

  /** The service's files that an editor keeps, where this export would not write. None if it was told where to. */
  copiesOf(workspace: Workspace, target: ExportTarget, path: string): string[] {
    if (this.request.folder !== undefined || this.request.fileName !== undefined) return [];
    return usualFoldersOf(workspace, target)
      .filter((folder) => folder !== dirname(path) && candidateFilesOf(workspace, target, folder).length > 0)
      .map((folder) => this.copies.pathOf(workspace, target, folder))
      .filter((copy) => workspace.project.fileSystem.stat(copy)?.kind === "file");
  }
}

/** The blockers come with the one to mend first at their head. */
export function draftOf(
  target: ExportTarget,
  path: string,
  planner: ExportPlanner | undefined,
  generated = generate(target),
): Draft | Refused {
  if (!("sdl" in generated)) return { ...generated, blockers: inReadingOrder(generated.blockers) };
  const { manifest, root } = target.analysis.package;
  const isFolderShared = !(isWithin(root, path) && (manifest ?? dirname(path) === root));
  return { path, sdl: generated.sdl, isFolderShared, rival: planner?.rivalFor(path) };
}

export function inReadingOrder<One extends Problem>(problems: One[]): One[] {
  return problems.toSorted(({ place: a }, { place: b }) =>
    a.file === b.file ? a.span.start - b.span.start : a.file.path < b.file.path ? -1 : 1,
  );
}

/** What writing the draft would do to the disk as it is now. */
export function updateOf(fileSystem: FileSystem, draft: Draft): Update {
  const { path, sdl } = draft;
  if (!fileSystem.stat(path)) return { state: "missing", content: Buffer.from(sdl), caution: cautionOf(draft, "") };
  const { text, encoding } = readContent(fileSystem, path);
  if (isSameText(text, sdl)) return { state: "unchanged", content: encode(text, encoding) };
  return { state: "changed", content: encode(inStyleOf(text, sdl), encoding), caution: cautionOf(draft, text) };
}

function cautionOf({ path, sdl, isFolderShared, rival }: Draft, replaced: string): Update["caution"] {
  if (rival !== undefined) {
    return (spell) =>
      `${spell(path)} was chosen by a guess, as a service in ${spell(rival)} wants the same name and has nearly the ` +
      "same schema. Export both, and check that each has its own file. To end the doubt, give each its own base path or `schemaFolder`.";
  }
  if (!isFolderShared || replaced === "" || !areUnrelated(traitsOf(replaced), traitsOf(sdl))) return undefined;
  return (spell) =>
    `${spell(path)} held a schema whose root fields are largely not those of the new one. If that was another service's, export that service again.`;
}
