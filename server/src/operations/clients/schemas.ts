// The schemas that a client's URL may lead to.
import { basename, dirname } from "node:path";
import { type Address, addressOf, isSameAddress, listensAt } from "./addresses";
import type { ClientCall } from "./calls";
import { type Served, servedByFile, servedByService } from "../served";
import { Values } from "./values";
import { findSources } from "../../project/discover";
import { memoise } from "../../project/memo";
import type { Definition, Module } from "../../project/module";
import type { Package } from "../../project/package";
import { isWithin } from "../../project/project";
import { type Place, readContent, TextFile } from "../../project/textFile";
import { analyse } from "../../rules/run";
import type { Problem } from "../../rules/kit/problem";
import { placeOf } from "../../schema/model";
import { findServices } from "../../schema/services";
import { walkService } from "../../schema/walk";
import type { Service } from "../../syntax/summary";
import { blockersOf, exportTargetsOf, hasBasePath } from "../../workspace/exportTargets";
import type { ClientTarget } from "../../workspace/settings";
import type { Workspace } from "../../workspace/workspace";

export interface Candidates {
  schemas: Served[];
  /** False if the URL may also lead to a service whose schema is not known. */
  isComplete: boolean;
}

interface Located {
  owner: Package;
  service: Definition<Service>;
}

const NONE: Candidates = { schemas: [], isComplete: false };

/** Lives for one request. What outlasts it is in the caches below. */
export class SchemaFinder {
  /** Of the entries of `clients` that were used and lead nowhere. */
  readonly problems: Problem[] = [];
  private readonly found = new Map<Module, Map<string, Candidates>>();
  private readonly configured = new Map<ClientTarget, Candidates>();
  private readonly targets: ClientTarget[];

  constructor(
    private readonly workspace: Workspace,
    private readonly subject: Package,
  ) {
    this.targets = workspace.settingsFor(subject).clients;
  }

  candidatesFor(call: ClientCall): Candidates {
    const { url, scope } = call;
    const address = url === undefined ? undefined : addressOf(url);
    const target = this.targets.find(
      (one) => one.url === url || (address && isSameAddress(address, addressOf(one.url))),
    );
    if (target) return remembered(this.configured, target, () => this.namedBy(target, call));
    if (address?.host !== "") return NONE;
    const byAddress = remembered(this.found, scope.module, () => new Map<string, Candidates>());
    return remembered(byAddress, `${address.port}/${address.path}`, () => this.listeningAt(address, scope.module));
  }

  private listeningAt(address: Address, caller: Module): Candidates {
    const { parser } = this.workspace.project.environment;
    const search = (packages: Package[]): (Located & { isCertain: boolean })[] =>
      packages.flatMap((owner) =>
        // A service in tests runs only for those tests.
        owner.modules
          .filter((module) => module.source === module || module === caller)
          .flatMap(findServices)
          .flatMap((service) => {
            const answer = listensAt(new Values(parser, owner), service, address);
            return answer === "no" ? [] : [{ owner, service, isCertain: answer === "yes" }];
          }),
      );
    const own = search([this.subject]);
    const all = own.some(({ isCertain }) => isCertain) ? own : [...own, ...search(this.otherPackages())];
    return all.some(({ isCertain }) => isCertain) ? candidatesOf(all) : NONE;
  }

  private otherPackages(): Package[] {
    const { workspace, subject } = this;
    const settingsPath = workspace.settingsFileFor(subject)?.file.path;
    const folders = new Set([
      ...workspace.folders,
      ...workspace.project.workspaceAround(subject.root),
      ...(settingsPath === undefined ? [] : [dirname(settingsPath)]),
    ]);
    const packages = new Set([...folders].flatMap((folder) => packagesUnder(workspace, folder)));
    return [...packages].filter((other) => other !== subject && other.usesGraphql);
  }

