// VS Code colours text, and ends its own start, when the browser is idle. On a busy machine that is seconds late.
// The page's scripts are text here, because tsx would add calls to helpers that the page lacks.
import type { Page } from "playwright-core";

const TRACK = `{
  const { requestIdleCallback: request, cancelIdleCallback: cancel } = window;
  const pending = new Set();
  window.requestIdleCallback = (work, options) => {
    const id = request((deadline) => {
      pending.delete(id);
      work(deadline);
    }, options);
    pending.add(id);
    return id;
  };
  window.cancelIdleCallback = (id) => {
    pending.delete(id);
    cancel(id);
  };
  window.untilIdle = async () => {
    do await new Promise((resolve) => request(resolve));
    while (pending.size > 0);
  };
}`;

/** Call it before the page loads. */
export async function trackIdleWork(page: Page): Promise<void> {
  await page.addInitScript(TRACK);
}

/** Until then a command can do nothing, without a word: there is no log to show, for one. */
export async function untilStarted(page: Page): Promise<void> {
  // The mark of the last of its four phases.
  await page.waitForFunction('performance.getEntriesByName("code/didCreateWorkbenchContributions/4").length > 0');
}

/** Waits until the page has done all that it put off for an idle moment. */
export async function untilIdle(page: Page): Promise<void> {
  await page.evaluate("untilIdle()");
}
