import { join } from "node:path";
import { VsCode } from "./vscode";
import { ROOT } from "./workspace";

const OPTIONS = { folder: join(ROOT, "examples"), viewport: { width: 1400, height: 800 } };

let launched: Promise<VsCode> | undefined;

/** One VS Code on the examples, for all the tests that save nothing. Each finds it with nothing open. */
export async function sharedVsCode(): Promise<VsCode> {
  const vscode = await (launched ??= VsCode.launch(OPTIONS));
  await vscode.reset();
  if (await vscode.page.locator(".part.sidebar").isVisible()) await vscode.runCommand("View: Close Primary Side Bar");
  return vscode;
}

after(async () => (await launched)?.close());

afterEach(async function () {
  if (this.currentTest.state === "failed") await (await launched)?.screenshot(`failed ${this.currentTest.title}`);
});
