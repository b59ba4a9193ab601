import { basename, dirname, isAbsolute, join } from "node:path";
import type { BallerinaParser } from "../syntax/parser";
import { Disk, type DiskCache, type DiskReader } from "./disk/disk";
import type { FileSystem, FolderEntry } from "./disk/fileSystem";
import { type Manifest, readManifest } from "./manifest";
import { outdateEverything } from "./caches/memo";
import { Package } from "./package";
import { foldersAbove, isWithin } from "./paths";
import { SourceFile } from "./sourceFile";
import { type Content, contentOf, readContent, TextFile } from "./textFile";

export interface Environment {
  parser: BallerinaParser;
  fileSystem: FileSystem;
  /** The `bala` folders of the local Ballerina repositories and distributions. Asked only when one is needed. */
  repositories(): string[];
}

/** Finding them takes about this many calls of `stat`, most of them along `PATH`. */
const COST_OF_REPOSITORIES = 25;

/** Every file and package that has been asked for. A path that is not absolute names a buffer with no file. */
export class Project {
  readonly disk: Disk;
  /** The Ballerina files that an editor holds. */
  readonly openPaths = new Set<string>();
  private readonly files = new Map<string, SourceFile>();
  /** Of each source file that no editor holds. */
  private readonly readers = new Map<string, DiskReader>();
  private readonly layoutReader: DiskReader;
  private readonly savedTexts: DiskCache<TextFile | undefined>;
  private readonly openTexts = new Map<string, TextFile>();
  private readonly manifests = new Map<string, Manifest | undefined>();
  /** By the folder of a package, or the path of a single file. */
  private readonly packages = new Map<string, Package>();
  private readonly owners = new Map<string, Package>();
  private knownRepositories: string[] | undefined;

  constructor(
    readonly environment: Environment,
    /** The version of `ballerina/graphql` that the user's settings give a package. Empty if they give none. */
    readonly libraryVersionFor: (subject: Package) => string = () => "",
  ) {
    this.disk = new Disk(environment.fileSystem);
    this.layoutReader = this.disk.reader(() => this.forgetLayout());
    this.savedTexts = this.disk.cache((reader, path) =>
      reader.stat(path)?.kind === "file" ? new TextFile(path, readContent(reader, path)) : undefined,
    );
  }

  /** When any answer of it no longer holds, all packages are found anew and all results are outdated. */
  get fileSystem(): FileSystem {
    return this.layoutReader;
  }

  get repositories(): string[] {
    return (this.knownRepositories ??= this.layoutReader.ask("repositories", COST_OF_REPOSITORIES, () =>
      this.environment.repositories(),
    ));
  }

  file(path: string): SourceFile {
    let file = this.files.get(path);
    if (!file) {
      file = new SourceFile(path, this.read(path), this.environment.parser);
      this.files.set(path, file);
    }
    return file;
  }

  /** A file that is not Ballerina: as an editor holds it, or else as saved. It is a new object after each change. */
  textFile(path: string): TextFile | undefined {
    return this.openTexts.get(path) ?? (isAbsolute(path) ? this.savedTexts.get(path) : undefined);
  }

  /** Of the files other than Ballerina that an editor holds. */
  get openTextPaths(): string[] {
    return [...this.openTexts.keys()];
  }

  virtualFile(name: string, text: string): SourceFile {
    return new SourceFile(name, contentOf(text), this.environment.parser);
  }

  /** The `.bal` files in a folder, with those that an editor holds and has not saved. Throws if it cannot be read. */
  sourcesIn(folder: string): SourceFile[] {
    const saved = this.fileSystem
      .list(folder, isSource)
      .filter(isSource)
      .map(({ name }) => join(folder, name));
    const open = [...this.openPaths].filter((path) => dirname(path) === folder && isSourceName(basename(path)));
    return [...new Set([...saved, ...open])].sort().map((path) => this.file(path));
  }

  manifestIn(folder: string): Manifest | undefined {
    if (!this.manifests.has(folder)) this.manifests.set(folder, readManifest(this.fileSystem, folder));
    return this.manifests.get(folder);
  }

