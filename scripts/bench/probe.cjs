// Preloaded into a measured process, to report its memory: the peak as it exits, and the present whenever it is asked.
const { writeSync } = require("node:fs");

if (process.send) {
  process.on("message", () => {
    globalThis.gc();
    // V8 gives the freed pages back on another thread.
    setTimeout(() => {
      globalThis.gc();
      process.send(process.memoryUsage());
    }, 500);
  });
} else {
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
}
