import { resolve } from "node:path";
import { exportTargetsOf, generate, hasBasePath, withDistinctNames } from "../features/exportSchema";
import { replaceFile } from "../host/replaceFile";
import { defineCommand, EXIT, type ExitStatus, Failure } from "./command";
import { displayPath, locationOf, spellLocation } from "./paths";
import { loadEnvironment, packagesOf, sourcesAt } from "./sources";
import { complain, print, printable, write } from "./terminal";

export const command = defineCommand({
  operands: "[path…]",
  description: "Writes the schema of each GraphQL service in the files and folders.",
  options: {
    input: { short: "i", value: "path", isRepeatable: true, help: "A path, as `bal graphql` takes it" },
    output: { short: "o", value: "folder", help: "Where to write" },
    service: { short: "s", value: "base-path", help: "Only the service with this base path" },
    stdout: { help: "Print the schema, and write no file" },
  },
  examples: ["balgql export"],
  async run({ operands, options }) {
    const sources = sourcesAt([...(options.input ?? []), ...operands]);
    const targets = [...packagesOf(await loadEnvironment(), sources)]
      .flatMap(({ subject, includes }) => exportTargetsOf(subject).filter(({ file }) => includes(file)))
      .filter((target) => options.service === undefined || hasBasePath(target, options.service));
    if (targets.length === 0) throw new Failure(`There is no GraphQL service ${options.service ?? "here"}.`);
    let status: ExitStatus = EXIT.fine;
    for (const target of withDistinctNames(targets)) {
      const result = generate(target);
      const path = resolve(options.output ?? ".", target.fileName);
      if ("blockers" in result) {
        for (const { place, message } of result.blockers) complain(`${spellLocation(locationOf(place))}: ${message}`);
        status = EXIT.failed;
      } else if (options.stdout) write("stdout", result.sdl);
      else {
        replaceFile(path, result.sdl);
        print(`Wrote ${printable(displayPath(path))}`);
      }
    }
    return status;
  },
});
