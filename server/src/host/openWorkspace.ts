import { Workspace } from "../workspace/workspace";
import type { Environment } from "../project/project";
import { loadParser } from "../syntax/parser";
import type { BallerinaParser } from "../syntax/parser";
import { nodeFileSystem } from "./nodeFileSystem";
import { findRepositories } from "./repositories";

/** One serves the process: what it takes of WebAssembly's memory is never given back. */
let parser: Promise<BallerinaParser> | undefined;

/** The real disk. `wasmFolder` holds the parser; from source it is found without. */
export async function openEnvironment(wasmFolder?: string): Promise<Environment> {
  return {
    parser: await (parser ??= loadParser({ wasmFolder })),
    fileSystem: nodeFileSystem,
    repositories: () => findRepositories(nodeFileSystem, process.env),
  };
}

export async function openWorkspace(wasmFolder?: string): Promise<Workspace> {
  return new Workspace(await openEnvironment(wasmFolder));
}
