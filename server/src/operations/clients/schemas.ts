// The schemas that a client's URL may lead to.
import { basename, dirname } from "node:path";
import { remembered } from "../../project/caches/remembered";
import type { Module } from "../../project/module";
import type { Package } from "../../project/package";
import type { Place } from "../../project/textFile";
import type { Problem } from "../../rules/kit/problem";
import { placeOf } from "../../schema/model";
import { findServices } from "../../schema/services";
import type { ClientTarget } from "../../workspace/settings";
import type { Workspace } from "../../workspace/workspace";
import { servedFrom } from "../schemas/schemaFiles";
import {
  type Candidates,
  candidatesOf,
  type Located,
  NO_CANDIDATES,
  packagesUnder,
  servicesAt,
} from "../schemas/services";
import { type Address, addressOf, isSameAddress, listensAt } from "./addresses";
import type { Sender } from "./calls";
import { Values } from "../../project/values";

/** Lives for one request. */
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

  candidatesFor(call: Sender): Candidates {
    const { scope } = call;
    const { address, target } = this.destinationOf(call);
    if (target) return remembered(this.configured, target, () => this.namedBy(target, call));
    if (address?.host !== "") return NO_CANDIDATES;
    const byAddress = remembered(this.found, scope.module, () => new Map<string, Candidates>());
    return remembered(byAddress, `${address.port}/${address.path}`, () => this.listeningAt(address, scope.module));
  }

  /** The other packages that `candidatesFor` would read. None is parsed, so that a caller can do that in slices. */
  packagesBehind(call: Sender): Package[] {
    const { address, target } = this.destinationOf(call);
    if (target) return target.service === undefined ? [] : packagesUnder(this.workspace, target.service);
    if (address?.host !== "") return [];
    const own = listenersIn([this.subject], address, call.scope.module);
    return own.some(({ isCertain }) => isCertain) ? [] : this.otherPackages();
  }

  private destinationOf({ url }: Sender): { address: Address | undefined; target: ClientTarget | undefined } {
    const address = url === undefined ? undefined : addressOf(url);
    const target = this.targets.find(
      (one) => one.url === url || (address && isSameAddress(address, addressOf(one.url))),
    );
    return { address, target };
  }

  private listeningAt(address: Address, caller: Module): Candidates {
    const own = listenersIn([this.subject], address, caller);
    if (own.some(({ isCertain }) => isCertain)) return candidatesOf(own);
    const all = [...own, ...listenersIn(this.otherPackages(), address, caller)];
    return all.some(({ isCertain }) => isCertain) ? candidatesOf(all) : NO_CANDIDATES;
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

  private namedBy(target: ClientTarget, call: Sender): Candidates {
    const { schema, service = "" } = target;
    const result =
      schema === undefined
        ? servicesAt(this.workspace, service, target.basePath)
        : servedFrom(this.workspace, [schema]);
    if (Array.isArray(result)) return candidatesOf(result);
    if (typeof result !== "string") return { schemas: [result], isComplete: true };
    const message = `\`${basename(schema ?? service)}\` gives no schema for \`${target.url}\`, so only the syntax of its operations is checked. ${result}`;
    this.problems.push({ code: "INVALID_SETTING", message, place: this.placeOfTarget(target, call) });
    return NO_CANDIDATES;
  }

  /** Its URL in `balgql.toml`; or, for an editor's setting, the first call that it is for. */
  private placeOfTarget({ url }: ClientTarget, { method, scope }: Sender): Place {
    const file = this.workspace.settingsFileFor(this.subject)?.file;
    const quote = [`"${url}"`, `'${url}'`].map((text) => file?.text.indexOf(text) ?? -1).find((index) => index >= 0);
    if (!file || quote === undefined) return placeOf({ node: method, scope });
    return { file, span: { start: quote + 1, end: quote + 1 + url.length } };
  }
}

/** The services that may listen at the address. One in tests runs only for those tests, if they are the caller. */
export function listenersIn(
  packages: Package[],
  address: Address,
  caller?: Module,
): (Located & { isCertain: boolean })[] {
  return packages.flatMap((owner) =>
    owner.modules
      .filter((module) => module.source === module || module === caller)
      .flatMap(findServices)
      .flatMap((service) => {
        const answer = listensAt(new Values(owner), service, address);
        return answer === "no" ? [] : [{ owner, service, isCertain: answer === "yes" }];
      }),
  );
}
