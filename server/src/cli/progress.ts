import { columnsOf, isTerminal, printable, showStatus } from "./terminal";

/** Work that ends sooner shows nothing. */
const QUIET_MS = 500;
const INTERVAL_MS = 100;

/** One line on a terminal that says how far long work has come. The work is synchronous, so it has to tell us. */
export class Progress {
  private due = Date.now() + QUIET_MS;

  constructor(private readonly total: number) {}

  /** `activity` is asked for only when it is time to draw. */
  update(done: number, activity: () => string): void {
    if (Date.now() < this.due) return;
    const isShown = process.env.TERM !== "dumb" && isTerminal("stderr");
    this.due = isShown ? Date.now() + INTERVAL_MS : Infinity;
    if (!isShown) return;
    // A line that wraps cannot be erased, and outside ASCII a character may take two columns.
    const line = printable(`[${Math.min(done, this.total)}/${this.total}] ${activity()}`);
    const room = (columnsOf("stderr") ?? 80) - 1;
    showStatus(
      Array.from(line)
        .slice(0, /^[ -~]*$/.test(line) ? room : room / 2)
        .join(""),
    );
  }

  end(): void {
    showStatus("");
  }
}
