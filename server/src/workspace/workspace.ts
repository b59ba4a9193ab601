import { isAbsolute, join } from "node:path";
import type { DiskReader } from "../project/disk/disk";
import type { Package } from "../project/package";
import { foldersAbove } from "../project/paths";
import { type Environment, Project } from "../project/project";
import { mergeSettings, type Settings } from "./settings";
import { readSettingsFile, SETTINGS_FILE, type SettingsFile, withAbsolutePaths } from "./settingsFile";

/** The project and its settings: what every feature starts from, in an editor and on the command line. */
export class Workspace {
  readonly project: Project;
  /** The folders that the user works in. Features that look beyond one package search these. */
  folders: string[] = [];
  /** Command-line flags, which override `balgql.toml`. */
  flags: Partial<Settings> = {};
  /** Where the command line runs. A command that a message suggests is spelt to be run there. */
  workingFolder: string | undefined;
  private fromEditor: Partial<Settings> = {};
  private readonly settingsFiles = new Map<string, SettingsFile | undefined>();
  private readonly settingsReader: DiskReader;

  constructor(environment: Environment) {
    this.project = new Project(environment, (subject) => this.settingsFor(subject).libraryVersion);
    this.settingsReader = this.project.disk.reader(() => {
      this.settingsFiles.clear();
      this.project.settingsChanged();
    });
  }

  /** An editor's settings, which `balgql.toml` overrides. Their paths are relative to each package. */
  get editorSettings(): Partial<Settings> {
    return this.fromEditor;
  }

  set editorSettings(settings: Partial<Settings>) {
    this.fromEditor = settings;
    this.project.settingsChanged();
  }

  settingsFor(subject: Pick<Package, "root">): Settings {
    const fromFile = this.settingsFileFor(subject)?.settings ?? {};
    return mergeSettings(withAbsolutePaths(this.editorSettings, subject.root), fromFile, this.flags);
  }

  /** The nearest one, in the package's folder or above. */
  settingsFileFor({ root }: Pick<Package, "root">): SettingsFile | undefined {
    for (const folder of isAbsolute(root) ? [root, ...foldersAbove(root)] : []) {
      const path = join(folder, SETTINGS_FILE);
      if (!this.settingsFiles.has(path)) this.settingsFiles.set(path, readSettingsFile(this.settingsReader, path));
      const found = this.settingsFiles.get(path);
      if (found) return found;
    }
    return undefined;
  }
}
