import { basename, dirname, join } from "node:path";
import { subfoldersOf } from "./fileSystem";
import { knownLibrarySource } from "./knownLibraries";
import { LOCK_FILE, type Manifest, readLockedVersions, type Requirement } from "./manifest";
import { type MissingModule, Module, type ModuleOptions } from "./module";
import type { Package } from "./package";
import type { Project } from "./project";

/** The modules that one package imports from others, each found and read when a name in it is first needed. */
export class Dependencies {
  /** The packages of the same Ballerina workspace that have been imported. Their edits affect this one. */
  readonly siblings = new Set<Package>();
  private readonly found = new Map<string, Module | MissingModule>();
  private lock: { versions: Requirement[] | undefined } | undefined;

  constructor(
    private readonly project: Project,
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
    const { versions } = (this.lock ??= {
      versions: this.manifest ? readLockedVersions(this.project.fileSystem, this.root) : [],
    });
    const candidates = packageNamesFor(name).map((packageName) => ({
      packageName,
      required: this.requirementFor(`${organisation}/${packageName}`, versions ?? []),
    }));
    for (const { packageName, required } of versions ? candidates : []) {
      const folder = this.installedFolder(join(organisation, packageName), name, required);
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

  /** The manifest outranks the lock file where it names a repository, as `bal` then takes that very version. */
  private requirementFor(id: string, locked: Requirement[]): Requirement | undefined {
    const declared = this.manifest?.requirements.find((one) => one.id === id);
    return declared?.repository ? declared : (locked.find((one) => one.id === id) ?? declared);
  }

  /** A repository holds `<organisation>/<package>/<version>/<platform>/modules/<module>`. */
  private installedFolder(packagePath: string, module: string, required: Requirement | undefined): string | undefined {
    const { fileSystem } = this.project;
    const releases = this.project.repositories
      .filter((repository) => (basename(dirname(repository)) === "local") === (required?.repository === "local"))
      .map((repository) => join(repository, packagePath))
      .flatMap((folder) => subfoldersOf(fileSystem, folder).map((version) => ({ folder, version })))
      .filter(({ version }) => !required || version === required.version)
      .sort((a, b) => compareVersions(b.version, a.version));
    return releases
      .map(({ folder, version }) => join(folder, version))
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

function compareVersions(a: string, b: string): number {
  const [first = "", second = ""] = [a, b].map((version) => version.split("-")[0]);
  return first.localeCompare(second, "en", { numeric: true }) || Number(b.includes("-")) - Number(a.includes("-"));
}
