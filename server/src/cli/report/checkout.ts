import { relative, resolve, sep } from "node:path";

/** GitHub takes paths from the root of the checkout, whichever folder a step runs in. */
export function checkoutFolder(): string {
  return resolve(process.env.GITHUB_WORKSPACE ?? ".");
}

export function segmentsInCheckout(path: string): string[] {
  return (relative(checkoutFolder(), path) || ".").split(sep);
}
