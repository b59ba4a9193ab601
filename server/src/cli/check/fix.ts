import type { Selection } from "../../api/sources";
import { applySafeFixes, filesTooBrokenToFix } from "../../features/quickFixes";
import { diagnosticsOf } from "../../features/diagnostics/diagnostics";
import { replaceFile } from "../../host/replaceFile";
import { encode } from "../../project/encoding";
import { reasonOf } from "../../project/disk/fileSystem";
import { counted } from "../../rules/kit/messages/wording";
import { displayPath } from "../paths";
import { type Channel, complain, printable, write } from "../terminal";

/** Fixes the files that were asked for, and tells of each on `channel`. False if one could not be written. */
export async function fixFiles({ workspace, subject, includes }: Selection, channel: Channel): Promise<boolean> {
  let isWritten = true;
  for (const { file, text, count: fixes } of await applySafeFixes(workspace, subject, includes)) {
    const name = displayPath(file.path);
    try {
      replaceFile(file.path, encode(text, file.encoding));
      write(channel, `Applied ${counted(fixes, "fix", "fixes")} to ${printable(name)}\n`);
    } catch (error) {
      complain(`${name} cannot be fixed: ${reasonOf(error)}.`);
      isWritten = false;
    }
    // What is reported next must be true of the disk, whether or not the write worked.
    workspace.project.close(file.path);
  }
  for (const { path } of filesTooBrokenToFix(await diagnosticsOf(workspace, subject)).filter(includes)) {
    complain(
      `${displayPath(path)} is not fixed, because it has a syntax error. Correct that, and run \`--fix\` again.`,
    );
  }
  return isWritten;
}
