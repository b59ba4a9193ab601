// Has the client report changes on disk. Its reports only bring the next look forward.
import { type Connection, DidChangeWatchedFilesNotification, WatchKind } from "vscode-languageserver/node";

const READ_FILES = /\.(bal|toml|graphqls?|gql)$/;
const NOISE = /\/(\.git|node_modules|target)(\/|$)/;

export function askForReports(connection: Connection): void {
  // A folder that is renamed or deleted is reported by its own name alone, and no pattern matches only folders.
  const watchers = [
    { globPattern: "**/*.{bal,toml,graphql,graphqls,gql}" },
    { globPattern: "**/{.graphqlrc*,graphql.config.*,.graphqlconfig*,package.json}" },
    { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete },
  ];
  connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
}

/** A build or a commit makes many files, and none is worth a look. */
export function isWorthALook(uri: string): boolean {
  return READ_FILES.test(uri) || !NOISE.test(uri);
}
