// Preloaded into a measured process, to report its memory: the peak as it exits, and the present whenever it is asked.
const { writeSync } = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");

if (process.send) {
  process.on("message", async () => {
    // V8 compacts over two collections, and gives the freed pages back on another thread.
    for (let count = 0; count < 3; count++) {
      globalThis.gc();
      await sleep(300);
    }
    process.send(process.memoryUsage());
  });
} else {
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
}
