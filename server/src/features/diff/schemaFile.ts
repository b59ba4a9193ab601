// A schema file with its outline, which is what a comparison takes.
import type { FileSystem } from "../../project/disk/fileSystem";
import type { TextFile } from "../../project/textFile";
import { loadSchemaFile, type SchemaFault } from "../../schema/files/read";
import { type Outline, outlineOfFile } from "./outline";

export interface SchemaFile {
  file: TextFile;
  outline: Outline | SchemaFault;
}

/** Nothing if no file is there. */
export function schemaFileAt(fileSystem: FileSystem, path: string): SchemaFile | undefined {
  return fileSystem.stat(path)?.kind === "file" ? schemaFileOf(loadSchemaFile(fileSystem, path)) : undefined;
}

export function schemaFileOf(file: TextFile): SchemaFile {
  return { file, outline: outlineOfFile(file) };
}
