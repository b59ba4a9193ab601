/** What was asked for makes no sense, or names something that is not there. */
export class ArgumentError extends Error {
  override readonly name = "ArgumentError";
}
