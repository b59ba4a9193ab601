// Puts a schema on disk.
import { nodeFileSystem } from "../../host/nodeFileSystem";
import { nextFreePath, replaceFile } from "../../host/replaceFile";
import { reasonOf } from "../../project/fileSystem";
import { readContent } from "../../project/textFile";
import { Failure } from "../command";
import { displayPath } from "../paths";
import { complain, isTerminal, print, printable } from "../terminal";

/** False if it could not be written, which has then been said. */
export async function save(wanted: string, sdl: string, mayAsk: boolean): Promise<boolean> {
  const exists = nodeFileSystem.stat(wanted)?.kind === "file";
  // An untouched file does not set off the code generators that watch it.
  if (exists && readContent(nodeFileSystem, wanted).text === sdl) {
    print(`Unchanged ${printable(displayPath(wanted))}`);
    return true;
  }
  const asks = exists && mayAsk && isTerminal("stderr") && process.stdin.isTTY;
  const path = asks && !(await mayOverwrite(wanted)) ? nextFreePath(wanted) : wanted;
  try {
    replaceFile(path, sdl);
  } catch (error) {
    complain(`${displayPath(path)} cannot be written: ${reasonOf(error)}.`);
    return false;
  }
  print(`Wrote ${printable(displayPath(path))}`);
  return true;
}

async function mayOverwrite(path: string): Promise<boolean> {
  const { ask } = await import("./ask");
  const question = `${printable(displayPath(path))} exists. Overwrite it? No keeps both. [y/N] `;
  for (;;) {
    const answer = await ask(question);
    if (answer === undefined) throw new Failure(`Cancelled. ${displayPath(path)} is as it was.`);
    if (/^\s*(y|yes|n|no|)\s*$/i.test(answer)) return /y/i.test(answer);
  }
}
