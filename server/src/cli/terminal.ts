// Standard output and standard error. Results go to the first, complaints to the second.
import { getSystemErrorMap } from "node:util";
import { EXIT } from "./command";

export type Channel = "stdout" | "stderr";

const CLEAR_LINE = "\r\x1b[K";
const watched = new Set<Channel>();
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
  if (hasStatusLine) process.stderr.write(CLEAR_LINE);
  hasStatusLine = false;
  const stream = process[channel];
  if (!watched.has(channel)) stream.on("error", (error: Error) => reportWriteError(channel, error));
  watched.add(channel);
  if (text && !stream.errored) stream.write(text);
}

let hasLostOutput = false;

/** The work goes on, so that a reader who leaves early does not stop files from being written. */
function reportWriteError(channel: Channel, { code, errno = 0, message }: NodeJS.ErrnoException): void {
  if (channel === "stderr" || hasLostOutput) return;
  hasLostOutput = true;
  process.exitCode ??= EXIT.failed;
  const reason = code === "EPIPE" ? "its reader has closed the pipe" : (getSystemErrorMap().get(errno)?.[1] ?? message);
  complain(`The output is cut short: ${reason}.`);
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
