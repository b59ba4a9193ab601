/** Far above real use. They keep a generated or hostile file from taking the process down with it. */
export interface Limits {
  /** In UTF-16 units. */
  fileLength: number;
  /** How deep a type may nest. An expression that nests deeper is summarised as `other`. */
  nesting: number;
  parseSeconds: number;
  /** After this many syntax errors, the rest of the file is given up as lost. */
  syntaxErrors: number;
}

export const LIMITS: Limits = { fileLength: 16_000_000, nesting: 200, parseSeconds: 20, syntaxErrors: 50 };

/** Its message is a sentence that names the limit. */
export class LimitExceeded extends Error {}
