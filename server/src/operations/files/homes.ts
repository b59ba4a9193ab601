// What a file of operations belongs to: a project of a graphql-config, or else the Ballerina package around it.
import { isAbsolute } from "node:path";
import { foldersAbove, isWithin } from "../../project/paths";
import { perText } from "../../project/caches/perText";
import { remembered } from "../../project/caches/remembered";
import type { TextFile } from "../../project/textFile";
import type { Problem } from "../../rules/kit/problem";
import type { Workspace } from "../../workspace/workspace";
import { Globs } from "./globs";
import { type ConfigProject, type GraphqlConfig, readGraphqlConfig } from "./graphqlConfig";
import { configFilesIn, configFoldersUnder, isGraphqlPath, operationFileAt, pathsUnder } from "./listing";

/** The files of one home share their fragments. A string is the folder of a package. */
export type Home = ConfigProject | string;

const configOf = perText((_, file: TextFile) => readGraphqlConfig(file));
const globs = new WeakMap<ConfigProject, { claimed: Globs; excluded: Globs }>();

/** It remembers what it has read, so it lasts only until something changes. */
export class Homes {
  /** Of the configurations that have been looked at for some file. */
  readonly problems = new Set<Problem>();
  private readonly configs = new Map<string, GraphqlConfig | undefined>();
  private readonly homes = new Map<string, Home | undefined>();
  private readonly members = new Map<Home, TextFile[]>();
  private outreaching: ConfigProject[] | undefined;

  constructor(private readonly workspace: Workspace) {}

  of(path: string): Home | undefined {
    if (!this.homes.has(path)) this.homes.set(path, isAbsolute(path) ? this.find(path) : undefined);
    return this.homes.get(path);
  }

  filesOf(home: Home): TextFile[] {
    return remembered(this.members, home, () =>
      this.pathsOf(home).flatMap((path) => operationFileAt(this.workspace, path) ?? []),
    );
  }

  /** The files that the globs of these folders' configurations name, wherever they are. None is read. */
  pathsNamedIn(folders: string[]): string[] {
    return this.projectsWithGlobsIn(folders).flatMap((project) => this.pathsOf(project));
  }

  /** What `pathsNamedIn` has to list. */
  foldersNamedIn(folders: string[]): string[] {
    const bases = this.projectsWithGlobsIn(folders).flatMap((project) => globsOf(project).claimed.bases);
    return bases.filter((base) => !isGraphqlPath(base));
  }

  private projectsWithGlobsIn(folders: string[]): ConfigProject[] {
    return folders.flatMap((folder) => this.configIn(folder)?.projects ?? []).filter((project) => !takesAll(project));
  }

  private pathsOf(home: Home): string[] {
    const bases = typeof home === "string" ? [home] : takesAll(home) ? [home.folder] : globsOf(home).claimed.bases;
    const paths = bases.flatMap((base) => (isGraphqlPath(base) ? base : pathsUnder(this.workspace, [base])));
    return [...new Set(paths)].filter((path) => this.of(path) === home);
  }

  private find(path: string): Home | undefined {
    const folders = [...foldersAbove(path)];
    const above = folders.flatMap((folder) => this.configIn(folder) ?? []);
    for (const problem of above[0]?.problems ?? []) this.problems.add(problem);
    // A broad glob further up does not take the files of a front end that has a configuration of its own.
    const last = above.findIndex((config) => config.isUnread ?? config.projects.some(takesAll));
    const projects = (last < 0 ? above : above.slice(0, last + 1)).flatMap((config) => config.projects);
    const isClaiming = (project: ConfigProject): boolean =>
      globsOf(project).claimed.match(path) && !excludes(project, path);
    const claiming =
      projects.find(isClaiming) ??
      this.projectsThatReachOut().find(isClaiming) ??
      above[0]?.projects.find((project) => takesAll(project) && !excludes(project, path));
    if (claiming) return claiming;
    if (projects.some((project) => excludes(project, path))) return undefined;
    const { project } = this.workspace;
    const root = folders.find((folder) => project.manifestIn(folder));
    return root !== undefined && !project.manifestIn(root)?.workspace ? root : undefined;
  }

  private configIn(folder: string): GraphqlConfig | undefined {
    if (!this.configs.has(folder)) {
      const files = configFilesIn(this.workspace, folder);
      this.configs.set(folder, files.map((file) => configOf(file, file)).find(Boolean));
    }
    return this.configs.get(folder);
  }

  /** A service's configuration may name `../web/**`, and is then not above its files. */
  private projectsThatReachOut(): ConfigProject[] {
    const { workspace } = this;
    return (this.outreaching ??= this.projectsWithGlobsIn(configFoldersUnder(workspace, workspace.folders)).filter(
      (project) => globsOf(project).claimed.bases.some((base) => !isWithin(project.folder, base)),
    ));
  }
}

function globsOf(project: ConfigProject): { claimed: Globs; excluded: Globs } {
  const { folder, documents, include, exclude } = project;
  return remembered(globs, project, () => ({
    claimed: new Globs(folder, [...documents, ...include]),
    excluded: new Globs(folder, exclude),
  }));
}

function takesAll({ documents, include }: ConfigProject): boolean {
  return documents.length === 0 && include.length === 0;
}

function excludes(project: ConfigProject, path: string): boolean {
  const { claimed, excluded } = globsOf(project);
  return excluded.match(path) || claimed.refuse(path);
}
