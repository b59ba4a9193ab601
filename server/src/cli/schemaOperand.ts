// A schema that a command line names: a file, a pipe, or `-` for standard input.
import { createReadStream, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Readable } from "node:stream";
import { isatty } from "node:tty";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { reasonOf } from "../project/disk/fileSystem";
import type { TextFile } from "../project/textFile";
import { loadSchemaFile, MAX_SCHEMA_BYTES, schemaFileOfBytes } from "../schema/files/read";
import { Failure, UsageError } from "./command";

/** Standard input may be a socket, which cannot be opened by its path. */
const STANDARD_INPUT = ["-", "/dev/stdin", "/dev/fd/0"];

/** Nothing if the operand names a folder, or nothing at all. */
export async function loadSchemaOperand(given: string): Promise<TextFile | undefined> {
  const path = resolve(given);
  if (STANDARD_INPUT.includes(given)) {
    if (isatty(0))
      throw new UsageError(`\`${given}\` reads a schema from standard input, which is a terminal. Pipe one in.`);
    return drain(given, process.stdin);
  }
  if (nodeFileSystem.stat(path)?.kind !== "file") return undefined;
  return statSync(path).isFile() ? loadSchemaFile(nodeFileSystem, path) : drain(given, createReadStream(path));
}

/** What a message calls it. */
export function spellSchemaOperand(given: string): string {
  return given === "-" ? "standard input" : given;
}

async function drain(given: string, stream: Readable): Promise<TextFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_SCHEMA_BYTES) break;
    }
  } catch (error) {
    throw new Failure(`${spellSchemaOperand(given)} cannot be read: ${reasonOf(error)}.`);
  }
  return schemaFileOfBytes(resolve(given), Buffer.concat(chunks));
}
