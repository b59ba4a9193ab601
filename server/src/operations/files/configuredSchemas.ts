// What the `schema` of a graphql-config stands for. Nothing is fetched, and no code is run.
import { basename, dirname, resolve } from "node:path";
import { MANIFEST } from "../../project/manifest";
import type { Package } from "../../project/package";
import { foldersAbove } from "../../project/paths";
import { stringOf } from "../../project/toml";
import type { Problem } from "../../rules/kit/problem";
import { isExportName } from "../../workspace/exportFiles";
import type { Workspace } from "../../workspace/workspace";
import { type Address, addressOf } from "../clients/addresses";
import { listenersIn } from "../clients/schemas";
import { serviceExportedTo } from "../schemas/exported";
import { servedFrom } from "../schemas/schemaFiles";
import {
  type Candidates,
  candidatesOf,
  type Located,
  NO_CANDIDATES,
  packagesUnder,
  servicesAt,
} from "../schemas/services";
import { Globs, isGlob } from "./globs";
import { type ConfigProject, placeIn, type Pointer } from "./graphqlConfig";
import { CONFIG_NAMES, listingOf, operationFileAt } from "./listing";

/** A schema file, or the services that may be meant, or nothing where only running something would tell. */
type Part = { path: string } | { services: Located[] } | { fault: string } | undefined;

const SCHEMA_FILE = /\.(?:graphqls?|gqls?|json)$/;

export function configuredSchemas(
  workspace: Workspace,
  project: ConfigProject,
): { candidates: Candidates; problems: Problem[] } {
  const refuse = ({ target }: Pointer, cause: string): ReturnType<typeof configuredSchemas> => {
    const message = `\`${basename(target)}\` gives no schema, so the operations of this project are not checked. ${cause}`;
    return {
      candidates: NO_CANDIDATES,
      problems: [{ code: "INVALID_SETTING", message, place: placeIn(project.file, target) }],
    };
  };
  const negated = project.schema.map(({ target }) => target).filter((target) => target.startsWith("!"));
  const pointers = project.schema.filter(({ target }) => !negated.includes(target));
  const paths = new Set<string>();
  const live: Candidates[] = [];
  for (const pointer of pointers) {
    for (const part of partsOf(workspace, project, pointer, negated)) {
      if (!part) return { candidates: NO_CANDIDATES, problems: [] };
      if ("fault" in part) return refuse(pointer, part.fault);
      if ("path" in part) paths.add(part.path);
      else live.push(candidatesOf(part.services));
    }
  }
  const only =
    live.find(({ isComplete }) => !isComplete) ?? (paths.size === 0 && live.length === 1 ? live[0] : undefined);
  if (only || !pointers[0]) return { candidates: only ?? NO_CANDIDATES, problems: [] };
  const served = servedFrom(workspace, [...paths], [...new Set(live.flatMap(({ schemas }) => schemas))]);
  if (typeof served === "string")
    return refuse(pointers.find(({ target }) => SCHEMA_FILE.test(target)) ?? pointers[0], served);
  return { candidates: { schemas: [served], isComplete: true }, problems: [] };
}

function partsOf(
  workspace: Workspace,
  { folder }: ConfigProject,
  { target, options }: Pointer,
  negated: string[],
): Part[] {
  const { fileSystem } = workspace.project;
  const packages = (): Package[] => packagesInReach(workspace, folder).filter((one) => one.usesGraphql);
  // A variable of the environment, or the schema's own text.
  if (/[$\n{]/.test(target.replace(/\{[^{}\s,]*,[^{}\s]*\}/g, ""))) return [undefined];
  if (/^\w{2,}:/.test(target)) return [listeningAt(target, packages)];

  const written = pathOf(folder, target);
  const paths =
    isGlob(target) && !fileSystem.stat(written)
      ? filesMatching(workspace, new Globs(folder, [target, ...negated]), target.endsWith(".bal"))
      : [written];
  if (paths.length === 0) return [/\.(bal|graphqls?|gql)$/.test(target) ? { fault: "No file matches it." } : undefined];
  const loader = stringOf(options.loader) ?? "";
  const sources = paths.filter(
    (path) => path.endsWith(".bal") || loader.includes("ballerina-graphql") || fileSystem.stat(path)?.kind === "folder",
  );
  const found = sources.map((path) => servicesAt(workspace, path, stringOf(options.basePath)));
  const services = found.flatMap((one) => (typeof one === "string" ? [] : one));
  const fault = found.find((one) => typeof one === "string");
  if (services.length > 0) return [{ services }];
  if (fault !== undefined) return [{ fault }];
  return paths.map((path) => {
    if (loader || !SCHEMA_FILE.test(path)) return undefined;
    const exporter = serviceExportedTo(workspace, path, packages);
    if (exporter) return { services: [exporter] };
    return fileSystem.stat(path) ? { path } : { fault: "There is no such file." };
  });
}

/** A URL on this machine means the service that has its port and base path, as it does for a client. */
function listeningAt(url: string, packages: () => Package[]): Part {
  const address = localAddressOf(url);
  const services = address ? listenersIn(packages(), address) : [];
  return services.some(({ isCertain }) => isCertain) ? { services } : undefined;
}

function localAddressOf(url: string): Address | undefined {
  const address = /^https?:/.test(url) ? addressOf(url) : undefined;
  return address?.host === "" ? address : undefined;
}

function filesMatching(workspace: Workspace, globs: Globs, areSources: boolean): string[] {
  const pathsIn = (base: string): string[] =>
    areSources
      ? packagesUnder(workspace, base).flatMap(({ files }) => files.map(({ path }) => path))
      : listingOf(workspace, base).filter(
          (path) => !CONFIG_NAMES.includes(basename(path)) && !operationFileAt(workspace, path),
        );
  return globs.bases.flatMap(pathsIn).filter((path) => globs.match(path));
}

/** A package's manifest stands for its folder. */
function pathOf(folder: string, target: string): string {
  return resolve(folder, basename(target) === MANIFEST ? dirname(target) : target);
}

function packagesInReach(workspace: Workspace, folder: string): Package[] {
  return [...new Set([...workspace.folders, folder].flatMap((one) => packagesUnder(workspace, one)))];
}

/** The packages that it names, or that must be searched for its service. None is parsed. */
export function packagesNamedBy(workspace: Workspace, { folder, schema }: ConfigProject): Package[] {
  const { project } = workspace;
  return schema.flatMap(({ target }) => {
    const path = pathOf(folder, target);
    const kind = project.fileSystem.stat(path)?.kind;
    if (kind === "folder" || (kind && path.endsWith(".bal"))) return packagesUnder(workspace, path);
    if (localAddressOf(target) ?? (isGlob(target) && target.endsWith(".bal")))
      return packagesInReach(workspace, folder);
    if (!isExportName(path)) return [];
    const root = [...foldersAbove(path)].find((one) => project.manifestIn(one));
    return root === undefined ? packagesInReach(workspace, folder) : packagesUnder(workspace, root);
  });
}
