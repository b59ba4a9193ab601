import { Buffer, isUtf8 } from "node:buffer";

export interface Encoding {
  charset: "utf-8" | "utf-16le" | "utf-16be";
  hasByteOrderMark: boolean;
}

export const PLAIN_UTF8: Encoding = { charset: "utf-8", hasByteOrderMark: false };

const BYTE_ORDER_MARK = "\uFEFF";

/** A refused file's `text` is only good for telling whether it mentions something in ASCII. */
type Decoded = { text: string; encoding: Encoding; refusal?: string };

export function decode(data: Uint8Array): Decoded {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const refuse = (refusal: string): Decoded => ({
    text: bytes.toString("latin1").replaceAll("\0", ""),
    encoding: PLAIN_UTF8,
    refusal: `${refusal}. Save it as UTF-8.`,
  });
  if (isUtf32(bytes)) return refuse("This file is encoded as UTF-32");

  const charset = charsetOf(bytes);
  if (charset === "utf-8" && !isUtf8(bytes)) {
    return refuse(
      `This file is not UTF-8: line ${firstInvalidLine(bytes)} has bytes of a legacy encoding, such as Windows-1252`,
    );
  }
  if (charset !== "utf-8" && bytes.length % 2 === 1) return refuse("This file is UTF-16, cut off in mid-character");

  const text =
    charset === "utf-8"
      ? bytes.toString("utf8")
      : (charset === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
  const hasByteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: hasByteOrderMark ? text.slice(1) : text, encoding: { charset, hasByteOrderMark } };
}

export function encode(text: string, { charset, hasByteOrderMark }: Encoding): Uint8Array {
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (charset === "utf-8") return Buffer.from(marked, "utf8");
  const bytes = Buffer.from(marked, "utf16le");
  return charset === "utf-16be" ? bytes.swap16() : bytes;
}

/** Source text starts with ASCII, so UTF-16 with no mark shows by the zero half of its first character. */
function charsetOf([first, second]: Buffer): Encoding["charset"] {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

function isUtf32(bytes: Buffer): boolean {
  return bytes.length >= 4 && (bytes.readUInt16LE(0) === 0 || bytes.readUInt16LE(2) === 0);
}

function firstInvalidLine(bytes: Buffer): number {
  let line = 1;
  for (let start = 0, end; (end = bytes.indexOf("\n", start)) >= 0; start = end + 1, line++) {
    if (!isUtf8(bytes.subarray(start, end))) break;
  }
  return line;
}
