import { resolve } from "node:path";
import { spellLocation } from "../api/paths";
import { servicesIn } from "../api/services";
import { drawDiagram } from "../features/diagram/diagram";
import { reasonOf } from "../project/disk/fileSystem";
import { suggest } from "../rules/kit/messages/wording";
import { blockersOf, type ExportTarget, isWanted, labelOf } from "../workspace/exportTargets";
import { replaceFile } from "../host/replaceFile";
import { defineCommand, EXIT, Failure, UsageError } from "./command";
import { displayPath, locationOf } from "./paths";
import { loadEnvironment, packagesOf, sourcesAt } from "./sources";
import { complain, print, printable, write } from "./terminal";

export const command = defineCommand({
  operands: "[path]",
  description:
    "Draws a service's types and their relations as SVG. Of a large schema, it draws the part near the roots.",
  options: {
    service: { short: "s", value: "base-path", help: "The service to draw, where there are several" },
    output: { short: "o", value: "file.svg", help: "Where to write. By default, schema_<base path>.svg" },
    stdout: { help: "Print the picture, and write no file" },
    focus: { value: "type", help: "Draw this type, or a field such as Query.book, and its neighbours" },
    depth: { value: "n|all", help: "How many links to follow from the focus (by default 1), or from the roots" },
  },
  examples: ["balgql diagram", "balgql diagram -s /library -o library.svg", "balgql diagram --focus Book --depth 2"],
  async run({ operands, options }) {
    if (operands.length > 1) throw new UsageError("`diagram` takes one path.");
    if (options.stdout && options.output) throw new UsageError("Give `--stdout` or `--output`, not both.");
    if (options.output && !/\.svg$/i.test(options.output)) throw new UsageError("`--output` must name an `.svg` file.");
    const depth = options.depth === undefined ? undefined : depthOf(options.depth);

    const target = theOnly(await targetsAt(operands), options.service);
    const title = labelOf(target);
    const blockers = blockersOf(target.analysis, target.service);
    for (const { place, message } of blockers) complain(`${spellLocation(locationOf(place))}: ${message}`);
    if (blockers.length > 0) throw new Failure(`\`${title}\` is not drawn, because its schema is not known.`);

    const diagram = await drawDiagram(target.service.schema, { title, focus: options.focus, depth });
    if (options.focus !== undefined && diagram.focus === undefined) {
      const isField = options.focus.includes(".");
      const names = diagram.types.flatMap(({ name, fields }) =>
        isField ? fields.map((field) => `${name}.${field.name}`) : name,
      );
      throw new UsageError(
        `\`${title}\` has no ${isField ? "field" : "type"} \`${options.focus}\` to draw.${suggest(options.focus, names)}`,
      );
    }
    if (options.stdout) write("stdout", diagram.svg);
    else {
      const path = resolve(options.output ?? target.fileName.replace(/\.graphql$/, ".svg"));
      save(path, diagram.svg);
      print(printable(`Wrote ${displayPath(path)} (${diagram.summary})`));
    }
    if (options.focus === undefined && depth === undefined && diagram.types.some(({ isShown }) => !isShown)) {
      complain("The schema is large, so part of it is drawn. `--focus <type>` and `--depth` choose another part.");
    }
    return EXIT.fine;
  },
});

function depthOf(given: string): number {
  if (given === "all") return Infinity;
  if (!/^\d+$/.test(given)) throw new UsageError("`--depth` must be a whole number, or `all`.");
  return Number(given);
}

async function targetsAt(paths: string[]): Promise<ExportTarget[]> {
  const sources = sourcesAt(paths);
  sources.faults.forEach(complain);
  const targets: ExportTarget[] = [];
  for (const selection of packagesOf(await loadEnvironment(), sources)) targets.push(...servicesIn(selection));
  return targets;
}

function theOnly(targets: ExportTarget[], basePath: string | undefined): ExportTarget {
  if (targets.length === 0) throw new Failure("There is no GraphQL service to draw there.");
  const list = (some: ExportTarget[]): string =>
    some.map((one) => `\`${labelOf(one)}\` in ${displayPath(one.file.path)}`).join(", ");
  const matches = targets.filter((one) => isWanted(one, basePath));
  const [first] = matches;
  if (!first) throw new Failure(`No service has the base path \`${basePath ?? ""}\`. There are: ${list(targets)}.`);
  if (matches.length > 1) throw new UsageError(`Choose one service, by its file or with \`-s\`: ${list(matches)}.`);
  return first;
}

function save(path: string, svg: string): void {
  try {
    replaceFile(path, svg);
  } catch (error) {
    throw new Failure(`${displayPath(path)} cannot be written: ${reasonOf(error)}.`);
  }
}
