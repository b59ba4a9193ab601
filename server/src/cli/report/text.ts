import { paintFor } from "../colour";
import { print } from "../terminal";
import { type Reporter, summaryOf, summaryOfOperations } from "./reporter";

/** Working a fix out can take a while, and one is enough to know. */
const MAX_FIXES_TRIED = 100;

export function createReporter({ isFixing }: { isFixing: boolean }): Reporter {
  let triesLeft = isFixing ? 0 : MAX_FIXES_TRIED;
  let isFixable = false;
  const codes = new Set<string>();
  return {
    async add(diagnostic) {
      // Measuring text for code frames takes long to load, and a clean check needs none.
      const { describe } = await import("./describe");
      print(`${describe(diagnostic, "stdout")}\n`);
      codes.add(diagnostic.code);
      if (isFixable || diagnostic.code === "STALE_SCHEMA" || !diagnostic.fixes || triesLeft-- <= 0) return;
      isFixable = (await import("../../features/quickFixes")).isSafelyFixable(diagnostic);
    },
    finish(totals) {
      const [code] = codes;
      const subject = codes.size === 1 ? "this code" : "a code";
      if (code) print(paintFor("stdout")("dim", `To read about ${subject}, run \`balgql explain ${code}\`.`));
      const style = totals.error > 0 ? "red" : totals.warning > 0 ? "yellow" : "green";
      const hint = isFixable ? " `--fix` can correct one or more." : "";
      print(paintFor("stdout")(style, summaryOf(totals)) + hint);
      for (const line of summaryOfOperations(totals)) print(line);
    },
  };
}
