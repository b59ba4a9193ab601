// What an export comes to, before anything is written. The command line, the editor and the API all plan here.
import { dirname, isAbsolute, join, resolve } from "node:path";
import { encode } from "../../project/encoding";
import type { FileSystem } from "../../project/fileSystem";
import { isWithin } from "../../project/project";
import { readContent } from "../../project/textFile";
import type { Problem } from "../../rules/kit/problem";
import { candidateFilesOf, ExportFiles, homeFolderOf, usualFoldersOf } from "../../workspace/exportFiles";
import { type ExportTarget, generate, type Refused } from "../../workspace/exportTargets";
import { areUnrelated, traitsOf } from "../../workspace/resemblance";
import type { Workspace } from "../../workspace/workspace";
import { inStyleOf, isSameText } from "./restyle";

export interface ExportRequest {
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
}

export interface Update {
  state: "missing" | "unchanged" | "changed";
  /** In the encoding, line ends and indent of the file that is there. */
  content: Uint8Array;
  /** What is there has no root field in common with the schema, and may be that of a service that was not found. */
  isForeign: boolean;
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
export function draftOf(target: ExportTarget, path: string, generated = generate(target)): Draft | Refused {
  if (!("sdl" in generated)) return { ...generated, blockers: inReadingOrder(generated.blockers) };
  const { manifest, root } = target.analysis.package;
  return { path, sdl: generated.sdl, isFolderShared: !(isWithin(root, path) && (manifest ?? dirname(path) === root)) };
}

export function inReadingOrder<One extends Problem>(problems: One[]): One[] {
  return problems.toSorted(({ place: a }, { place: b }) =>
    a.file === b.file ? a.span.start - b.span.start : a.file.path < b.file.path ? -1 : 1,
  );
}

/** What writing the draft would do to the disk as it is now. */
export function updateOf(fileSystem: FileSystem, { path, sdl, isFolderShared }: Draft): Update {
  if (!fileSystem.stat(path)) return { state: "missing", content: Buffer.from(sdl), isForeign: false };
  const { text, encoding } = readContent(fileSystem, path);
  const isUnchanged = isSameText(text, sdl);
  return {
    state: isUnchanged ? "unchanged" : "changed",
    content: encode(isUnchanged ? text : inStyleOf(text, sdl), encoding),
    isForeign: !isUnchanged && isFolderShared && areUnrelated(traitsOf(text), traitsOf(sdl)),
  };
}

/** Follows a file's name, once a foreign one has been replaced. */
export const FOREIGN_FILE =
  "held a schema with no root field in common with the new one. If that was another service's, export that service again";
