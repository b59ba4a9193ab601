// Which file holds a service's schema. Whatever writes, checks or reads an exported schema asks here.
import { basename, dirname, isAbsolute, join } from "node:path";
import { type FolderEntry, namesIn } from "../project/disk/fileSystem";
import type { Package } from "../project/package";
import { isWithin } from "../project/paths";
import { once, remembered } from "../project/caches/remembered";
import { readContent } from "../project/textFile";
import { type ExportTarget, exportTargetsOf } from "./exportTargets";
import { type Claim, claimOf, type Files, isVariantOf, type Names, rivalOf, shareOut, stemOf } from "./fileClaims";
import { type Area, areaAround, type Neighbour, neighboursIn } from "./neighbours";
import { areAlike, isAsNear, traitsOf } from "./resemblance";
import type { Workspace } from "./workspace";

/** The `schemaFolder`, or else the package's own. An editor exports there. */
export function homeFolderOf(workspace: Workspace, subject: Package): string {
  return workspace.settingsFor(subject).schemaFolder || subject.root;
}

/** Where a service's schema is looked for. `bal graphql` is often run beside the service. */
export function usualFoldersOf(workspace: Workspace, { analysis, file }: ExportTarget): string[] {
  const { schemaFolder } = workspace.settingsFor(analysis.package);
  return schemaFolder ? [schemaFolder] : [...new Set([analysis.package.root, dirname(file.path)])];
}

/** The files in a folder that may be this service's, by their names alone. */
export function candidateFilesOf({ project }: Workspace, { fileName }: ExportTarget, folder: string): string[] {
  return namesIn(project.fileSystem, folder, isSchemaFile)
    .filter((name) => isVariantOf(fileName, name))
    .map((name) => join(folder, name));
}

/** One serves one export or one look-up, as it remembers the disk and the names that it has given. */
export class ExportFiles {
  private readonly neighbours = new Map<string, Neighbour[]>();
  /** By folder and stem, the names that have been given to services. */
  private readonly given = new Map<string, Map<string, string>>();

  private readonly rivals = new Map<string, string>();

  /** `batch` has the files and folders that are exported together, if they may hold more than one package. */
  constructor(private readonly batch: string[] = []) {}

  /** The path of the service's file in `folder`, whether or not it exists. No other service gets the same. */
  pathOf(
    workspace: Workspace,
    target: ExportTarget,
    folder = homeFolderOf(workspace, target.analysis.package),
  ): string {
    const stem = stemOf(target.fileName);
    const targets = exportTargetsOf(target.analysis.package);
    const index = targets.findIndex(({ service }) => service === target.service);
    const claim = claimOf(target, index);
    const given = remembered(this.given, `${folder} ${stem}`, () => new Map<string, string>());

    if (!given.has(claim.id)) {
      const own = targets.flatMap((one, at) =>
        !one.isIncidental && stemOf(one.fileName) === stem ? claimOf(one, at) : [],
      );
      const files = filesIn(workspace, folder, stem);
      const claims = this.claimsOn(workspace, target.analysis.package, folder, stem, own, files, claim);
      let names = shareOut(claims, files, given);
      // A mock in the tests may be just like the service, and must not take its file.
      if (target.isIncidental) names = shareOut([claim], files, names);
      for (const one of files.size > 0 ? claims : []) {
        const name = names.get(one.id);
        const rival = name && !given.has(one.id) && rivalOf(one, claims, files, names);
        if (rival) this.rivals.set(join(folder, name), rival.source);
      }
      for (const [id, name] of names) given.set(id, name);
    }
    const path = join(folder, given.get(claim.id) ?? target.fileName);
    const other = this.rivals.has(path) ? undefined : this.likelierOwnerOf(workspace, target, claim, path, given);
    if (other) this.rivals.set(path, other.source);
    return path;
  }

