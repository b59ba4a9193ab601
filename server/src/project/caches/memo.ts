// Results that are kept until something that they read has changed.

let revision = 0;
let lastReset = 0;
let reads: Input[] | undefined;

/** Grows with every change of meaning. An edit that only moves text leaves it alone. */
export function currentRevision(): number {
  return revision;
}

/** Outdates every result, for changes too rare to track one by one, such as a new file. */
export function outdateEverything(): void {
  lastReset = ++revision;
}

/** Something that a memoised computation can depend on. */
export class Input {
  changedAt = 0;

  read(): void {
    if (reads && reads[reads.length - 1] !== this) reads.push(this);
  }

  change(): void {
    this.changedAt = ++revision;
  }
}

interface Entry<Value> {
  value: Value;
  inputs: readonly Input[];
  verifiedAt: number;
}

const NO_INPUTS: readonly Input[] = [];

/** `compute` must not ask for its own key, at any depth. Results are freed with their keys. */
export function memoise<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const entries = new WeakMap<Key, Entry<Value>>();
  return (key) => {
    let entry = entries.get(key);
    if (!entry || isOutdated(entry)) {
      entry = computeEntry(compute, key);
      entries.set(key, entry);
    }
    entry.verifiedAt = revision;
    if (reads) for (const input of entry.inputs) reads.push(input);
    return entry.value;
  };
}

function isOutdated({ inputs, verifiedAt }: Entry<unknown>): boolean {
  if (verifiedAt === revision) return false;
  return verifiedAt < lastReset || inputs.some((input) => input.changedAt > verifiedAt);
}

function computeEntry<Key, Value>(compute: (key: Key) => Value, key: Key): Entry<Value> {
  const outerReads = reads;
  const inputs: Input[] = (reads = []);
  try {
    const value = compute(key);
    // A copy has no spare room, and there is an entry for every declaration.
    return { value, inputs: inputs.length > 0 ? inputs.slice() : NO_INPUTS, verifiedAt: revision };
  } finally {
    reads = outerReads;
  }
}
