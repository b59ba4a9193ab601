/** Far above real use. They keep a generated or hostile file from taking the process down with it. */
export interface Limits {
  /** How deep brackets of any kind may nest. */
  brackets: number;
  /** How deep a type may nest. An expression that nests deeper is summarised as `other`. */
  nesting: number;
  parseSeconds: number;
  /** Of one parse. A step takes up to 75 bytes, so this caps memory, and in the same way on every machine. */
  parseSteps: number;
  /** In UTF-16 units. Finding the mistakes in a declaration takes several times the memory of parsing it. */
  brokenLength: number;
  /** After this many syntax errors, the rest of the file is given up as lost. */
  syntaxErrors: number;
}

export const LIMITS: Limits = {
  brackets: 1000,
  nesting: 200,
  parseSeconds: 10,
  parseSteps: 6_000_000,
  brokenLength: 1_000_000,
  syntaxErrors: 50,
};

/** Its message is a sentence that names the limit. */
export class LimitExceeded extends Error {}
