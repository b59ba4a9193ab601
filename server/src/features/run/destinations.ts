// The address, headers and schema that an operation is run with, as data that outlives edits.
import { dirname } from "node:path";
import type { GraphQLSchema } from "graphql";
import type { Served } from "../../operations/schemas/served";
import { nearestFirst, validationOf } from "../../operations/validationCache";
import { DEFAULT_TIMEOUT_SECONDS } from "../../workspace/settings";
import type { Workspace } from "../../workspace/workspace";
import { type Home, homeOf, isLoopback, urlOf } from "./addresses";
import type { Operation } from "./operations";
import { RunFailure } from "./runFailure";

export interface Destination {
  url: URL;
  /** Those of the settings, as they are written, if they are meant for this address. */
  headers: Record<string, string>;
  timeoutSeconds: number;
  certificate: string | undefined;
  schema: GraphQLSchema | undefined;
}

/** The schemas that the operation fits best: usually one, and none if its API is not known. */
export function schemasFor({ document, parse, node }: Operation): Served[] {
  const ranked = nearestFirst(parse, document.candidates.schemas, node);
  const fitOf = (served: Served): string => {
    const { knownFieldCount, faults } = validationOf(parse, served, node);
    return `${knownFieldCount} ${faults.length}`;
  };
  return ranked.filter((served) => ranked[0] && fitOf(served) === fitOf(ranked[0]));
}

/** More than one where several services could answer. `given` is the address that the caller asks for. */
export function destinationsOf(workspace: Workspace, operation: Operation, given: string | undefined): Destination[] {
  const { candidates, call, file } = operation.document;
  const schemas = schemasFor(operation);
  const known = candidates.services ?? [];
  // A service with errors has no schema, but the last build of it may be running.
  const services = known.filter(
    ({ service }) => schemas.length === 0 || schemas.some((one) => one.service === service),
  );
  const destinations = (services.length > 0 ? services : [undefined]).map((located): Destination => {
    const root = call || !located ? dirname(file.path) : located.owner.root;
    const { url: setting, headers = {}, timeout = DEFAULT_TIMEOUT_SECONDS } = workspace.settingsFor({ root }).run;
    const home = located && homeOf(workspace.project.environment.fileSystem, located);
    const configured = setting ? withBasePath(urlOf(setting), home?.path) : undefined;
    // The settings are for the workspace's services. A client of some other API keeps its own address.
    const written = call?.url === undefined || (located && configured) ? undefined : urlOf(call.url);
    const url = given === undefined ? (written ?? configured ?? ownUrl(home)) : urlOf(given);
    const isMeant = configured ? configured.origin === url.origin : isLoopback(url);
    return {
      url,
      headers: isMeant ? headers : {},
      timeoutSeconds: timeout,
      certificate: isLoopback(url) ? home?.certificate : undefined,
      schema: (schemas.find(({ service }) => service === located?.service) ?? schemas[0])?.schema,
    };
  });
  return destinations.filter(({ url }, index) => destinations.findIndex((one) => one.url.href === url.href) === index);
}

/** One setting then serves all the services of a host. */
function withBasePath(url: URL, path: string | undefined): URL {
  if (url.pathname === "/") url.pathname = path ?? "";
  return url;
}

function ownUrl(home: Home | undefined): URL {
  if (home?.origin !== undefined && home.path !== undefined) return urlOf(`${home.origin}/${home.path}`);
  const cause = home
    ? `The service's ${home.origin === undefined ? "port" : "path"} cannot be read from the code`
    : "It is not known which service this operation is for";
  throw new RunFailure(`${cause}, so nothing was sent. Give the address in the setting \`run.url\`.`);
}
