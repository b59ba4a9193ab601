import { Workspace } from "../workspace/workspace";
import { loadParser } from "../syntax/parser";
import { nodeFileSystem } from "./nodeFileSystem";
import { findRepositories } from "./repositories";

/** A workspace on the real disk. `wasmFolder` holds the parser; from source it is found without. */
export async function openWorkspace(wasmFolder?: string): Promise<Workspace> {
  return new Workspace({
    parser: await loadParser({ wasmFolder }),
    fileSystem: nodeFileSystem,
    repositories: () => findRepositories(nodeFileSystem, process.env),
  });
}
