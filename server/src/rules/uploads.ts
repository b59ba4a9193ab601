import type { Upload, Visit } from "../schema/walk";
import { hopsTo } from "./locate";
import type { Finding } from "./kit/problem";

export function checkUpload({ step, visit }: Upload): Finding[] {
  const findings: Finding[] = [];
  const at = { place: step.place, site: step };
  // The compiler counts the lists around an upload through every record on the way from the parameter.
  let { dimensions } = step;
  for (let outer: Visit | undefined = visit; outer?.step?.role === "input"; outer = outer.parent) {
    dimensions += outer.step.dimensions;
  }
  if (dimensions > 1) {
    findings.push({
      ...at,
      code: "GRAPHQL_120",
      message: "Uploads cannot be in a list of lists. Take one flat `graphql:Upload[]`.",
    });
  }
  const method = step.hop?.method ?? hopsTo(visit).findLast((hop) => hop.method)?.method;
  if (method?.kind === "resource") {
    findings.push({
      ...at,
      code: "GRAPHQL_119",
      message: "Only a mutation can take an upload. Take it in a `remote function` of the service.",
    });
  }
  return findings;
}
