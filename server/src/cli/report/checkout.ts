import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { isWithin } from "../../project/paths";

/** GitHub takes paths from the root of the checkout, whichever folder a step runs in. */
export function checkoutFolder(): string {
  return resolve(process.env.GITHUB_WORKSPACE ?? ".");
}

/** Either of the two may have been reached through a link. */
export function segmentsInCheckout(path: string): string[] {
  const checkout = checkoutFolder();
  const root = isWithin(checkout, path) ? checkout : realPathOf(checkout);
  const inside = isWithin(root, path) ? path : join(realPathOf(dirname(path)), basename(path));
  return (relative(root, inside) || ".").split(sep);
}

function realPathOf(folder: string): string {
  return nodeFileSystem.stat(folder) ? nodeFileSystem.realPath(folder) : folder;
}
