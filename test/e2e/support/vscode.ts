import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { FrameLocator, Locator, Page } from "playwright-core";
import { copyOf } from "../../support/folders";
import { launchBrowser } from "./browser";
import { packagedExtension, startCodeServer } from "./code-server";
import { eventually, PATIENCE_MS } from "./eventually";
import { trackIdleWork, untilIdle, untilStarted } from "./idle";
import { EXAMPLE } from "./workspace";

const THEMES = { dark: "Default Dark Modern", light: "Default Light Modern", contrast: "Default High Contrast" };

/** Whatever would cover or move the code is off. What acts on typing is as users have it. */
const SETTINGS = {
  "chat.commandCenter.enabled": false,
  "editor.cursorBlinking": "solid",
  // Colouring is then the page's idle work, which can be waited for, and not a worker's.
  "editor.experimental.asyncTokenization": false,
  "editor.fontFamily": "DejaVu Sans Mono, monospace",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "files.refactoring.autoSave": false,
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "workbench.editor.enablePreview": false,
  "workbench.editor.restoreViewState": false,
  // A tooltip opens wherever the mouse was left, and then takes the clicks that are meant for what it covers.
  "workbench.hover.delay": 3_600_000,
  "workbench.quickOpen.closeOnFocusLost": false,
  "workbench.reduceMotion": "on",
  "workbench.startupEditor": "none",
};

/** How long one try may take, for an action that is tried again when VS Code was not yet ready for it. */
const ONE_TRY = { timeout: 5000 };

const PACE = { delay: 30 };

