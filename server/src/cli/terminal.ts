// Standard output and standard error. Results go to the first, complaints to the second.
import { fstatSync, writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { EXIT } from "./command";

export type Channel = "stdout" | "stderr";

const CLEAR_LINE = "\r\x1b[K";
const DESCRIPTORS = { stdout: 1, stderr: 2 };
const FULL_PIPE_PAUSE_MS = 2;
const lost = new Set<Channel>();
let hasStatusLine = false;

/** Writes the text and a line end. Whatever came from users must have passed through `printable`. */
export function print(text: string): void {
  write("stdout", `${text}\n`);
}

export function printError(text: string): void {
  write("stderr", `${text}\n`);
}

/** One line about the run itself. The message may hold any text. */
export function complain(message: string): void {
  printError(`balgql: ${printable(message)}`);
}

/** Shows a line on standard error until the next thing is written. */
export function showStatus(text: string): void {
  write("stderr", text);
  hasStatusLine = text !== "";
}

export function write(channel: Channel, text: string): void {
  if (hasStatusLine) send("stderr", CLEAR_LINE);
  hasStatusLine = false;
  send(channel, text);
}

export function isTerminal(channel: Channel): boolean {
  return fstatSync(DESCRIPTORS[channel]).isCharacterDevice() && process[channel].isTTY;
}

/** True once a write has failed, as when the reader of a pipe has left. */
export function isLost(channel: Channel): boolean {
  return lost.has(channel);
}

export function columnsOf(channel: Channel): number | undefined {
  return (isTerminal(channel) && process[channel].columns) || undefined;
}

/** The work goes on after a failure, so that a reader who leaves early does not stop files from being written. */
function send(channel: Channel, text: string): void {
  if (lost.has(channel)) return;
  try {
    // Node's streams take a tenth of a short run to load, and only a Windows console needs them.
    if (process.platform === "win32" && isTerminal(channel)) process[channel].write(text);
    else writeWhole(DESCRIPTORS[channel], Buffer.from(text));
  } catch (error) {
    lost.add(channel);
    if (channel === "stderr") return;
    process.exitCode = EXIT.failed;
    const { code, errno = 0, message } = error as NodeJS.ErrnoException;
    const reason = code === "EPIPE" ? "its reader has closed the pipe" : getSystemErrorMap().get(errno)?.[1];
    complain(`The output is cut short: ${reason ?? message}.`);
  }
}

function writeWhole(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      // The pipe is full, and whoever shares it has made it non-blocking.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE_MS);
    }
  }
}

/** Control characters, marks that make a terminal reorder text, and the `##[` that CI servers obey anywhere in a line. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]|(?<=##(?:vso|teamcity)?)\[/gu;

/** Users' text as one line that cannot move the cursor, change a colour, hide anything or command a CI server. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped).replace(/^(\s*):(?=:)/, `$1${escaped(":")}`);
}

/** As safe as `printable` text, and it reads back unchanged. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(UNPRINTABLE, escaped);
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
