import type { TextFile } from "../textFile";

/** Keeps a result for each file until its text changes. Further arguments are only the means to compute it. */
export function perText<Value, Means extends unknown[] = []>(
  compute: (text: string, ...means: Means) => Value,
): (file: TextFile, ...means: Means) => Value {
  const results = new WeakMap<TextFile, { text: string; value: Value }>();
  return (file, ...means) => {
    const { text } = file;
    let known = results.get(file);
    if (known?.text !== text) results.set(file, (known = { text, value: compute(text, ...means) }));
    return known.value;
  };
}
