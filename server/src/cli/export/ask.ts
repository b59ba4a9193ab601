import { createInterface } from "node:readline";
import { write } from "../terminal";

let lines: AsyncIterator<string, undefined> | undefined;

/** Nothing at the end of input. One reader serves every question, so that answers typed ahead are not lost. */
export async function ask(question: string): Promise<string | undefined> {
  write("stderr", question);
  lines ??= createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  process.stdin.ref();
  const { value } = await lines.next();
  process.stdin.unref();
  if (value === undefined) write("stderr", "\n");
  return value;
}
