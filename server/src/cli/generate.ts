import { resolve } from "node:path";
import { type Generation, planGeneration } from "../features/generate/plan";
import { isScalarType, SCALAR_TYPES, type ScalarType } from "../generate/adapt/adaptation";
import { Refusal } from "../generate/wanted/model";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { replaceFiles, WriteFailure } from "../host/replaceFile";
import type { TextFile } from "../project/textFile";
import { Workspace } from "../workspace/workspace";
import { defineCommand, EXIT, Failure, UsageError } from "./command";
import { reportNotes, reportOutcome, reportRefusal } from "./generate/report";
import { noSuchPath } from "./paths";
import { loadSchemaOperand } from "./schemaOperand";
import { loadEnvironment } from "./sources";

export const command = defineCommand({
  operands: "<schema…>",
  description:
    "Writes a Ballerina service for a schema, which is SDL in one or more files, or introspection JSON. " +
    "If the folder has the service already, this adds what the schema has gained, and lists what it cannot. " +
    "It never changes or removes what is there.",
  options: {
    input: { short: "i", value: "schema", isRepeatable: true, help: "A schema, as `bal graphql` takes it" },
    output: {
      short: "o",
      value: "path",
      help: "The package's folder, or a service's file. By default the working folder",
    },
    service: { short: "s", value: "base-path", help: "The service's base path. It chooses among several" },
    "use-records-for-objects": { short: "r", help: "Write object types as records where they can be" },
    scalar: {
      value: "name=type",
      isRepeatable: true,
      help: `The type of a custom scalar: ${Object.keys(SCALAR_TYPES).join(", ")}. By default string`,
    },
    "dry-run": { help: "Print the edits as a patch, and write nothing" },
    verbose: { help: "List every place that a warning is about" },
  },
  examples: [
    "balgql generate schema.graphql -o shop",
    "balgql generate schema/*.graphql --scalar Money=decimal",
    "balgql generate schema.graphql --dry-run",
    "balgql -i schema.graphql -o shop -m service -r",
  ],
  async run({ operands, options }) {
    const scalars = new Map(options.scalar?.map(choiceOf));
    const schemas = await loadSchemas([...(options.input ?? []), ...operands]);
    const workspace = new Workspace(await loadEnvironment(schemas.map(({ path }) => path)));
    const isVerbose = options.verbose ?? false;
    let generation: Generation;
    try {
      generation = planGeneration(workspace, {
        schemas,
        path: resolve(options.output ?? "."),
        basePath: options.service,
        useRecords: options["use-records-for-objects"],
        scalars,
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reportRefusal(error, isVerbose);
      return EXIT.failed;
    }

    const isDryRun = options["dry-run"] ?? false;
    if (isDryRun) (await import("./generate/patch")).printPatch(generation.changes);
    else save(generation);
    reportNotes([...generation.warnings, ...generation.left[isDryRun ? "now" : "afterwards"]], isVerbose);
    reportOutcome(generation, isDryRun, isVerbose);
    return EXIT.fine;
  },
});

function choiceOf(given: string): [string, ScalarType] {
  const [, name, type = ""] = /^(\w+)=(.*)$/.exec(given) ?? [];
  const known = type.toLowerCase();
  if (name !== undefined && isScalarType(known)) return [name, known];
  const types = Object.keys(SCALAR_TYPES).join(", ");
  throw new UsageError(`\`--scalar\` takes a name and a type, as in \`Money=decimal\`. The types are ${types}.`);
}

async function loadSchemas(operands: string[]): Promise<TextFile[]> {
  if (operands.length === 0) throw new UsageError("Name the schema, as in `balgql generate schema.graphql`.");
  const files = new Map<string, TextFile>();
  for (const given of operands) {
    if (given.endsWith(".bal"))
      throw new UsageError(`\`${given}\` is no schema. To add to its service, use \`-o ${given}\`.`);
    if (/\.ya?ml$/i.test(given)) {
      throw new UsageError(
        `\`${given}\` asks for a typed client, which balgql does not generate. \`bal graphql -i ${given}\` does.`,
      );
    }
    const file = await loadSchemaOperand(given);
    if (file) files.set(file.path, file);
    else if (given === "" || !nodeFileSystem.stat(resolve(given))) throw noSuchPath(given);
    else throw new UsageError(`\`${given}\` is a folder. Name the files of the schema. \`-o\` names the package.`);
  }
  return [...files.values()];
}

function save({ changes }: Generation): void {
  try {
    replaceFiles(changes);
  } catch (error) {
    throw error instanceof WriteFailure ? new Failure(error.message) : error;
  }
}
