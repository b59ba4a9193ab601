import { basename } from "node:path";
import { ExportPlanner } from "../features/export/plan";
import type { Problem } from "../rules/kit/problem";
import { ArgumentError } from "./argumentError";
import { booleanOption, readArguments, stringOption } from "./arguments";
import { plainDiagnostic, spellLocation } from "./paths";
import {
  draftsIn,
  nameOf,
  presentBlockers,
  problemsHidingServices,
  type ServiceName,
  servicesIn,
  spellRefusal,
  spellUnknownBasePath,
} from "./services";
import { loadEnvironment, packagesOf, problemsOfFolders } from "./sources";
import type { ExportResult, Refusal } from "./types";

export async function exportSchemas(
  workingFolder: string,
  paths: unknown,
  given: unknown,
  { namesFiles = true } = {},
): Promise<ExportResult> {
  const { sources, options } = readArguments(workingFolder, paths, given, ["basePath", "allowInvalid"]);
  const wanted = stringOption("basePath", options.basePath);
  const allowInvalid = booleanOption("allowInvalid", options.allowInvalid);
  const { cwd } = sources;
  const planner = namesFiles ? new ExportPlanner({ defaultFolder: cwd, batch: sources.roots }) : undefined;
  const { schemas, refusals }: ExportResult = { schemas: [], refusals: [] };
  const hidden = refusalFor(cwd, problemsOfFolders(sources));
  const known: ServiceName[] = [];

  for (const selection of packagesOf(await loadEnvironment(), sources)) {
    known.push(...servicesIn(selection).map((target) => nameOf(cwd, target)));
    hidden.push(...refusalFor(cwd, problemsHidingServices(selection)));
    for (const { target, draft, invalid } of draftsIn(selection, planner, wanted, { allowInvalid })) {
      const name = nameOf(cwd, target);
      if ("sdl" in draft) {
        const faults = invalid.length > 0 && {
          invalid: presentBlockers(invalid).map((one) => plainDiagnostic(cwd, one)),
        };
        schemas.push({ basePath: name.label, fileName: basename(draft.path), sdl: draft.sdl, ...faults });
      } else refusals.push(...refusalFor(cwd, draft.blockers, name));
    }
  }
  // With a base path that was found, nothing else was asked for.
  if (wanted === undefined || schemas.length + refusals.length === 0) refusals.push(...hidden);
  if (wanted !== undefined && schemas.length + refusals.length === 0) {
    throw new ArgumentError(spellUnknownBasePath(wanted, known));
  }
  // A string that was cut from a file's text would keep all of that text alive.
  return structuredClone({ schemas, refusals });
}

/** None if there is no problem. */
function refusalFor(cwd: string, problems: Problem[], service?: ServiceName): Refusal[] {
  const diagnostics = presentBlockers(problems).map((one) => plainDiagnostic(cwd, one));
  const [first] = diagnostics;
  if (!first) return [];
  const { file, line, column } = first;
  const message = service
    ? spellRefusal(cwd, service, problems)
    : `An error may be hiding a GraphQL service. ${spellLocation(first)}: ${first.message}`;
  return [{ ...(service && { basePath: service.label }), file, line, column, message, diagnostics }];
}
