// The process that loader.ts waits for. It reads one question, and writes the answer to descriptor 3.
import { readFileSync, writeFileSync } from "node:fs";
import { reasonOf } from "../project/disk/fileSystem";
import { atMost } from "../rules/kit/messages/wording";
import { readArguments } from "./arguments";
import { exportSchemas } from "./exportSchemas";
import { spellLocation } from "./paths";
import { tuneFor } from "./tuning";
import type { ExportOptions, Refusal } from "./types";

export type LoaderAnswer = { sdl: string } | { fault: string };

const MAX_LISTED = 10;

async function answer(): Promise<LoaderAnswer> {
  const { pointer, options } = JSON.parse(readFileSync(0, "utf8")) as { pointer: string; options: ExportOptions };
  tuneFor(readArguments(process.cwd(), [pointer], options, ["basePath"]).sources.roots);
  const { schemas, refusals } = await exportSchemas(process.cwd(), [pointer], options, { namesFiles: false });
  const basePaths = [...schemas, ...refusals].flatMap(({ basePath }) => basePath ?? []);
  if (basePaths.length > 1) {
    const how = new Set(basePaths).size > 1 ? "with the `basePath` option" : "by pointing at its file";
    const listed = atMost(MAX_LISTED, basePaths, String).join(", ");
    return { fault: `${pointer} has ${basePaths.length} GraphQL services: ${listed}. Choose one ${how}.` };
  }
  if (refusals.length > 0) return { fault: refusals.map(spellWhole).join("\n") };
  return (
    schemas[0] ?? {
      fault: `No GraphQL service was found in ${pointer}. Point at a file that has one, or at its package's folder.`,
    }
  );
}

function spellWhole({ message, diagnostics: [, ...others] }: Refusal): string {
  return [message, ...atMost(MAX_LISTED, others, (one) => `${spellLocation(one)}: ${one.message}`)].join("\n");
}

void answer()
  .catch((error: unknown) => ({ fault: reasonOf(error) }))
  .then((result) => writeFileSync(3, JSON.stringify(result)));
