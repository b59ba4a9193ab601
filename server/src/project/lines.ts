/** Counted from 0, in UTF-16 units, as in LSP. */
export interface Position {
  line: number;
  character: number;
}

/** Converts between offsets and positions in one text. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    // This runs after every key, and `indexOf` is ten times as quick as a regular expression.
    const plain = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
    for (let end = plain.indexOf("\n"); end >= 0; end = plain.indexOf("\n", end + 1)) this.starts.push(end + 1);
  }

  get count(): number {
    return this.starts.length;
  }

  positionAt(offset: number): Position {
    let low = 0;
    for (let high = this.starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle;
    }
    return { line: low, character: offset - this.startOf(low) };
  }

  offsetAt({ line, character }: Position): number {
    return this.startOf(line) + Math.min(character, this.textOf(line).length);
  }

  startOf(line: number): number {
    return this.starts[line] ?? this.text.length;
  }

  /** Without its line end. */
  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.startOf(line + 1)).replace(/\r?\n$|\r$/, "");
  }
}
