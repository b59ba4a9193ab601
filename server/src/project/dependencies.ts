import { basename, dirname, join } from "node:path";
import { subfoldersOf } from "./disk/fileSystem";
import { knownLibrarySource } from "./library/knownModules";
import { LOCK_FILE, type Manifest, readLockedVersions, type Requirement } from "./manifest";
import { type MissingModule, Module, type ModuleOptions } from "./module";
import type { Sibling, Surroundings } from "./surroundings";

const LOCAL = "local";

/** The modules that one package imports from others, each found and read when a name in it is first needed. */
export class Dependencies {
  /** The packages of the same Ballerina workspace that have been imported. Their edits affect this one. */
  readonly siblings = new Set<Sibling>();
  private readonly found = new Map<string, Module | MissingModule>();
  private lock: { versions: Requirement[] | undefined } | undefined;

  constructor(
    private readonly project: Surroundings,
    private readonly root: string,
    private readonly manifest: Manifest | undefined,
  ) {}

  find(organisation: string, name: string): Module | MissingModule {
    const id = `${organisation}/${name}`;
    let module = this.found.get(id);
    if (!module) {
      module = this.inWorkspace(organisation, name) ?? this.inLibraries(organisation, name);
      this.found.set(id, module);
    }
    return module;
  }

  /** The version of a package that `bal` would start from. One that is not locked may turn out later. */
  versionOf(id: string): { version: string; isLocked: boolean } | undefined {
    const lock = this.lockedVersions() ?? [];
    const required = this.requirementFor(id, lock);
    const isLocked = lock.some((one) => one.id === id && one.version === required?.version);
    return required && { version: required.version, isLocked };
  }

  private lockedVersions(): Requirement[] | undefined {
    this.lock ??= { versions: this.manifest ? readLockedVersions(this.project.fileSystem, this.root) : [] };
    return this.lock.versions;
  }

  private inWorkspace(organisation: string, name: string): Module | undefined {
    for (const folder of this.manifest ? this.project.workspaceAround(this.root) : []) {
      const manifest = this.project.manifestIn(folder);
      if (manifest?.organisation !== organisation || !packageNamesFor(name).includes(manifest.name)) continue;
      const sibling = this.project.packageIn(folder, manifest);
      const module = sibling.moduleNamed(name);
      if (!module) continue;
      this.siblings.add(sibling);
      return module;
    }
    return undefined;
  }

  private inLibraries(organisation: string, name: string): Module | MissingModule {
    const id = `${organisation}/${name}`;
    const versions = this.lockedVersions();
    const candidates = packageNamesFor(name).map((packageName) => ({
      packageName,
      required: this.requirementFor(`${organisation}/${packageName}`, versions ?? []),
    }));
    for (const { packageName, required } of versions ? candidates : []) {
      const folder = this.installedFolder(`${organisation}/${packageName}`, name, required);
      if (folder === undefined) continue;
      const gap = `The installed version, in ${folder}, has no such name. Run \`bal build\` to bring it up to date.`;
      return this.createModule({ id, files: this.project.sourcesIn(folder), origin: "library", gap });
    }

    const required = candidates.find((candidate) => candidate.required)?.required;
    const wanted = required ? `${required.id}:${required.version}` : id;
    const remedy = versions
      ? `Run \`bal build\` or \`bal pull ${wanted}\` to install it.`
      : `Correct or delete ${LOCK_FILE}, which cannot be read.`;
    const known = knownLibrarySource(id);
    if (known === undefined) return { remedy };
    return this.createModule({
      id,
      files: [this.project.virtualFile(id, known)],
      origin: "known library",
      gap: remedy,
    });
  }

  /** A `[[dependency]]` is the least version that `bal` takes. It ignores one that the local repository lacks. */
  private requirementFor(id: string, lock: Requirement[]): Requirement | undefined {
    const locked = lock.find((one) => one.id === id);
    const declared = this.manifest?.requirements.find((one) => one.id === id);
    if (!declared || (declared.repository === LOCAL && this.releasesOf(id, declared).length === 0)) return locked;
    return locked && isCompatibleUpdate(declared.version, locked.version) ? locked : declared;
  }

  /** The folders of the installed versions that would do, best first. */
  private releasesOf(id: string, required: Requirement | undefined): string[] {
    const isSearched = (name: string): boolean =>
      required?.repository ? name === required.repository : name !== LOCAL;
    return this.project.repositories
      .filter((repository) => isSearched(basename(dirname(repository))))
      .map((repository) => join(repository, id))
      .flatMap((folder) => subfoldersOf(this.project.fileSystem, folder).map((version) => ({ folder, version })))
      .filter(({ version }) => !required || version === required.version)
      .sort((a, b) => byPreference(a.version, b.version))
      .map(({ folder, version }) => join(folder, version));
  }

  /** A repository holds `<organisation>/<package>/<version>/<platform>/modules/<module>`. */
  private installedFolder(id: string, module: string, required: Requirement | undefined): string | undefined {
    const { fileSystem } = this.project;
    return this.releasesOf(id, required)
      .flatMap((release) => subfoldersOf(fileSystem, release).map((platform) => join(release, platform)))
      .map((platform) => join(platform, "modules", module))
      .find((folder) => subfoldersOf(fileSystem, dirname(folder)).includes(module));
  }

  private createModule(options: Omit<ModuleOptions, "importModule">): Module {
    const [ownOrganisation = ""] = options.id.split("/");
    return new Module({
      ...options,
      importModule: ({ organisation, module }) => this.find(organisation ?? ownOrganisation, module),
    });
  }
}

/** The module `a.b.c` may be in the package `a.b.c`, `a.b` or `a`. */
function packageNamesFor(module: string): string[] {
  const parts = module.split(".");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("."));
}

/** The newest first, but any release before any pre-release. */
function byPreference(a: string, b: string): number {
  return Number(isPreRelease(a)) - Number(isPreRelease(b)) || compareVersions(b, a);
}

/** Before 1.0.0, only patches are compatible. */
function isCompatibleUpdate(from: string, to: string): boolean {
  const seriesOf = (version: string): string | undefined => /^(0\.)?\d+/.exec(version)?.[0];
  return seriesOf(from) === seriesOf(to) && !isPreRelease(from) && !isPreRelease(to) && compareVersions(to, from) > 0;
}

function isPreRelease(version: string): boolean {
  return /^[\d.]+-/.test(version);
}

function compareVersions(a: string, b: string): number {
  return a.localeCompare(b, "en", { numeric: true });
}
