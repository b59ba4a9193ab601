/** Tightest first. Types and expressions are ranked apart, since only `is` puts one inside the other unbracketed. */
export const PREC = {
  distinctType: 24,
  postfixType: 23,
  intersectionType: 22,
  unionType: 21,
  returnType: 20,

  postfix: 15,
  unary: 14,
  multiplicative: 13,
  additive: 12,
  shift: 11,
  range: 10,
  relational: 9,
  equality: 8,
  bitwiseAnd: 7,
  bitwiseXor: 6,
  bitwiseOr: 5,
  and: 4,
  or: 3,
  elvis: 2,
  conditional: 1,
  // `let`, `trap`, `=>`, a query: these take everything to their right.
  openEnded: -1,
};

export const separated1 = (separator, rule) => seq(rule, repeat(seq(separator, rule)));

export const commaSeparated1 = (rule) => separated1(",", rule);

export const commaSeparated = (rule) => optional(commaSeparated1(rule));

/** One or more of the words, each at most once, in any order. */
export function someOf(...words) {
  if (words.length === 1) return words[0];
  return choice(...words.map((word) => seq(word, optional(someOf(...words.filter((other) => other !== word))))));
}

/** `word`, with any of `others` before or after it, each at most once. */
export function among(word, ...others) {
  if (others.length === 0) return word;
  const startingWith = (first) => seq(first, among(word, ...others.filter((other) => other !== first)));
  return choice(seq(word, optional(someOf(...others))), ...others.map(startingWith));
}
