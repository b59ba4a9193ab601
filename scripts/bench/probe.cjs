// Preloaded into a measured process, to report its memory: the peak as it exits, and the present whenever it is asked.
const { writeSync } = require("node:fs");

if (process.send) {
  process.on("message", () => {
    globalThis.gc();
    process.send(process.memoryUsage());
  });
} else {
  process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
}
