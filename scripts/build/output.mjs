import { mkdir, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";

/** A process that started from the last build may yet load one of that build's chunks. */
const STALE_CHUNK_GRACE_MS = 10 * 60 * 1000;

/** Replaces each file whole, so that a running program or a second build never meets half of one. */
export async function writeFiles(folder, files) {
  await mkdir(folder, { recursive: true });
  await Promise.all(
    files.map(async ({ name, contents, mode }) => {
      const draft = join(folder, `.${name}.${process.pid}.tmp`);
      await writeFile(draft, contents, { mode });
      await rename(draft, join(folder, name));
    }),
  );
}

/** Chunks are named after their contents, so those of earlier builds are never overwritten. */
export async function removeStaleChunks(folder, { name, chunks }, { immediately }) {
  const current = new Set(chunks.map((chunk) => chunk.name));
  for (const file of await readdir(folder)) {
    if (!file.startsWith(`${name}-`) || !/-[A-Z0-9]{8}\.js$/.test(file) || current.has(file)) continue;
    const path = join(folder, file);
    // Another build may have removed it since the folder was listed.
    const written = await stat(path).catch(() => undefined);
    if (written && (immediately || Date.now() - written.mtimeMs > STALE_CHUNK_GRACE_MS))
      await rm(path, { force: true });
  }
}
