// Notices changes on disk: through the client where it can watch, and otherwise by itself.
import { dirname, isAbsolute, join, relative } from "node:path";
import {
  type Connection,
  DidChangeWatchedFilesNotification,
  type FileEvent,
  WatchKind,
} from "vscode-languageserver/node";
import { subfoldersOf } from "../project/fileSystem";
import { currentRevision } from "../project/memo";
import type { Package } from "../project/package";
import { isWithin } from "../project/project";
import { FolderWatcher } from "../host/folderWatcher";
import type { Workspace } from "../workspace/workspace";
import type { ClientSupport } from "./clientSupport";
import type { Messages } from "./messages";
import { pathOf } from "./uris";

const READ_FILES = /\.(bal|toml|graphqls?|gql)$/;
const NOISE = /(^|[\\/])(\.[^\\/.][^\\/]*|node_modules|(?<!modules[\\/])target)([\\/]|$)/;
/** As in `modules/store/tests`. */
const PACKAGE_DEPTH = 3;

interface Parts {
  connection: Connection;
  client: ClientSupport;
  messages: Messages;
  workspace: Workspace;
}

export class DiskChanges {
  private isClientWatching = false;
  private readonly followed = new Set<Package>();
  private readonly watcher = new FolderWatcher(
    () => [...this.followed].flatMap((subject) => this.foldersOf(subject)),
    (paths) => this.parts.messages.inBackground("Reading changed files", () => this.changed(paths)),
  );

  constructor(
    private readonly parts: Parts,
    private readonly onChange: (mayChangeSettings: boolean) => void,
  ) {}

  start(): void {
    const { client, connection } = this.parts;
    if (!client.watcherRegistration) return;
    this.isClientWatching = true;
    // A folder that is renamed or deleted is reported by its own name alone, and no pattern matches only folders.
    const watchers = [
      { globPattern: "**/*.{bal,toml,graphql,graphqls,gql}" },
      { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete },
    ];
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {
      this.isClientWatching = false;
      this.onChange(false);
    });
  }

  reported(events: FileEvent[]): void {
    this.changed(events.map(({ uri }) => pathOf(uri)));
  }

  changed(paths: string[]): void {
    const { workspace } = this.parts;
    const revision = currentRevision();
    const relevant = [...new Set(paths)].filter((path) => isAbsolute(path) && !this.isNoise(path));
    for (const path of relevant) workspace.changedOnDisk(path);
    const read = relevant.filter((path) => READ_FILES.test(path) && !workspace.project.openPaths.has(path));
    if (read.length > 0 || revision !== currentRevision()) this.onChange(read.some((path) => path.endsWith(".toml")));
  }

  /** Clients watch only their workspace folders, and some watch nothing. */
  follow(subject: Package): void {
    const isCovered = this.isClientWatching && this.folderAround(subject.root) !== undefined;
    if (isCovered || !isAbsolute(subject.root) || this.followed.has(subject)) return;
    this.followed.add(subject);
    this.watcher.update();
  }

  keepOnly(open: Set<Package>): void {
    const closed = [...this.followed].filter((subject) => !open.has(subject));
    for (const subject of closed) this.followed.delete(subject);
    if (closed.length > 0) this.watcher.update();
  }

  stop(): void {
    this.followed.clear();
    this.watcher.close();
  }

  private folderAround(path: string): string | undefined {
    return this.parts.workspace.folders.find((folder) => isWithin(folder, path));
  }

  /** A build or a commit makes many folders, and each would have all packages found anew. */
  private isNoise(path: string): boolean {
    const folder = [...this.followed].find(({ root }) => isWithin(root, path))?.root ?? this.folderAround(path);
    return !READ_FILES.test(path) && NOISE.test(relative(folder ?? dirname(path), path));
  }

  private foldersOf(subject: Package): string[] {
    const { workspace } = this.parts;
    const { schemaFolder, clients } = workspace.settingsFor(subject);
    const files = [workspace.settingsFileFor(subject)?.file.path, ...clients.map(({ schema }) => schema)];
    const packages = [subject, ...subject.dependencies.siblings];
    return [
      ...packages.flatMap(({ root, manifest }) => this.tree(root, manifest ? PACKAGE_DEPTH : 0)),
      ...files.flatMap((path) => (path ? [dirname(path)] : [])),
      ...[schemaFolder, this.folderAround(subject.root)].flatMap((folder) => (folder ? [folder] : [])),
    ];
  }

  private tree(folder: string, depth: number): string[] {
    const names = depth > 0 ? subfoldersOf(this.parts.workspace.project.fileSystem, folder) : [];
    const inner = names.map((name) => join(folder, name)).filter((path) => !this.isNoise(path));
    return [folder, ...inner.flatMap((path) => this.tree(path, depth - 1))];
  }
}