  /** The package folders of the Ballerina workspace that lists this one. */
  workspaceAround(root: string): string[] {
    const workspaces = [...foldersAbove(root)].map((folder) => this.manifestIn(folder)?.workspace);
    return workspaces.find((folders) => folders?.includes(root)) ?? [];
  }

  packageIn(folder: string, manifest: Manifest): Package {
    return this.remember(folder, () => Package.ofFolder(this, folder, manifest));
  }

  /** The package that compiles this file. One that no module takes in, such as a resource, stands alone. */
  packageOf(path: string): Package {
    const known = this.owners.get(path);
    if (known) return known;
    for (const folder of isAbsolute(path) ? foldersAbove(path) : []) {
      const manifest = this.manifestIn(folder);
      if (!manifest) continue;
      if (!manifest.workspace) this.packageIn(folder, manifest);
      break;
    }
    return this.owners.get(path) ?? this.remember(path, () => Package.ofFile(this, this.file(path)));
  }

  /** The loaded packages whose analysis an edit of this file can change, its own first. */
  packagesAffectedBy(path: string): Package[] {
    const affected = new Set([this.packageOf(path)]);
    for (const changed of affected) {
      for (const other of this.packages.values()) if (other.dependencies.siblings.has(changed)) affected.add(other);
    }
    return [...affected];
  }

  /** Takes an editor's text for the file, on opening and after each edit. */
  setText(path: string, text: string): void {
    const isNew = !this.files.has(path);
    const file = this.files.get(path) ?? new SourceFile(path, contentOf(text), this.environment.parser);
    this.files.set(path, file);
    this.openPaths.add(path);
    this.readers.get(path)?.forget();
    this.readers.delete(path);
    file.open(contentOf(text, file.encoding));
    if (isNew && this.isInLoadedPackage(path)) this.forgetLayout();
  }

  /** The same for a file that is not Ballerina. */
  setPlainText(path: string, text: string): void {
    if (this.openTexts.get(path)?.text !== text) this.openTexts.set(path, new TextFile(path, contentOf(text)));
  }

  /** Goes back to what is on disk. */
  close(path: string): void {
    this.openTexts.delete(path);
    if (!this.openPaths.delete(path)) return;
    this.reload(path);
  }

  settingsChanged(): void {
    if ([...this.packages.values()].some((subject) => subject.hasOutdatedLibrary)) this.forgetLayout();
  }

  /** Finds packages, modules and dependencies anew. Parsed files are kept. */
  forgetLayout(): void {
    for (const file of this.files.values()) file.watchers.clear();
    this.layoutReader.forget();
    this.manifests.clear();
    this.packages.clear();
    this.owners.clear();
    this.knownRepositories = undefined;
    outdateEverything();
  }

  private read(path: string): Content {
    const reader = this.disk.reader(() => this.reload(path));
    this.readers.set(path, reader);
    return readContent(reader, path);
  }

  private reload(path: string): void {
    const file = this.files.get(path);
    if (file && isAbsolute(path) && this.environment.fileSystem.stat(path)?.kind === "file") {
      file.reload(this.read(path));
      return;
    }
    this.files.delete(path);
    this.readers.delete(path);
    this.forgetLayout();
  }

  private isInLoadedPackage(path: string): boolean {
    return [...this.packages.values()].some(({ manifest, root }) => manifest && isWithin(root, path));
  }

  private remember(key: string, create: () => Package): Package {
    let known = this.packages.get(key);
    if (!known) {
      known = create();
      this.packages.set(key, known);
      for (const file of known.files) this.owners.set(file.path, known);
    }
    return known;
  }
}

export function isSource({ name, kind }: FolderEntry): boolean {
  return kind === "file" && isSourceName(name);
}

/** Hidden files are editors' and file systems' own, such as `._a.bal` and `.#a.bal`. */
export function isSourceName(name: string): boolean {
  return name.endsWith(".bal") && !name.startsWith(".");
}
