// Generates a service from a schema. New files are written; the others are edited in the editor, which holds their text.
import { basename, isAbsolute } from "node:path";
import { MessageType } from "vscode-languageserver/node";
import { type Generation, planGeneration } from "../../features/generate/plan";
import type { Note } from "../../generate/notes";
import { Refusal } from "../../generate/wanted/model";
import { replaceFiles, WriteFailure } from "../../host/replaceFile";
import { spellPlace, type TextFile } from "../../project/textFile";
import { counted } from "../../rules/kit/messages/wording";
import { loadSchemaFile } from "../../schema/files/read";
import { toLocation, toWorkspaceEdit } from "../convert";
import type { GenerateArguments, GenerateResult, Remark } from "../protocol";
import { failure, type Request } from "../request";
import { infoOf } from "../serviceLookup";
import type { Session } from "../session";
import { pathOf } from "../uris";

export async function generate(request: Request, options: GenerateArguments): Promise<GenerateResult> {
  const { session } = request;
  const generation = plan(session, options);
  const result = resultOf(session, generation, options);
  const lines = [...generation.warnings, ...generation.left.afterwards].map(
    ({ place, message }) => `${spellPlace(place)}: ${message}`,
  );
  if (options.dryRun) return result;
  await apply(session, generation);
  if (options.announce) {
    for (const line of lines) session.messages.log(line);
    const more = lines.length > 1 ? ` The log has ${lines.length - 1} more.` : "";
    const type = lines.length > 0 ? MessageType.Warning : MessageType.Info;
    session.messages.tell(type, [result.summary, ...lines.slice(0, 1)].join(" ") + more);
  }
  return result;
}

function plan(session: Session, options: GenerateArguments): Generation {
  const { schemas, output, basePath, service, useRecords, scalars = {} } = options;
  const path = pathOf(output);
  if (!isAbsolute(path)) throw failure("A service can be generated only in a folder on disk.");
  try {
    return planGeneration(session.workspace, {
      schemas: schemas.map((uri) => schemaAt(session, pathOf(uri))),
      path,
      basePath,
      isMeant: service === undefined ? undefined : (target) => infoOf(session, target).id === service,
      useRecords,
      scalars: new Map(Object.entries(scalars)),
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const [first, ...others] = error.places;
    const cause = first ? ` ${spellPlace(first.place)}: ${first.message}` : "";
    const more = others.length > 0 ? ` (and ${others.length} more)` : "";
    throw failure(`Nothing is generated. ${error.message}${cause}${more}`);
  }
}

function schemaAt({ workspace: { project } }: Session, path: string): TextFile {
  const open = project.openTextPaths.includes(path) ? project.textFile(path) : undefined;
  return open ?? loadSchemaFile(project.environment.fileSystem, path);
}

/** The edit names the versions that it is for, so the editor refuses it if the user has typed since. */
async function apply(session: Session, { changes }: Generation): Promise<void> {
  const edits = changes.flatMap((change) => change.edits ?? []);
  const edit = toWorkspaceEdit(session, edits);
  let undo;
  try {
    undo = replaceFiles(changes.filter((change) => !change.edits));
  } catch (error) {
    throw error instanceof WriteFailure ? failure(error.message) : error;
  }
  session.disk.expectChange();
  if (edits.length === 0) return;
  const { applied } = await session.connection.workspace
    .applyEdit({ label: "Add what the schema has gained", edit })
    .catch(() => ({ applied: false }));
  if (applied) return;
  undo();
  throw failure("The editor did not make the edits, so nothing has changed. If you were typing, try again.");
}

function resultOf(session: Session, generation: Generation, { dryRun }: GenerateArguments): GenerateResult {
  const { changes, servicePath, added, warnings, left, customScalars } = generation;
  const remark = ({ code, message, place, related }: Note): Remark => ({
    code,
    message,
    location: toLocation(session, place),
    related: related.map((one) => ({ location: toLocation(session, one.place), message: one.message })),
  });
  return {
    summary: summaryOf(generation),
    service: session.uris.of(servicePath),
    files: changes.map(({ path, edits }) => ({ uri: session.uris.of(path), isNew: !edits })),
    added,
    customScalars,
    warnings: warnings.map(remark),
    differences: left[dryRun ? "now" : "afterwards"].map(remark),
  };
}

function summaryOf({ changes, isNewService, added, left }: Generation): string {
  const files = changes.map(({ path }) => basename(path)).join(", ");
  const differences = left.afterwards.length;
  const rest = differences > 0 ? ` The code still has ${counted(differences, "difference")} from the schema.` : "";
  if (changes.length === 0) return differences > 0 ? `Nothing can be added.${rest}` : "The service is up to date.";
  if (isNewService) return `Generated ${files}.${rest}`;
  const parts = added.length > 3 ? `${added.slice(0, 2).join(", ")} and ${added.length - 2} more` : added.join(", ");
  return `Added ${parts || "documentation"} to ${files}.${rest}`;
}
