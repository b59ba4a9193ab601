// As much Markdown as the manual's explanations use, for a terminal.
import { resolve } from "node:path";
import { wrap } from "../../rules/kit/messages/wording";
import type { Paint } from "../colour";

interface Setting {
  /** What the page's links are relative to. */
  folder: string;
  width: number;
  paint: Paint;
}

const BLOCK = /^```(?<language>\w*)\n(?<code>[^]*?)\n```|^(?:.+\n?)+/gm;
const CODE_OR_MARKUP = /`[^`]*`|\[(?<label>[^\]]*)\]\((?<target>[^)]+)\)|\*\*/g;

/** A link to another page of the manual becomes a numbered note with that page's path. */
export function forTerminal(markdown: string, { folder, width, paint }: Setting): string {
  const notes: string[] = [];
  const plain = (text: string): string =>
    text.replace(CODE_OR_MARKUP, (match, label: string | undefined, target: string | undefined) => {
      if (label === undefined || target === undefined) return match === "**" ? "" : match;
      if (target === `${label.replaceAll("`", "")}.md`) return label;
      return `${label} [${notes.push(/^\w+:/.test(target) ? target : resolve(folder, target))}]`;
    });
  const blocks = [...markdown.matchAll(BLOCK)].map(({ 0: block, groups }) => {
    if (groups?.code !== undefined) return example(groups.code, groups.language === "diff", paint);
    const text = plain(block.trimEnd());
    if (text.startsWith("#")) return paint("bold", text.replace(/^#+ /, ""));
    return text.startsWith("|") ? text : wrap(text, width).join("\n");
  });
  const footer = notes.map((path, index) => paint("dim", `[${index + 1}] ${path}`)).join("\n");
  return [...blocks, footer].filter(Boolean).join("\n\n");
}

function example(code: string, isDiff: boolean, paint: Paint): string {
  const painted = (line: string): string =>
    isDiff && /^[-+]/.test(line) ? paint(line.startsWith("-") ? "red" : "green", line) : line;
  return code.replace(/.+/g, (line) => `    ${painted(line)}`);
}