/** Keys at which VS Code indents or closes a pair, but only if it has coloured every line above. */
const NEEDS_COLOURING = /[\n{}[(|"`]/;

interface LaunchOptions {
  /** The folder whose copy is opened; by default, the example. */
  folder?: string;
  /** Files to add to that copy, by relative path. */
  files?: Record<string, string>;
  settings?: Record<string, unknown>;
  /** By default, the one that `BALGQL_THEME` names, or dark. */
  theme?: keyof typeof THEMES;
  /** False opens the folder in Restricted Mode. */
  isTrusted?: boolean;
  /** The `.vsix` files to install; by default, ours. */
  extensions?: string[];
  viewport?: { width: number; height: number };
  /** Device pixels to a CSS pixel: 2 gives sharp screenshots. */
  scale?: number;
}

export interface Problem {
  severity: string;
  message: string;
  code: string;
  line: number;
  column: number;
}

/** Real VS Code in a browser, used as a person would: through keys, the mouse and what is on the screen. */
export class VsCode {
  private constructor(
    readonly page: Page,
    /** The copy that is open. */
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {}

  static async launch(options: LaunchOptions = {}): Promise<VsCode> {
    const {
      theme = process.env.BALGQL_THEME ?? "dark",
      isTrusted = true,
      viewport = { width: 1280, height: 800 },
      scale = 1,
    } = options;
    const folder = copyOf(options.folder ?? EXAMPLE, options.files);
    const settings = { ...SETTINGS, "workbench.colorTheme": THEMES[theme], ...options.settings };
    const server = await startCodeServer(options.extensions ?? [await packagedExtension()], settings, isTrusted);
    let browser;
    const close = async () => {
      await Promise.all([browser?.close(), server.stop()]);
    };
    try {
      browser = await launchBrowser();
      const page = await browser.newPage({ viewport, deviceScaleFactor: scale });
      page.setDefaultTimeout(PATIENCE_MS);
      await trackIdleWork(page);
      await page.goto(`${server.address}/?folder=${encodeURIComponent(folder)}`);
      const explorer = page.locator(".explorer-folders-view");
      await (readdirSync(folder).length > 0 ? explorer.getByRole("treeitem").first() : explorer).waitFor();
      await untilStarted(page);
      return new VsCode(page, folder, close);
    } catch (error) {
      await close();
      throw error;
    }
  }

  /** The text editor of the active group. */
  get editor(): Locator {
    return this.page.locator(".editor-group-container.active .editor-instance .monaco-editor").first();
  }

  /** The editor of a schema preview, in whichever group. */
  get preview(): Locator {
    return this.page.locator('.editor-instance .monaco-editor[data-uri^="ballerina-graphql:"]');
  }

  /** Waits until the keyboard is in the editor of a file with this name. */
  async waitForFile(name: string): Promise<void> {
    await this.page.locator(`.monaco-editor.focused[data-uri*="/${name}"]`).waitFor();
  }

  /** Closes every editor, panel and notification, and drops what is unsaved. */
  async reset(): Promise<void> {
    await this.page.mouse.move(0, 0);
    await this.press("Escape");
    const tabs = this.page.locator(".tabs-container .tab");
    for (let open; (open = await tabs.count()) > 0;) {
      await tabs.last().click();
      await this.runCommand("View: Revert and Close Editor");
      await eventually(async () => assert.ok((await tabs.count()) < open));
    }
    if (await this.page.locator(".part.panel").isVisible()) await this.press("Control+J");
    if (await this.page.locator(".notification-toast").count()) {
      await this.runCommand("Notifications: Clear All Notifications");
    }
  }

  /** Opens a file, by its path from the folder, and leaves the keyboard in it. */
  async openFile(path: string): Promise<void> {
    const file = join(this.folder, path);
    await eventually(async () => {
      await this.quickOpen(file);
      await this.quickPickRows
        .filter({ hasText: path.split("/").at(-1) })
        .first()
        .click(ONE_TRY);
      await this.page.locator(`.monaco-editor.focused[data-uri$="${encodeURI(file)}"]`).waitFor(ONE_TRY);
    });
  }

  /** Makes an empty file in the folder, and leaves the keyboard in it. */
  async createFile(name: string): Promise<void> {
    await this.runCommand("File: New File");
    await this.page.locator(".explorer-folders-view input").fill(name);
    await this.press("Enter");
    await this.waitForFile(name);
  }

  /** Opens a Ballerina buffer that has no file. */
  async openUntitled(text: string): Promise<void> {
    const focused = this.page.locator('.monaco-editor.focused[data-uri^="untitled:"]');
    await this.runCommand("File: New Untitled Text File");
    await focused.waitFor();
    await this.runCommand("Change Language Mode");
    await this.page.getByPlaceholder("Select Language Mode").fill("ballerina");
    await this.pick("(ballerina)");
    await focused.waitFor();
    // Pasted, since text that is typed in one burst races with auto-closing.
    await this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      document.activeElement.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
  }

  /** Moves the cursor. Lines and columns start at 1. */
  async goTo(line: number, column = 1): Promise<void> {
    await eventually(async () => {
      await this.quickOpen(`:${line}:${column}`);
      await this.quickPickRows.filter({ hasText: `Go to line ${line}` }).click(ONE_TRY);
      await this.page.locator(".monaco-editor.focused").waitFor(ONE_TRY);
    });
  }

  /** Puts the cursor before `word`, in the open file at `path` as it is on disk. */
  async goToText(path: string, word: string, within = word): Promise<void> {
    const { line, column } = this.positionOf(path, word, within);
    await this.goTo(line, column);
  }

  /** Opens a file and puts `text` over `word` in one edit, so that no problem of a half-typed text is met. */
  async replace(path: string, word: string, text: string, within = word): Promise<void> {
    await this.openFile(path);
    await this.goToText(path, word, within);
    for (let count = 0; count < word.length; count++) await this.press("Shift+ArrowRight");
    await this.page.keyboard.insertText(text);
  }

  /** Where a word starts in a file on disk. */
  positionOf(path: string, word: string, within = word): { line: number; column: number } {
    const text = this.read(path);
    assert.ok(text.includes(within) && within.includes(word), `${path} does not hold "${word}" in "${within}"`);
    const lines = text.slice(0, text.indexOf(within) + within.indexOf(word)).split("\n");
    return { line: lines.length, column: lines.at(-1).length + 1 };
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), "utf8");
  }

  /** Waits until the keyboard is in that file, with `word` selected or the cursor before it. */
  async waitForCursorAt(path: string, word: string, within = word): Promise<void> {
    const { line, column } = this.positionOf(path, word, within);
    await this.waitForFile(basename(path));
    await eventually(async () => {
      const cursor = await this.cursor();
      assert.ok(cursor.line === line && [column, column + word.length].includes(cursor.column), JSON.stringify(cursor));
    });
  }

  async waitForText(pattern: RegExp, editor = this.editor): Promise<void> {
    await eventually(async () => assert.match(await this.visibleText(editor), pattern));
  }

  async cursor(): Promise<{ line: number; column: number }> {
    const [line, column] = (await this.page.locator('[id="status.editor.selection"]').innerText()).match(/\d+/g);
    return { line: Number(line), column: Number(column) };
  }

  /** Key by key, at the pace of a quick typist. A line end is Enter, and a tab is Tab. */
  async type(text: string): Promise<void> {
    for (const key of text) {
      if (NEEDS_COLOURING.test(key)) await untilIdle(this.page);
      if (key === "\t") await this.page.keyboard.press("Tab", PACE);
      else await this.page.keyboard.type(key, PACE);
    }
  }

  /** The labels on screen in the list of completions, top to bottom. None if it is closed. */
  async suggestions(): Promise<string[]> {
    return this.page
      .locator(".suggest-widget.visible .monaco-list-row:visible")
      .evaluateAll((rows) =>
        rows.sort((a, b) => a.offsetTop - b.offsetTop).map((row) => row.querySelector(".label-name").textContent),
      );
  }

  /** Waits until the list of completions starts with these. */
  async waitForSuggestions(...labels: string[]): Promise<void> {
    await eventually(async () => assert.deepEqual((await this.suggestions()).slice(0, labels.length), labels));
  }

  async press(key: string): Promise<void> {
    await this.page.keyboard.press(key);
  }

  /** The lines that are on screen, top to bottom. */
  async visibleText(editor = this.editor): Promise<string> {
    // The editor reuses line elements, so their order means nothing; and replaces them, so they are found in the page.
    const lines = await editor
      .locator(".view-lines")
      .evaluateAll((views) =>
        views.flatMap((view) =>
          [...view.children].sort((a, b) => a.offsetTop - b.offsetTop).map((line) => line.textContent),
        ),
      );
    return withPlainSpaces(lines.join("\n"));
  }

  /** Runs a command from the palette, by its whole title. It waits for an extension to offer it. */
  async runCommand(title: string): Promise<void> {
    // The palette highlights the title inside longer ones too, and puts the last one used first.
    const whole = new RegExp(`^${title.replace(/\W/g, "\\$&")}(\\.{3}|…)?$`);
    const label = this.page.locator(".label-name", { hasText: whole });
    const row = this.quickPickRows.filter({ has: label }).first();
    await eventually(async () => {
      await this.quickOpen(`>${title}`);
      await row.waitFor(ONE_TRY);
    });
    // A click that runs out of time may still have landed, so it is made only once.
    await row.click();
  }

  /** The titles that the palette offers for a search. */
  async commandsOffered(search: string): Promise<string[]> {
    await this.quickOpen(`>${search}`);
    await this.quickPickRows.filter({ hasText: search }).first().waitFor(ONE_TRY);
    const titles = await this.quickPickRows.locator(".quick-input-list-label .label-name").allInnerTexts();
    await this.press("Escape");
    return titles.filter((title) => title.startsWith(search));
  }

  get quickPickRows(): Locator {
    return this.page.locator(".quick-input-list .monaco-list-row:visible");
  }

  async pick(row: string | RegExp): Promise<void> {
    await this.quickPickRows.filter({ hasText: row }).first().click();
  }

  /** Waits until the status bar shows these counts. */
  async waitForProblems({ errors = 0, warnings = 0 }): Promise<void> {
    await eventually(async () => {
      const label = await this.page.locator('[id="status.problems"]').getAttribute("aria-label");
      const count = (kind) => Number(new RegExp(`${kind}: (\\d+)`).exec(label)?.[1] ?? 0);
      assert.deepEqual({ errors: count("Errors"), warnings: count("Warnings") }, { errors, warnings });
    });
  }

  /** The rows of the Problems panel, once it has some. Opening it takes the keyboard from the editor. */
  async problems(): Promise<Problem[]> {
    const panel = this.page.locator(".markers-panel");
    const problemRows = panel.locator('.monaco-list-row[aria-level="2"]');
    if (!(await panel.isVisible())) await this.runCommand("Problems: Focus on Problems View");
    await problemRows.first().waitFor();
    return problemRows.evaluateAll((rows) =>
      rows
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((row) => {
          const [line, column] = row.querySelector(".marker-line").textContent.match(/\d+/g).map(Number);
          return {
            severity: /codicon-(\w+)/.exec(row.querySelector(".marker-icon .codicon").className)[1],
            message: [...row.querySelectorAll(".marker-message")].map((part) => part.textContent).join("\n"),
            code: row.querySelector(".marker-code")?.textContent ?? "",
            line,
            column,
          };
        }),
    );
  }

  /** Points at `word` until the hover says this. `within` is text around it, to tell it from others on screen. */
  async hover(word: string, within = word, expected = /./): Promise<void> {
    const hover = this.page.locator(".monaco-editor .monaco-hover:visible").first();
    await this.pointAt(word, within, async (x, y) => {
      await this.page.mouse.move(0, 0);
      await hover.waitFor({ state: "hidden", ...ONE_TRY });
      await this.page.mouse.move(x, y, { steps: 3 });
      await eventually(async () => {
        const text = withPlainSpaces(await hover.innerText(ONE_TRY)).trim();
        assert.doesNotMatch(text, /Loading\.\.\./);
        assert.match(text, expected);
      }, ONE_TRY.timeout);
    });
  }

  /** Puts the cursor in the middle of a word that is on screen. */
  async click(word: string, within = word): Promise<void> {
    await this.pointAt(word, within, (x, y) => this.page.mouse.click(x, y));
  }

  /** The colour that a word on screen has now, as `rgb(…)`. */
  async colourOf(word: string, within = word): Promise<string> {
    return (await this.find(word, within)).colour;
  }

  /** Lenses come some time after the text, and move it. */
  async waitForLenses(): Promise<void> {
    await this.editor.locator(".codelens-decoration a").first().waitFor();
  }

  async clickCodeLens(title: string | RegExp): Promise<void> {
    await this.editor.locator(".codelens-decoration a").filter({ hasText: title }).first().click();
  }

  /** Opens the menu of fixes at the cursor, and gives the row of one. */
  async quickFix(title: string | RegExp): Promise<Locator> {
    const row = this.page.locator(".action-widget .monaco-list-row").filter({ hasText: title }).first();
    await eventually(async () => {
      await this.press("Escape");
      await this.press("Control+.");
      await row.waitFor(ONE_TRY);
    });
    return row;
  }

  /** Waits for a notification, and gives its whole message. */
  async notification(text: string | RegExp): Promise<string> {
    return this.page.locator(".notification-list-item-message").filter({ hasText: text }).first().innerText();
  }

  /** Clicks a button of a notification or of a modal dialog. */
  async clickButton(name: string): Promise<void> {
    const prompts = this.page.locator(".notification-list-item, .monaco-dialog-box");
    await prompts.getByRole("button", { name, exact: true }).first().click();
  }

  /** The document inside the open webview. */
  get webview(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  /** Saves `<name>.png` in the folder that `BALGQL_SCREENSHOTS` names, if it names one. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.BALGQL_SCREENSHOTS;
    if (folder) await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }

  private async quickOpen(text: string): Promise<void> {
    const input = this.page.locator(".quick-input-box input");
    // An open palette keeps the commands that it opened with.
    if (await input.isVisible()) await input.press("Escape", ONE_TRY);
    await this.press("F1");
    await input.fill(text, ONE_TRY);
  }

  /** It is done again if the word has moved meanwhile, as it does when a lens appears above it. */
  private async pointAt(word: string, within: string, act: (x: number, y: number) => Promise<void>): Promise<void> {
    await eventually(async () => {
      const { x, y } = await this.find(word, within);
      await act(x, y);
      const now = await this.find(word, within);
      assert.deepEqual([now.x, now.y], [x, y], `"${word}" has moved`);
    });
  }

  private async find(word: string, within: string): Promise<{ x: number; y: number; colour: string }> {
    assert.ok(within.includes(word), `"${within}" does not hold "${word}"`);
    const found = await this.editor.locator(".view-lines > .view-line").evaluateAll(
      (lines, { context, offsetInContext }) => {
        for (const line of lines.sort((a, b) => a.offsetTop - b.offsetTop)) {
          const start = line.textContent.replaceAll("\u00a0", " ").indexOf(context);
          if (start < 0) continue;
          let offset = start + offsetInContext;
          const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
          while (offset >= texts.nextNode().length) offset -= texts.currentNode.length;
          const character = new Range();
          character.setStart(texts.currentNode, offset);
          character.setEnd(texts.currentNode, offset + 1);
          const { x, y, width, height } = character.getBoundingClientRect();
          return {
            x: x + width / 2,
            y: y + height / 2,
            colour: getComputedStyle(texts.currentNode.parentElement).color,
          };
        }
      },
      { context: within, offsetInContext: within.indexOf(word) + Math.floor(word.length / 2) },
    );
    assert.ok(found, `"${within}" is not on screen`);
    return found;
  }
}

/** The editor draws spaces as no-break spaces. */
function withPlainSpaces(text: string): string {
  return text.replaceAll("\u00a0", " ");
}
