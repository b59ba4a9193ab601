// Decides when to compare what was read with the disk. No watcher is needed, so it works on any file system.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Disk } from "../project/disk/disk";

/** In calls of `stat`: about a third of a millisecond on a local disk. */
const CHEAP_COST = 90;
/** A network drive can make even that many calls slow. */
const CHEAP_MS = 10;
const SLICE_MS = 2;
const SHORTEST_REST_MS = 500;
/** Rests are this many times as long as looks, which keeps an idle process below 1% of a core. */
const REST_FACTOR = 100;
const LONGEST_REST_MS = 10_000;
/** A checkout changes many files, and writes each in several steps. */
const GATHERING_MS = 40;

export class DiskMonitor {
  private timer: NodeJS.Timeout | undefined;
  /** Set while it looks by itself. */
  private onFault: ((error: unknown) => void) | undefined;
  private isChangeExpected = false;
  /** How long the last two looks took. One alone may have been held up by something else. */
  private times = [0, 0];

  /** `onChange` is called after a look that found a change, when the project has already taken it in. */
  constructor(
    private readonly disk: Disk,
    private readonly onChange: () => void,
  ) {}

  /** From now on it also looks by itself. Its timer does not keep the process alive. */
  start(onFault: (error: unknown) => void): void {
    this.onFault = onFault;
    this.rest();
  }

  stop(): void {
    this.onFault = undefined;
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Before anything that has to be right, such as an export. */
  look(): void {
    const start = performance.now();
    this.isChangeExpected = false;
    const hasChanged = this.disk.refresh();
    this.finish(performance.now() - start, hasChanged);
  }

  /** Before work that is done at each key. In a large project the look is left to the timer. */
  lookIfCheap(): void {
    if (this.isChangeExpected || (this.lookMs <= CHEAP_MS && this.disk.costsAtMost(CHEAP_COST))) this.look();
  }

  /** For when a watcher has seen something. */
  expectChange(): void {
    if (this.isChangeExpected) return;
    this.isChangeExpected = true;
    this.schedule(GATHERING_MS, () => this.look());
  }

  private get lookMs(): number {
    return Math.min(...this.times);
  }

  private finish(ms: number, hasChanged: boolean): void {
    this.times = [ms, ...this.times.slice(0, 1)];
    this.rest();
    if (hasChanged) this.onChange();
  }

  private rest(): void {
    const delay = Math.min(Math.max(SHORTEST_REST_MS, REST_FACTOR * this.lookMs), LONGEST_REST_MS);
    this.schedule(delay, () => this.lookInSlices());
  }

  private schedule(delay: number, look: () => unknown): void {
    clearTimeout(this.timer);
    const lookOrComplain = async (): Promise<void> => {
      try {
        await look();
      } catch (error) {
        this.rest();
        this.onFault?.(error);
      }
    };
    if (this.onFault) this.timer = setTimeout(() => void lookOrComplain(), delay).unref();
  }

  /** A key that comes meanwhile waits for one slice at most. It gives way to any later look. */
  private async lookInSlices(): Promise<void> {
    const { timer } = this;
    const steps = this.disk.refreshInSteps();
    let ms = 0;
    while (timer === this.timer) {
      const start = performance.now();
      let step = steps.next();
      while (!step.done && performance.now() - start < SLICE_MS) step = steps.next();
      ms += performance.now() - start;
      if (step.done) this.finish(ms, step.value);
      else await nextTurn();
    }
  }
}
