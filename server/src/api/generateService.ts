import { resolve } from "node:path";
import { type Generation, planGeneration } from "../features/generate/plan";
import { isScalarType, SCALAR_TYPES, type ScalarType } from "../generate/adapt/adaptation";
import type { Note } from "../generate/notes";
import { Refusal } from "../generate/wanted/model";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { replaceFiles } from "../host/replaceFile";
import type { TextFile } from "../project/textFile";
import { isTable } from "../project/toml";
import { loadSchemaFile } from "../schema/files/read";
import { Workspace } from "../workspace/workspace";
import { ArgumentError } from "./argumentError";
import { booleanOption, mustBe, readPlainArguments, stringOption } from "./arguments";
import { displayPath, locationOf, noSuchPath, plainDiagnostic } from "./paths";
import { loadEnvironment } from "./sources";
import type { Diagnostic, GenerateResult } from "./types";

const OPTIONS = ["output", "basePath", "useRecords", "scalars", "write"];

export async function generateService(workingFolder: string, given: unknown, all: unknown): Promise<GenerateResult> {
  const { cwd, paths, options } = readPlainArguments(workingFolder, given, all, OPTIONS);
  if (paths.length === 0) throw mustBe("The paths", 'those of a schema, such as ["schema.graphql"]', given);
  const shouldWrite = booleanOption("write", options.write) ?? false;
  const request = {
    schemas: paths.map((path) => schemaAt(cwd, path)),
    path: resolve(cwd, stringOption("output", options.output) ?? ""),
    basePath: stringOption("basePath", options.basePath),
    useRecords: booleanOption("useRecords", options.useRecords),
    scalars: scalarsOf(options.scalars),
  };
  let generation: Generation;
  try {
    generation = planGeneration(new Workspace(await loadEnvironment()), request);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const related = error.places.map(({ place, message }) => ({ ...locationOf(cwd, place), message }));
    const refusal = { message: error.message, related };
    return structuredClone({ files: [], added: [], warnings: [], differences: [], refusal });
  }

  const { changes, added, warnings, left } = generation;
  if (shouldWrite) replaceFiles(changes);
  const plain = (note: Note): Diagnostic => plainDiagnostic(cwd, { ...note, severity: "warning" });
  return structuredClone({
    files: changes.map(({ path, text, edits }) => ({ file: displayPath(cwd, path), text, isNew: !edits })),
    added,
    warnings: warnings.map(plain),
    differences: left.afterwards.map(plain),
  });
}

function schemaAt(cwd: string, given: string): TextFile {
  const path = resolve(cwd, given);
  const kind = nodeFileSystem.stat(path)?.kind;
  if (kind === "folder") throw new ArgumentError(`\`${given}\` is a folder. Name the files of the schema.`);
  if (!kind) throw noSuchPath(cwd, given);
  return loadSchemaFile(nodeFileSystem, path);
}

function scalarsOf(given: unknown = {}): Map<string, ScalarType> {
  if (!isTable(given)) throw mustBe("`scalars`", 'an object, such as { Money: "decimal" }', given);
  return new Map(
    Object.entries(given).map(([name, type]) => {
      if (isScalarType(type)) return [name, type];
      throw mustBe(`\`scalars.${name}\``, `one of ${Object.keys(SCALAR_TYPES).join(", ")}`, type);
    }),
  );
}
