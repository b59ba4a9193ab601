import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { type FileSystem, subfoldersOf } from "../project/disk/fileSystem";

const USUAL_INSTALLATIONS = ["/usr/lib/ballerina", "/usr/lib64/ballerina", "/Library/Ballerina"];

/** The `bala` folders of the user's repositories, then those of each installed distribution. */
export function findRepositories(fileSystem: FileSystem, variables: NodeJS.ProcessEnv): string[] {
  const repositories = join(variables.BALLERINA_HOME_DIR ?? join(homedir(), ".ballerina"), "repositories");
  const installations = [
    variables.BALLERINA_HOME,
    installationOnPath(fileSystem, variables.PATH ?? ""),
    variables.ProgramFiles && join(variables.ProgramFiles, "Ballerina"),
    ...USUAL_INSTALLATIONS,
  ].flatMap((folder) => (folder ? [folder] : []));
  const inside = (folder: string): string[] => subfoldersOf(fileSystem, folder).map((name) => join(folder, name));
  const distributions = installations.flatMap((folder) => [folder, ...inside(join(folder, "distributions"))]);
  const folders = [...inside(repositories), ...distributions.map((folder) => join(folder, "repo"))];
  return [...new Set(folders.map((folder) => join(folder, "bala")))].filter((folder) => fileSystem.stat(folder));
}

function installationOnPath(fileSystem: FileSystem, searchPath: string): string | undefined {
  const command = searchPath
    .split(delimiter)
    .flatMap((folder) => [join(folder, "bal"), join(folder, "bal.bat")])
    .find((path) => fileSystem.stat(path)?.kind === "file");
  return command && dirname(dirname(fileSystem.realPath(command)));
}
