// From an exported schema file back to its service, which may have changed since.
import { basename, dirname } from "node:path";
import type { Package } from "../../project/package";
import { isWithin } from "../../project/paths";
import { perText } from "../../project/caches/perText";
import { rootCoordinatesOf } from "../../schema/coordinates";
import { ExportFiles, homeFolderOf, isExportName, usualFoldersOf } from "../../workspace/exportFiles";
import { type ExportTarget, exportTargetsOf } from "../../workspace/exportTargets";
import { isVariantOf } from "../../workspace/fileClaims";
import { areAlike, traitsOf } from "../../workspace/resemblance";
import type { Workspace } from "../../workspace/workspace";
import { schemaFileAt } from "./schemaFiles";
import type { Located } from "./services";

const traitsOfFile = perText(traitsOf);

/** `packages` are those that may have it. They are not asked for if the name is not one that an export gives. */
export function serviceExportedTo(workspace: Workspace, path: string, packages: () => Package[]): Located | undefined {
  const [folder, name] = [dirname(path), basename(path)];
  if (!isExportName(path)) return undefined;
  const namesakesIn = (some: Package[]): ExportTarget[] =>
    some.flatMap(exportTargetsOf).filter(({ isIncidental, fileName }) => !isIncidental && isVariantOf(fileName, name));
  const near = packages().filter((one) => isWithin(one.root, folder) || homeFolderOf(workspace, one) === folder);
  const usual = namesakesIn(near).filter((target) => usualFoldersOf(workspace, target).includes(folder));
  const target =
    usual.length === 1 && usual[0]?.fileName === name
      ? usual[0]
      : usual.length > 0
        ? usual.find((one) => new ExportFiles().pathOf(workspace, one, folder) === path)
        : onlyOneLike(workspace, path, namesakesIn(packages()));
  return target && { owner: target.analysis.package, service: target.service.service };
}

/** In a folder that only `--output` has named, it takes the root fields to tell whose a file is. */
function onlyOneLike(workspace: Workspace, path: string, targets: ExportTarget[]): ExportTarget | undefined {
  // An export that git ignores is missing from a fresh checkout, and has only its name to go by.
  if (!workspace.project.fileSystem.stat(path)) return targets.length === 1 ? targets[0] : undefined;
  const traits = traitsOfFile(schemaFileAt(workspace, path));
  const alike = targets.filter(({ service }) =>
    areAlike(traits, { ...traits, rootFields: rootCoordinatesOf(service.schema) }),
  );
  return alike.length === 1 ? alike[0] : undefined;
}
