// The operation that a command names, and the resolvers behind it.
import { basename } from "node:path";
import { resolverOf } from "../../features/run/errorPaths";
import { schemasFor } from "../../features/run/destinations";
import { findOperation, type Operation } from "../../features/run/operations";
import { isGraphqlPath } from "../../operations/files/listing";
import { toLocations } from "../convert";
import type { Commands, Location, OperationReference } from "../protocol";
import { failure, type Request } from "../request";
import { showFile } from "../showFile";
import { pathOf } from "../uris";

/** Use it before the next `await`. */
export async function requireOperation(request: Request, reference: OperationReference): Promise<Operation> {
  const found = await lookUp(request, reference);
  if (typeof found === "string") throw failure(found);
  return found;
}

/** With the name filled in, so that it still leads to the operation after edits, and always gives the same key. */
export function pinned({ uri, position }: OperationReference, { node }: Operation): OperationReference {
  return { uri, position, operationName: node.name?.value };
}

/** By coordinate, as the code is now. */
export async function locateResolvers(
  request: Request,
  reference: OperationReference,
  coordinates: string[],
): Promise<(Location | undefined)[]> {
  const operation = coordinates.length > 0 ? await lookUp(request, reference) : "";
  const schemas = typeof operation === "string" ? [] : schemasFor(operation);
  return coordinates.map(
    (coordinate) =>
      toLocations(
        request.session,
        schemas.flatMap((served) => resolverOf(served, coordinate) ?? []),
      )[0],
  );
}

export async function showResolver(
  request: Request,
  { coordinate, announce, ...reference }: Commands["balgql.showResolver"]["argument"],
): Promise<Location | null> {
  const [location] = await locateResolvers(request, reference, [coordinate]);
  if (!announce) return location ?? null;
  if (!location) throw failure(`\`${coordinate}\` was not found. The service has errors, or no longer has that field.`);
  showFile(request.session, "The resolver", { uri: location.uri, selection: location.range, takeFocus: true });
  return location;
}

async function lookUp(
  request: Request,
  { uri, operationName, position }: OperationReference,
): Promise<Operation | string> {
  const { workspace } = request.session;
  const path = pathOf(uri);
  const isSource = request.isSource(path);
  if (isSource) await request.packageOf(path);
  const file = isSource ? workspace.project.file(path) : await request.operationFileAt(path);
  if (!file && isGraphqlPath(path) && !workspace.project.textFile(path)) return `There is no file ${path}.`;
  if (!file) return `${basename(path)} has no operations. They can be run from .graphql, .gql and .bal files.`;
  if (file.refusal) return `Nothing was sent. ${file.refusal.message}`;
  // A form with an empty field gives an empty name.
  const name = operationName === "" ? undefined : operationName;
  return findOperation(workspace, file, { name, offset: position && file.lines.offsetAt(position) });
}
