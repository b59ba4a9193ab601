// Identifiers, keywords and comments.

/** Never a name unless quoted. Any other keyword is a name wherever the keyword itself would make no sense. */
export const RESERVED_WORDS = `
  annotation any anydata as boolean break byte check checkpanic class client configurable const continue decimal
  distinct do else enum error external fail false field final float foreach fork from function handle if import in int
  is isolated json let listener lock match never new null object on panic parameter private public readonly record
  remote resource return returns service source string trap true type typeof var while worker xml xmlns`
  .trim()
  .split(/\s+/);

/** Keywords that can stand where a name can, so that only the tokens after them tell which is meant. */
const SOFT_KEYWORDS = ["natural", "collect", "group", "join", "limit", "order", "outer", "select", "where"];

/** Keywords that are also the prefix of a language library, as in `int:MAX_VALUE`. */
const PREDECLARED_PREFIXES =
  "boolean decimal error float function future int map object stream string table transaction typedesc xml".split(" ");

const LETTER = /[A-Za-z_\u0080-\u200d\u2010-\u2027\u202a-\u{10ffff}]/u;
const ESCAPE = choice(/\\u\{[0-9A-Fa-f]+\}/, /\\[^A-Za-tv-z\t\r\n]/);
const FOLLOWING = choice(LETTER, /[0-9]/, ESCAPE);

export default {
  identifier: () => token(seq(choice(LETTER, ESCAPE, seq("'", FOLLOWING)), repeat(FOLLOWING))),

  _name: ($) => choice($.identifier, $._soft_keyword_name),

  _soft_keyword_name: ($) => alias(choice(...SOFT_KEYWORDS), $.identifier),

  _reference: ($) => choice($._name, $.qualified_identifier),

  // The compiler lets a space stand before the colon. In `c ? a : b` such a colon is always the conditional's.
  qualified_identifier: ($) => {
    const prefix = field("prefix", choice($._name, alias(choice(...PREDECLARED_PREFIXES), $.identifier)));
    const name = field("name", $.identifier);
    return choice(prec.dynamic(1, seq(prefix, alias($._tight_colon, ":"), name)), prec(-1, seq(prefix, ":", name)));
  },

  _tight_colon: () => token.immediate(":"),

  _colon: ($) => choice(":", alias($._tight_colon, ":")),

  // One token for a run of `#` lines.
  documentation: () => /#[^\r\n]*(\r?\n[ \t]*#[^\r\n]*)*/,

  comment: () => /\/\/[^\r\n]*/,
};
