// Text for hovers and documentation, in which whatever comes from the user's code stays literal.

/** Prose is our own Markdown. Anything of the user's in it must have gone through `inlineCode`. */
export type Block = { prose: string } | { language: "graphql" | "ballerina"; code: string };

const MAX_SDL_LINES = 40;

export function render(blocks: Block[], format: "markdown" | "plaintext"): string {
  return blocks
    .map((block) => {
      if ("prose" in block) return block.prose;
      const fence = backticksAround(block.code, 3);
      return format === "markdown" ? `${fence}${block.language}\n${block.code}\n${fence}` : block.code;
    })
    .join("\n\n");
}

/** Markdown that opens with a code block, for a client that shows only plain text. */
export function withoutFences(markdown: string): string {
  return markdown.replace(/^(`{3,})\w*\n([^]*?)\n\1/, "$2");
}

export function inlineCode(text: string): string {
  const ticks = backticksAround(text, 1);
  const padding = ticks.length > 1 ? " " : "";
  return [ticks, text.replace(/\s+/g, " "), ticks].join(padding);
}

/** Its first lines, and a comment that says how many are left out. */
export function shortenedSdl(sdl: string): string {
  const lines = sdl.split("\n");
  const cut = lines.length - MAX_SDL_LINES;
  return cut > 1 ? [...lines.slice(0, MAX_SDL_LINES), `# … ${cut} more lines`].join("\n") : sdl;
}

function backticksAround(text: string, least: number): string {
  let length = least;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}
