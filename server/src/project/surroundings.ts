import type { FileSystem } from "./disk/fileSystem";
import type { Manifest } from "./manifest";
import type { Module } from "./module";
import type { SourceFile } from "./sourceFile";

/** What a package asks of the project that holds it. */
export interface Surroundings {
  readonly fileSystem: FileSystem;
  readonly repositories: string[];
  sourcesIn(folder: string): SourceFile[];
  virtualFile(name: string, text: string): SourceFile;
  manifestIn(folder: string): Manifest | undefined;
  workspaceAround(root: string): string[];
  packageIn(folder: string, manifest: Manifest): Sibling;
}

/** Another package of the same Ballerina workspace. */
export interface Sibling {
  moduleNamed(name: string): Module | undefined;
}