  /** For a path from `pathOf` that was a guess between two services, the source file of the other. */
  rivalFor(path: string): string | undefined {
    return this.rivals.get(path);
  }

  /** The package's own claims, among those of the others that export to the folder or may have done. */
  private claimsOn(
    workspace: Workspace,
    subject: Package,
    folder: string,
    stem: string,
    own: Claim[],
    files: Files,
    asking: Claim,
  ): Claim[] {
    if (!isAbsolute(subject.root)) return own;
    const { schemaFolder } = workspace.settingsFor(subject);
    const isShared = folder === schemaFolder && !(subject.manifest && isWithin(subject.root, folder));
    const isHome = folder === homeFolderOf(workspace, subject);
    const isInDoubt =
      files.size > Math.max(own.length, 1) ||
      [...files.values()].some((traits) => ![asking, ...own].some((claim) => areAlike(claim.traits(), traits())));
    const isLoose = isHome && !subject.manifest && files.size > 0;
    const around =
      isShared || isInDoubt || isLoose ? this.inArea(workspace, areaAround(workspace, subject, folder)) : [];
    const batch =
      files.size > 0 && folder !== schemaFolder
        ? this.batch.flatMap((path) => this.inArea(workspace, { path, isDeep: true }))
        : [];

    const mates = new Set(batch.map(({ key }) => key));
    const byKey = new Map([...around, ...batch].map((one) => [one.key, one]));
    const claims = [...byKey.values()].flatMap((other) => {
      if (other.key === subject.key) return own;
      if (other.schemaFolder === folder) return other.claims(stem);
      // A copy of a package is like the files of the original, but has a folder of its own.
      const mayHaveFile = !isHome || mates.has(other.key) || (other.schemaFolder || other.root) === folder;
      return mayHaveFile ? other.claims(stem).map((claim) => ({ ...claim, isBystander: true })) : [];
    });
    return byKey.has(subject.key) ? claims : [...claims, ...own];
  }

  /**
   * A folder that was named for one export may have been named for another package's too. As that package may as well
   * be an old copy, it does not take the file from a service that the file is like.
   */
  private likelierOwnerOf(
    workspace: Workspace,
    target: ExportTarget,
    claim: Claim,
    path: string,
    given: Names,
  ): Claim | undefined {
    const subject = target.analysis.package;
    const [folder, stem] = [dirname(path), stemOf(target.fileName)];
    if (!isAbsolute(subject.root) || isWithin(subject.root, folder)) return undefined;
    const file = filesIn(workspace, folder, stem).get(basename(path))?.();
    if (!file || file.text === claim.traits().text) return undefined;
    return this.inArea(workspace, areaAround(workspace, subject, folder))
      .flatMap((other) => (other.key === subject.key ? [] : other.claims(stem)))
      .filter(({ id, fileName }) => !given.has(id) && isVariantOf(fileName, basename(path)))
      .find(({ traits }) => areAlike(traits(), file) && isAsNear(traits(), claim.traits(), file));
  }

  private inArea(workspace: Workspace, area: Area): Neighbour[] {
    const key = `${area.path} ${String(area.isDeep)}`;
    return remembered(this.neighbours, key, () => neighboursIn(workspace, area));
  }
}

function filesIn({ project }: Workspace, folder: string, stem: string): Files {
  const names = namesIn(project.fileSystem, folder, isSchemaFile).filter(
    (name) => /^schema_[^.]*\.graphql$/.test(name) && stemOf(name) === stem,
  );
  // The text is not kept, so a new export of it need not outdate anything.
  const textOf = (name: string): string => readContent(project.environment.fileSystem, join(folder, name)).text;
  return new Map(names.map((name) => [name, once(() => traitsOf(textOf(name)))]));
}

function isSchemaFile({ name, kind }: FolderEntry): boolean {
  return kind === "file" && name.endsWith(".graphql");
}

export function isExportName(path: string): boolean {
  return /^schema_.*\.graphql$/.test(basename(path));
}
