// The markup of the diagram's page. Nothing of the user's is in it: the picture arrives as a message.
import { randomUUID } from "node:crypto";
import { coloursOf, DARK, LIGHT, type Palette, SHAPES } from "../../../server/src/features/diagram/style";

const SURFACES = {
  background: "var(--vscode-editor-background)",
  card: "var(--vscode-editorWidget-background)",
  text: "var(--vscode-editor-foreground)",
  muted: "var(--vscode-descriptionForeground)",
} satisfies Partial<Palette>;

/** Surfaces and text are the theme's. Kinds keep their colours, in the shades that suit its brightness. */
const STYLE = `${SHAPES}
body:is(.vscode-light, .vscode-high-contrast-light) {${coloursOf({ ...LIGHT, ...SURFACES })}}
body:not(.vscode-light, .vscode-high-contrast-light) {${coloursOf({ ...DARK, ...SURFACES })}}`;

export function diagramPage(scriptUrl: string, styleUrl: string): string {
  const nonce = randomUUID();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${policy}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Schema diagram</title>
    <link rel="stylesheet" nonce="${nonce}" href="${styleUrl}" />
    <style nonce="${nonce}">${STYLE}</style>
  </head>
  <body data-vscode-context='{"preventDefaultContextMenuItems": true}'>
    <header>
      <div id="finder">
        <input id="search" role="combobox" aria-controls="matches" aria-expanded="false" aria-autocomplete="list"
          aria-label="Find a type or a field" placeholder="Find a type or a field  ( / )" autocomplete="off" spellcheck="false" />
        <ul id="matches" role="listbox" aria-label="Types and fields" tabindex="-1" hidden></ul>
      </div>
      <div id="focus" hidden>
        <button id="overview" title="Back to the overview (Escape)"><span id="focus-name"></span> &nbsp;✕</button>
        <label>Depth <select id="depth"><option>1</option><option>2</option><option>3</option></select></label>
      </div>
      <span id="summary" role="status">Drawing…</span>
    </header>
    <main id="stage">
      <svg id="canvas" tabindex="0" role="application" aria-label="Schema diagram"><g id="scene"></g></svg>
      <div id="warning" role="status"></div>
      <div id="zoom">
        <button id="zoom-out" aria-label="Zoom out" title="Zoom out (-)">−</button>
        <button id="fit" aria-label="Fit to the panel" title="Fit to the panel (0)"></button>
        <button id="zoom-in" aria-label="Zoom in" title="Zoom in (+)">+</button>
      </div>
    </main>
    <footer id="legend" aria-label="Legend"></footer>
    <script nonce="${nonce}" src="${scriptUrl}"></script>
  </body>
</html>`;
}
