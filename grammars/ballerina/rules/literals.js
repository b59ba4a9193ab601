// Literals and templates.

const DECIMAL = /0|[1-9][0-9]*/;
const HEX = /[0-9A-Fa-f]+/;
const EXPONENT = /[eE][+-]?[0-9]+/;
const HEX_EXPONENT = /[pP][+-]?[0-9]+/;
const FLOAT_SUFFIX = /[dDfF]/;

const BASE16_DIGIT = /[0-9A-Fa-f]\s*/;
const BASE64_DIGIT = /[A-Za-z0-9+/]\s*/;
const BASE64_PADDING = /=\s*/;

/** Text in which spaces and `//` are content. */
const verbatim = (pattern) => token.immediate(prec(1, pattern));

export default {
  _literal: ($) => choice($.nil_literal, $.boolean_literal, $.int_literal, $.float_literal, $.string_literal),

  nil_literal: () => choice(seq("(", ")"), "null"),

  boolean_literal: () => choice("true", "false"),

  int_literal: () => token(choice(DECIMAL, seq(/0[xX]/, HEX))),

  float_literal: () =>
    token(
      choice(
        seq(DECIMAL, choice(seq(EXPONENT, optional(FLOAT_SUFFIX)), FLOAT_SUFFIX)),
        seq(optional(DECIMAL), /\.[0-9]+/, optional(EXPONENT), optional(FLOAT_SUFFIX)),
        seq(/0[xX]/, choice(seq(HEX, HEX_EXPONENT), seq(optional(HEX), ".", HEX, optional(HEX_EXPONENT)))),
      ),
    ),

  // In a type or a pattern. In an expression the sign is an operator.
  signed_literal: ($) => seq(choice("+", "-"), choice($.int_literal, $.float_literal)),

  string_literal: () => /"([^"\\\r\n]|\\[tnr\\"]|\\u\{[0-9A-Fa-f]+\})*"/,

  byte_array_literal: ($) => choice(seq("base16", $._base16_content), seq("base64", $._base64_content)),

  _base16_content: () => token(seq(/`\s*/, repeat(seq(BASE16_DIGIT, BASE16_DIGIT)), "`")),

  _base64_content: () =>
    token(
      seq(
        /`\s*/,
        repeat(seq(BASE64_DIGIT, BASE64_DIGIT, BASE64_DIGIT, BASE64_DIGIT)),
        optional(seq(BASE64_DIGIT, BASE64_DIGIT, choice(BASE64_DIGIT, BASE64_PADDING), BASE64_PADDING)),
        "`",
      ),
    ),

  // Like the compiler's lexer, this finds the interpolations first. XML and regular expressions (`re`) are the text
  // between them, which queries/injections.scm hands to their own grammars.
  template: ($) =>
    seq(
      optional(field("tag", choice("string", "xml", $.identifier))),
      "`",
      repeat(choice($.template_text, $.interpolation)),
      "`",
    ),

  template_text: () => choice(verbatim(/[^`$]+/), verbatim("$")),

  interpolation: ($) => seq(alias(verbatim("${"), "${"), $._expression, "}"),

  natural_expression: ($) =>
    seq(
      optional("const"),
      "natural",
      optional(field("arguments", $.arguments)),
      "{",
      repeat(choice($.prompt_text, $.interpolation)),
      "}",
    ),

  prompt_text: () => choice(verbatim(/([^}$\\]|\\(.|\n))+/), verbatim("$")),
};
