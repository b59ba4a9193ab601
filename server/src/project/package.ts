import { basename, dirname, join } from "node:path";
import type { Import } from "../syntax/summary";
import { Dependencies } from "./dependencies";
import { reasonOf, subfoldersOf } from "./disk/fileSystem";
import { type Library, libraryFrom } from "./library/version";
import type { Manifest } from "./manifest";
import { type MissingModule, Module, type Scope } from "./module";
import { GRAPHQL } from "./resolve";
import type { SourceFile } from "./sourceFile";
import type { Surroundings } from "./surroundings";

const GENERATE = "Run `bal build` once if it is generated code.";

interface Holder extends Surroundings {
  libraryVersionFor(subject: Package): string;
}

/** A folder with a `Ballerina.toml`, or a file outside any, which is a program by itself. */
export class Package {
  /** Each module, followed by its tests if it has any. */
  readonly modules: Module[] = [];
  readonly dependencies: Dependencies;
  private readonly modulesByName = new Map<string, Module>();
  private chosen: { setting: string; library: Library } | undefined;

  private constructor(
    private readonly project: Holder,
    /** The folder of the manifest, or of the single file. */
    readonly root: string,
    readonly manifest: Manifest | undefined,
  ) {
    this.dependencies = new Dependencies(project, root, manifest);
  }

  static ofFile(project: Holder, file: SourceFile): Package {
    const single = new Package(project, dirname(file.path), undefined);
    single.modules.push(single.createModule(basename(file.path), [file]));
    return single;
  }

  static ofFolder(project: Holder, root: string, manifest: Manifest): Package {
    const created = new Package(project, root, manifest);
    const generated = join(root, "generated");
    created.addModule(manifest.name, [root, generated]);
    const modules = join(root, "modules");
    // In `generated/`, these two belong to the default module. In `modules/` they are names like any other.
    const generatedNames = subfoldersOf(project.fileSystem, generated).filter(
      (name) => name !== "tests" && name !== "resources",
    );
    for (const name of new Set([...subfoldersOf(project.fileSystem, modules), ...generatedNames])) {
      const parents = generatedNames.includes(name) ? [modules, generated] : [modules];
      created.addModule(
        `${manifest.name}.${name}`,
        parents.map((parent) => join(parent, name)),
      );
    }
    return created;
  }

  /** The same for the objects that stand for one package before and after its files are found anew. */
  get key(): string {
    return this.manifest ? this.root : (this.files[0]?.path ?? this.root);
  }

  get files(): SourceFile[] {
    return this.modules.flatMap((module) => module.options.files);
  }

  /** Asking for them parses every module. */
  get scopes(): Scope[] {
    return this.modules.flatMap((module) => module.scopes);
  }

  /** The compiler runs the GraphQL checks only on a package that imports `ballerina/graphql` itself. */
  get usesGraphql(): boolean {
    return this.modules.some((module) => module.options.files.some((file) => file.mayImportGraphql));
  }

  /** It never changes: the project makes its packages anew when what decides it does. */
  get library(): Library {
    if (!this.chosen) {
      const setting = this.project.libraryVersionFor(this);
      const required = this.dependencies.versionOf(GRAPHQL);
      this.chosen = { setting, library: libraryFrom({ setting, required, distribution: this.manifest?.distribution }) };
    }
    return this.chosen.library;
  }

  get hasOutdatedLibrary(): boolean {
    return this.chosen !== undefined && this.chosen.setting !== this.project.libraryVersionFor(this);
  }

  moduleNamed(name: string): Module | undefined {
    return this.modulesByName.get(name);
  }

  private addModule(name: string, folders: string[]): void {
    const sources = this.readFolders(folders);
    const tests = this.readFolders(folders.map((folder) => join(folder, "tests")));
    const mayBeGenerated = this.manifest?.hasBuildTools || this.project.fileSystem.stat(join(this.root, "persist"));
    const gap = sources.gap ?? (mayBeGenerated ? GENERATE : undefined);
    if (sources.files.length === 0 && tests.files.length === 0) return;

    const module = this.createModule(name, sources.files, gap);
    this.modulesByName.set(name, module);
    this.modules.push(module);
    if (tests.files.length > 0) this.modules.push(this.createModule(name, tests.files, tests.gap ?? gap, module));
  }

  private readFolders(folders: string[]): { files: SourceFile[]; gap?: string } {
    const files: SourceFile[] = [];
    let gap;
    for (const folder of folders) {
      try {
        files.push(...this.project.sourcesIn(folder));
      } catch (error) {
        gap = `The folder ${folder} cannot be read: ${reasonOf(error)}.`;
      }
    }
    return { files, gap };
  }

  private createModule(name: string, files: SourceFile[], gap?: string, tested?: Module): Module {
    const id = `${this.manifest?.organisation ?? ""}/${name}`;
    const importModule = (wanted: Import): Module | MissingModule => this.importModule(wanted);
    const library = (): Library => this.library;
    return new Module({ id, files, origin: "user", gap, isSingleFile: !this.manifest, tested, library, importModule });
  }

  private importModule({ organisation, module }: Import): Module | MissingModule {
    const { manifest } = this;
    if (organisation !== undefined && organisation !== manifest?.organisation) {
      return this.dependencies.find(organisation, module);
    }
    const own = this.moduleNamed(module);
    if (own) return own;
    if (manifest?.fault) return { remedy: "Correct Ballerina.toml, which names the package." };
    const sameOrganisation = manifest?.organisation && this.dependencies.find(manifest.organisation, module);
    if (sameOrganisation instanceof Module) return sameOrganisation;
    if (organisation !== undefined && sameOrganisation && !module.startsWith(`${manifest.name}.`)) {
      return sameOrganisation;
    }
    const meant = manifest && `${manifest.name}${module.replace(/^[^.]*/, "")}`;
    if (meant && module.includes(".") && this.moduleNamed(meant)) {
      return { remedy: `Import \`${meant}\`, or correct the package's \`name\` in Ballerina.toml.` };
    }
    return { remedy: `This package has no module \`${module}\` on disk. ${GENERATE}` };
  }
}
