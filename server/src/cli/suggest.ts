import { didYouMean, similarNames } from "../rules/kit/wording";

/** A "Did you mean…?" with a space before it, or nothing. */
export function suggest(given: string, known: readonly string[]): string {
  return didYouMean(similarNames(given, [...known]));
}