  private namedBy(target: ClientTarget, call: ClientCall): Candidates {
    const { schema, service = "" } = target;
    const result = schema === undefined ? this.servicesIn(service, target.basePath) : schemaIn(this.workspace, schema);
    if (typeof result !== "string") return result;
    const message = `\`${basename(schema ?? service)}\` gives no schema for \`${target.url}\`, so only the syntax of its operations is checked. ${result}`;
    this.problems.push({ code: "INVALID_SETTING", message, place: this.placeOfTarget(target, call) });
    return NONE;
  }

  private servicesIn(path: string, basePath: string | undefined): Candidates | string {
    const { project } = this.workspace;
    if (!project.fileSystem.stat(path)) return "There is no such file or folder.";
    const services = packagesUnder(this.workspace, path).flatMap((owner) =>
      exportTargetsOf(owner)
        .filter(({ file, isIncidental }) => file.path === path || (!isIncidental && isWithin(path, file.path)))
        .filter((one) => basePath === undefined || hasBasePath(one, basePath))
        .map(({ service }) => ({ owner, service: service.service })),
    );
    if (services.length > 0) return candidatesOf(services);
    return `It has no GraphQL service${basePath === undefined ? "" : ` at \`${basePath}\``}.`;
  }

  /** Its URL in `balgql.toml`; or, for an editor's setting, the first call that it is for. */
  private placeOfTarget({ url }: ClientTarget, { method, scope }: ClientCall): Place {
    const file = this.workspace.settingsFileFor(this.subject)?.file;
    const quote = [`"${url}"`, `'${url}'`].map((text) => file?.text.indexOf(text) ?? -1).find((index) => index >= 0);
    if (!file || quote === undefined) return placeOf({ node: method, scope });
    return { file, span: { start: quote + 1, end: quote + 1 + url.length } };
  }
}

function candidatesOf(services: Located[]): Candidates {
  const schemas = services.flatMap(({ owner, service }) => {
    const analysis = analyse(owner);
    const walk = analysis.services.find((one) => one.service === service);
    return walk && blockersOf(analysis, walk).length === 0 ? [servedBy(service)] : [];
  });
  return { schemas, isComplete: schemas.length === services.length };
}

/** An analysis is made anew after any change of meaning anywhere. This lasts until the schema itself may differ. */
const servedBy = memoise((service: Definition<Service>) => servedByService(walkService(service).schema));

const scans = new WeakMap<Workspace, Map<string, { workspace: Workspace; folder: string }>>();

/** It reads no input, so it is kept until the layout changes, which outdates everything. */
const scan = memoise(({ workspace: { project }, folder }: { workspace: Workspace; folder: string }) => {
  if (project.fileSystem.stat(folder)?.kind === "file") return [project.packageOf(folder)];
  const sources = [...findSources(project.fileSystem, folder)].filter(({ kind }) => kind === "source");
  return [...new Set(sources.map(({ path }) => project.packageOf(path)))];
});

/** Of a file, its own. */
function packagesUnder(workspace: Workspace, folder: string): Package[] {
  const keys = remembered(scans, workspace, () => new Map<string, { workspace: Workspace; folder: string }>());
  return scan(remembered(keys, folder, () => ({ workspace, folder })));
}

const schemaFiles = new WeakMap<Workspace, Map<string, { file: TextFile; served: Served | string }>>();

/** Read each time, as an editor may not watch it, and built only when its text has changed. */
function schemaIn(workspace: Workspace, path: string): Candidates | string {
  const file = new TextFile(path, readContent(workspace.project.fileSystem, path));
  const files = remembered(
    schemaFiles,
    workspace,
    () => new Map<string, { file: TextFile; served: Served | string }>(),
  );
  const known = files.get(path);
  const isCurrent = known?.file.text === file.text && !known.file.refusal && !file.refusal;
  const entry = isCurrent ? known : { file, served: servedByFile(file) };
  files.set(path, entry);
  return typeof entry.served === "string" ? entry.served : { schemas: [entry.served], isComplete: true };
}

function remembered<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  const value = cache.get(key) ?? create();
  cache.set(key, value);
  return value;
}
