import { basename } from "node:path";
import type { Span } from "../syntax/summary";
import { decode, type Encoding, PLAIN_UTF8 } from "./encoding";
import { type FileSystem, reasonOf } from "./disk/fileSystem";
import { Lines } from "./lines";

export const MAX_FILE_MEGABYTES = 8;

export interface Refusal {
  code: "LIMIT" | "UNREADABLE";
  message: string;
}

export interface Content {
  text: string;
  encoding: Encoding;
  refusal?: Refusal;
  /** A rough reading of a file that was refused for its encoding. */
  glimpse?: string;
}

/** Any file that a diagnostic can point into. A refused one has no text. */
export class TextFile {
  private lineIndex: Lines | undefined;

  constructor(
    readonly path: string,
    protected content: Content,
  ) {}

  get text(): string {
    return this.content.text;
  }

  get encoding(): Encoding {
    return this.content.encoding;
  }

  get refusal(): Refusal | undefined {
    return this.content.refusal;
  }

  get lines(): Lines {
    return (this.lineIndex ??= new Lines(this.text));
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  protected replaceContent(content: Content): void {
    this.content = content;
    this.lineIndex = undefined;
  }
}

export interface Place<File extends TextFile = TextFile> {
  file: File;
  span: Span;
}

/** An empty place, for what is about a whole file or a point in it. */
export function pointIn(file: TextFile, offset = 0): Place {
  return { file, span: { start: offset, end: offset } };
}

export function readContent(fileSystem: FileSystem, path: string): Content {
  if (isTooLarge(fileSystem.stat(path)?.size ?? 0)) return tooLarge();
  try {
    const { text, encoding, refusal } = decode(fileSystem.readFile(path));
    return refusal === undefined ? { text, encoding } : { ...refused("UNREADABLE", refusal), glimpse: text };
  } catch (error) {
    return refused("UNREADABLE", `This file cannot be read: ${reasonOf(error)}.`);
  }
}

/** Text that an editor holds, or that is not from a file at all. */
export function contentOf(text: string, encoding: Encoding = PLAIN_UTF8): Content {
  return isTooLarge(text.length) ? tooLarge() : { text, encoding };
}

export function refused(code: Refusal["code"], message: string): Content {
  return { text: "", encoding: PLAIN_UTF8, refusal: { code, message } };
}

export function isTooLarge(size: number): boolean {
  return size > MAX_FILE_MEGABYTES * 2 ** 20;
}

function tooLarge(): Content {
  return refused("LIMIT", `This file is over the limit of ${MAX_FILE_MEGABYTES} MiB, and is not checked. Split it.`);
}

/** As in `service.bal:12`, for messages. */
export function spellPlace({ file, span }: Place): string {
  return `${basename(file.path)}:${file.lines.positionAt(span.start).line + 1}`;
}
