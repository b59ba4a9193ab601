// Takes the pictures in docs/images from real VS Code. Usage: npm run screenshots [-- name…]
import { join } from "node:path";
import { untilIdle } from "../test/e2e/support/idle";
import { VsCode } from "../test/e2e/support/vscode";
import { ROOT } from "../test/e2e/support/workspace";
import { temporaryFolder, writeFiles } from "../test/support/folders";
import { closeServers, serviceOn, startLibrary } from "../test/support/libraryServer";

const SERVICE = "library/service.bal";
const CLIENT = "library-client/main.bal";
const TITLE_BAR_HEIGHT = 35;

const REVIEWS = `import ballerina/graphql;

type Review record {|
    int stars;
    string comment;
|};

service /reviews on new graphql:Listener(9091) {
    private final Review[] reviews = [];

    resource function get reviews() returns Review[] => self.reviews;

    remote function addReview(Review review) returns int {
        self.reviews.push(review);
        return self.reviews.length();
    }
}
`;

const SHELF = `query Shelf {
  items(first: 2) {
    title
    ... on Book {
      authors
    }
    ... on Film {
      minutes
    }
  }
}
`;

const SETTINGS = {
  "breadcrumbs.enabled": false,
  "editor.folding": false,
  "editor.glyphMargin": false,
  "editor.fontSize": 13,
  "editor.lineHeight": 20,
  "editor.occurrencesHighlight": "off",
  "editor.scrollbar.horizontal": "hidden",
  "editor.scrollbar.vertical": "hidden",
  "editor.overviewRulerBorder": false,
  "editor.hideCursorInOverviewRuler": true,
  "editor.selectionHighlight": false,
  "workbench.activityBar.location": "hidden",
  "workbench.statusBar.visible": false,
};

interface Scene {
  width: number;
  height: number;
  arrange(vscode: VsCode): Promise<void>;
}

const SCENES: Record<string, Scene> = {
  overview: {
    width: 1280,
    height: 550,
    async arrange(vscode) {
      await vscode.openFile(SERVICE);
      await vscode.runCommand("Ballerina GraphQL: Show Schema");
      await vscode.waitForText(/type Query/, vscode.preview);
      await dragDividerTo(vscode, 830);
      await vscode.press("Control+2");
      await scrollToTop(vscode, 10);
      await vscode.press("Control+1");
      await scrollToTop(vscode, 10);
      await vscode.waitForLenses();
      await vscode.hover("item", "get item(");
    },
  },
  diagram: {
    width: 1240,
    height: 640,
    async arrange(vscode) {
      await vscode.runCommand("Ballerina GraphQL: Show Schema Diagram");
      await vscode.webview.locator('[data-coordinate="Query"]').waitFor();
    },
  },
  operations: {
    width: 1000,
    height: 315,
    async arrange(vscode) {
      await vscode.replace(CLIENT, "minutes", "minuets", "{ minutes }");
      await scrollToTop(vscode, vscode.positionOf(CLIENT, "function itemsOnShelf").line);
      await vscode.editor.locator(".squiggly-warning").waitFor();
      await vscode.hover("minuets");
      await vscode.page.locator(".monaco-hover").getByText("Quick Fix...").waitFor();
    },
  },
  reuse: {
    width: 1000,
    height: 420,
    async arrange(vscode) {
      writeFiles(vscode.folder, { "reviews.bal": REVIEWS });
      await vscode.openFile("reviews.bal");
      await vscode.editor.locator(".squiggly-error").waitFor();
      await vscode.waitForLenses();
      await vscode.hover("Review", "Review review");
      await vscode.page.locator(".monaco-hover").getByText("Quick Fix...").waitFor();
    },
  },
  run: {
    width: 1100,
    height: 420,
    async arrange(vscode) {
      const { port } = await startLibrary();
      writeFiles(vscode.folder, { [SERVICE]: serviceOn(port), "library/shelf.graphql": SHELF });
      await vscode.openFile("library/shelf.graphql");
      await vscode.clickCodeLens("Run");
      const answer = vscode.page.locator('.editor-instance .monaco-editor[data-uri^="ballerina-graphql-answer:"]');
      await vscode.waitForText(/200 OK/, answer);
      await answer.getByText(/Run\sAgain/).waitFor();
      await dragDividerTo(vscode, 440);
      await vscode.page.mouse.move(0, 0);
    },
  },
};

async function scrollToTop(vscode: VsCode, line: number): Promise<void> {
  await vscode.goTo(1);
  for (let count = 1; count < line; count++) await vscode.press("Control+ArrowDown");
}

async function dragDividerTo({ page }: VsCode, x: number): Promise<void> {
  await page.locator(".part.editor .monaco-sash.vertical:visible").first().hover();
  await page.mouse.down();
  await page.mouse.move(x, 200);
  await page.mouse.up();
}

async function main(names: string[]): Promise<void> {
  // Run keeps its files there.
  process.env.XDG_STATE_HOME = temporaryFolder();
  const vscode = await VsCode.launch({ folder: join(ROOT, "examples"), settings: SETTINGS, scale: 1.5 });
  try {
    await vscode.runCommand("View: Close Primary Side Bar");
    for (const name of names) {
      const { width, height, arrange } = SCENES[name];
      await vscode.page.setViewportSize({ width, height: height + TITLE_BAR_HEIGHT });
      await vscode.reset();
      await arrange(vscode);
      await untilIdle(vscode.page);
      const clip = { x: 0, y: TITLE_BAR_HEIGHT, width, height };
      await vscode.page.screenshot({ path: join(ROOT, `docs/images/${name}.png`), clip, animations: "disabled" });
    }
  } finally {
    await Promise.all([vscode.close(), closeServers()]);
  }
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES));
