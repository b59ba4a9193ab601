// Two things at one path of one port: GraphQL services, GraphiQL pages and HTTP services.
import { findAnnotation } from "../../../project/annotations";
import { moduleIdOf } from "../../../project/resolve";
import type { Scoped } from "../../../project/types";
import { placeOf } from "../../../schema/model";
import { HTTP, type Mount, plainPath, serverOf } from "../../../schema/mounts";
import type { Span } from "../../../syntax/summary";
import { serviceSettings, Setting } from "../../kit/reading/settings";
import { clashesIn, type ConflictReport, grouped, type Program } from "./program";

const DEFAULT_GRAPHIQL_PATH = "graphiql";

interface Claim extends Scoped<Span> {
  by: "service" | "HTTP service" | "GraphiQL page";
  path: string;
  mount: Mount;
}

export function checkPaths(program: Program, report: ConflictReport): void {
  const clash = (a: Claim, b: Claim): boolean =>
    (a.by !== "HTTP service" || b.by !== "HTTP service") &&
    (a.mount === b.mount || program.areTogether(a.mount, b.mount));
  for (const mounts of grouped(program.all, ({ listener }) => serverOf(listener))) {
    const claims = mounts.flatMap((mount) => claimsOf(program, mount));
    for (const [earlier, later] of grouped(claims, ({ path }) => path).flatMap((group) => clashesIn(group, clash))) {
      const other = `${earlier.by === "HTTP service" ? "an" : "a"} ${earlier.by}`;
      const remedy =
        later.by === "GraphiQL page" ? "Give this GraphiQL page another `path`." : "Give this one another base path.";
      const message = `${nameOfListener(later.mount)} already has ${other} at \`/${later.path}\`, so it fails to start. ${remedy}`;
      const code = earlier.by === "service" && later.by === "service" ? "STARTUP_FAILURE" : "LISTENER_CONFLICT";
      report(code, later, message, { related: [{ place: placeOf(earlier), message: `The other ${earlier.by}` }] });
    }
  }
}

function nameOfListener({ scope, spans }: Mount): string {
  const written = scope.file.textOf(spans.listener);
  return /^[\w:.]+$/.test(written) ? `\`${written}\`` : "The listener";
}

function claimsOf(program: Program, mount: Mount): Claim[] {
  const { scope, spans, path } = mount;
  const service = program.graphqlServiceOf(mount);
  if (!service && !isAtItsWrittenPath(mount)) return [];
  const by = service ? "service" : "HTTP service";
  const claims: Claim[] = path?.isFixed ? [{ by, path: path.value, node: spans.path, scope, mount }] : [];

  const graphiql = service && serviceSettings(service).at("graphiql");
  const setting = graphiql?.at("enabled").boolean(false) ? graphiql.at("path") : undefined;
  const page = setting?.string(DEFAULT_GRAPHIQL_PATH);
  if (!setting || page === undefined) return claims;
  return [...claims, { by: "GraphiQL page", path: plainPath(page), node: setting.node, scope: setting.scope, mount }];
}

/** A service contract may bring its own path, and each virtual host has its own table of paths. */
function isAtItsWrittenPath({ listener, service }: Mount): boolean {
  if (listener.kind !== "http" || !service) return false;
  const { declaration, scope } = service;
  const types = [...declaration.inclusions, ...(declaration.type ? [declaration.type] : [])];
  if (types.some((type) => type.kind !== "reference" || moduleIdOf(scope, type) !== HTTP)) return false;
  const annotation = findAnnotation(scope, declaration.annotations, HTTP, "ServiceConfig");
  return Setting.of(scope, annotation, declaration.keyword).at("host").isAbsent;
}
