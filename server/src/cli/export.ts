import { extname, resolve } from "node:path";
import { listOf } from "../api/services";
import { updateOf } from "../features/export/plan";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { counted } from "../rules/kit/messages/wording";
import { defineCommand, EXIT, UsageError } from "./command";
import { type Plan, planExport, type Request } from "./export/plan";
import { save } from "./export/save";
import { displayPath } from "./paths";
import { loadEnvironment, sourcesAt } from "./sources";
import { complain, print, printable, write } from "./terminal";

type Planner = <Result>(digest: Request<Result>["digest"]) => Promise<Plan<Result>>;

export const command = defineCommand({
  operands: "[path…]",
  description:
    "Writes the schema of each GraphQL service in the files and folders, by default the working folder, " +
    "to schema_<base path>.graphql. Services in tests are left out unless their file is named.",
  options: {
    input: { short: "i", value: "path", isRepeatable: true, help: "A path, as `bal graphql` takes it" },
    output: {
      short: "o",
      value: "folder",
      help: "Where to write. By default the schemaFolder setting, or else the working folder",
    },
    service: { short: "s", value: "base-path", help: "Only the service with this base path" },
    name: { value: "file", help: "The file's name, when there is one service" },
    stdout: { help: "Print the schema, and write no file" },
    check: { help: "Write nothing, and fail if a file is missing or no longer matches its service" },
    "allow-invalid": { help: "Also export a schema that is served though GraphQL does not allow it" },
    overwrite: { help: "Do not ask before replacing a file" },
  },
  examples: [
    "balgql export",
    "balgql export service.bal -s /graphql --stdout",
    "balgql export -o schemas --check",
    "balgql -i service.bal -o schemas",
  ],
  async run({ operands, options }) {
    const other = (["output", "name", "check"] as const).find((name) => options[name] !== undefined);
    if (options.stdout && other) throw new UsageError(`\`--stdout\` does not go with \`--${other}\`.`);
    if (options.output && nodeFileSystem.stat(resolve(options.output))?.kind === "file") {
      throw new UsageError(
        `\`${options.output}\` is a file. \`--output\` takes a folder, and \`--name\` a file's name.`,
      );
    }
    const fileName = options.name && fileNameOf(options.name);
    const sources = sourcesAt([...(options.input ?? []), ...operands]);
    const environment = await loadEnvironment(sources.roots);

    const planner: Planner = async (digest) => {
      const { service: basePath, output: folder, "allow-invalid": allowInvalid } = options;
      const request = { basePath, folder, fileName, allowInvalid, isPrinted: options.stdout ?? false, digest };
      const plan = await planExport(environment, sources, request);
      if (fileName === undefined || plan.exports.length === 1) return plan;
      const names = listOf(plan.exports.map(({ name }) => name));
      throw new UsageError(`\`--name\` names one file. Choose one service, by its file or with \`-s\`: ${names}.`);
    };
    const done = options.check ? check(planner) : options.stdout ? show(planner) : saveAll(planner, !options.overwrite);
    return (await done) ? EXIT.fine : EXIT.failed;
  },
});

function fileNameOf(given: string): string {
  // A colon would name a drive or a hidden stream on Windows.
  if (/[/\\:]|^\.+$/.test(given)) {
    throw new UsageError("`--name` takes a file's name with no folder in it. `--output` chooses the folder.");
  }
  if (/\.(bal|toml)$/i.test(given)) throw new UsageError(`\`${given}\` is the name of a source file, not of a schema.`);
  return extname(given) === "" ? `${given}.graphql` : given;
}

async function saveAll(planner: Planner, mayAsk: boolean): Promise<boolean> {
  const { exports, isComplete } = await planner((draft, _target, copies) => ({ draft, copies }));
  let isSaved = true;
  for (const { name, result } of exports) {
    if (!result) continue;
    if (!(await save(result.draft, name, mayAsk))) isSaved = false;
    for (const { path, command } of result.copies) {
      if (updateOf(nodeFileSystem, { ...result.draft, path }).state === "unchanged") continue;
      complain(`${displayPath(path)} is another export of this service, and differs. To replace it: ${command}`);
    }
  }
  return isComplete && isSaved;
}

async function show(planner: Planner): Promise<boolean> {
  const { exports, isComplete } = await planner(({ sdl }) => sdl);
  const texts = exports.flatMap(({ name, result }) => {
    const heading = exports.length > 1 ? `# ${printable(`${name.label} (${name.where})`)}\n` : "";
    return result === undefined ? [] : heading + result;
  });
  write("stdout", texts.join("\n"));
  if (texts.length > 1) complain(`These are ${texts.length} schemas, each under a comment. \`-s\` chooses one.`);
  return isComplete;
}

async function check(planner: Planner): Promise<boolean> {
  const { verify } = await import("./export/verify");
  const { exports, isComplete } = await planner(({ path }, target, copies) => [
    ...(copies.length > 0 && !nodeFileSystem.stat(path) ? [] : [{ ...verify(target, path), command: undefined }]),
    ...copies.map(({ path: copy, command }) => ({ ...verify(target, copy), command })),
  ]);
  const verdicts = exports.flatMap(({ result }) => result ?? []);
  for (const { report } of verdicts) print(report);
  const outdated = verdicts.filter(({ isCurrent }) => !isCurrent);
  const remedies = new Set(
    outdated.map(({ command }) => (command ? `\`${command}\`` : "this again without `--check`")),
  );
  if (outdated.length > 0)
    complain(`${counted(outdated.length, "schema file")} to export: run ${[...remedies].join(", and ")}.`);
  return isComplete && outdated.length === 0;
}
