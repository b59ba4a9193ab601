// Schema files, read again only after they have changed.
import type { FileSystem } from "../../project/fileSystem";
import type { TextFile } from "../../project/textFile";
import { loadSchemaFile, type SchemaFault } from "../../schema/files/read";
import { type Outline, outlineOfFile } from "./outline";

export interface SchemaFile {
  file: TextFile;
  outline: Outline | SchemaFault;
}

export class SchemaFiles {
  private readonly known = new Map<string, { stamp: string | undefined; read: SchemaFile }>();

  constructor(private readonly fileSystem: FileSystem) {}

  /** Nothing if no file is there. The same object comes back while its text is the same. */
  at(path: string): SchemaFile | undefined {
    const stat = this.fileSystem.stat(path);
    if (stat?.kind !== "file") {
      this.known.delete(path);
      return undefined;
    }
    const stamp = stat.modified === undefined ? undefined : `${stat.size} ${stat.modified}`;
    const known = this.known.get(path);
    if (stamp !== undefined && stamp === known?.stamp) return known.read;

    const file = loadSchemaFile(this.fileSystem, path);
    const old = known?.read.file;
    const isSame = old?.text === file.text && old.refusal?.message === file.refusal?.message;
    const read = known && isSame ? known.read : schemaFileOf(file);
    this.known.set(path, { stamp, read });
    return read;
  }
}

export function schemaFileOf(file: TextFile): SchemaFile {
  return { file, outline: outlineOfFile(file) };
}
