// A schema loader for GraphQL Code Generator and graphql-config.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Kind, parse } from "graphql";
import type { LoaderAnswer } from "./loaderProcess";

/** A client has no use for `@link`, and graphql-js builds no schema with a directive that is not declared. */
const KEY = "directive @key(fields: String!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE";

/**
 * Gives the schema of the one service in a `.bal` file or a folder, as a graphql-js `DocumentNode`. It is plain data,
 * so any copy of graphql-js takes it. Throws if the schema is not known, with the file and line of the cause.
 */
export default function load(
  pointer: string,
  options?: { cwd?: string; basePath?: string },
): { kind: "Document"; definitions: readonly object[] } {
  const { definitions } = parse(sdlAt(pointer, options?.cwd, options?.basePath), { noLocation: true });
  const unlinked = definitions.filter(({ kind }) => kind !== Kind.SCHEMA_EXTENSION);
  const keys = unlinked.length < definitions.length ? parse(KEY, { noLocation: true }).definitions : [];
  return { kind: "Document", definitions: [...unlinked, ...keys] };
}

/** graphql-eslint cannot wait for a promise, and the parser cannot start without one. So another process waits. */
function sdlAt(pointer: string, cwd: string | undefined, basePath: string | undefined): string {
  const { output, stderr, error, status, signal } = spawnSync(
    process.execPath,
    [join(__dirname, "loader-process.js")],
    {
      input: JSON.stringify({ pointer, options: { cwd, basePath } }),
      // In an editor's extension, `execPath` is the editor itself.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
      // The answer has a pipe to itself, as a script in NODE_OPTIONS may print.
      stdio: ["pipe", "ignore", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: Infinity,
      windowsHide: true,
    },
  );
  if (error ?? status !== 0) {
    const cause = error?.message ?? (stderr.trim() || `its process ended with ${signal ?? `status ${status ?? 0}`}`);
    throw new Error(`ballerina-graphql/loader could not read ${pointer}: ${cause}`);
  }
  const answer = JSON.parse(output[3] ?? "") as LoaderAnswer;
  if ("fault" in answer) throw new Error(answer.fault);
  return answer.sdl;
}
