// What has come of a run so far, as the text that the user sees: JSON, below a few lines of comment.
import { counted, wrap } from "../../rules/kit/messages/wording";

const MAX_WIDTH = 55;
const MAX_EVENTS = 200;
const MAX_KEPT_LENGTH = 2 ** 20;

/** The newest events of a subscription, which may go on for days. */
export class Events {
  count = 0;
  private readonly kept: { title: string; json: string }[] = [];
  private length = 0;

  add(json: string, elapsedMs: number): void {
    this.kept.push({ title: `Event ${++this.count}, after ${spellTime(elapsedMs)}`, json });
    this.length += json.length;
    while (this.kept.length > MAX_EVENTS || (this.length > MAX_KEPT_LENGTH && this.kept.length > 1)) {
      this.length -= this.kept.shift()?.json.length ?? 0;
    }
  }

  /** The oldest is first. */
  get bodies(): unknown[] {
    return this.kept.map(({ json }) => JSON.parse(json) as unknown);
  }

  get summary(): string {
    const events = counted(this.count, "event");
    return this.kept.length < this.count ? `${events}, of which the last ${this.kept.length} are kept` : events;
  }

  /** The newest is first, so that it is in sight with no scrolling. */
  get text(): string {
    const entries = this.kept
      .toReversed()
      .map(({ title, json }) => `// ${title}\n${json}`)
      .map((entry) => `  ${entry.replaceAll("\n", "\n  ")}`);
    return entries.length > 0 ? `[\n${entries.join(",\n")}\n]` : "";
  }
}

export function transcriptOf(remarks: string[], json: string): string {
  const comments = remarks.map((remark) => `// ${remark.replace(/[\p{Cc}\u2028\u2029]+/gu, " ")}\n`);
  return `${comments.join("")}${json && `${json}\n`}`;
}

/** An answer has half of the editor, and a message that runs off its edge hides what to do. */
export function wrapped(message: string): string[] {
  return wrap(message, MAX_WIDTH);
}

export function spellTime(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
