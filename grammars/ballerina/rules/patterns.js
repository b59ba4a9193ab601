// Binding patterns, which declare variables, and match patterns, which test values. The wildcard `_` is an identifier.
import { PREC, commaSeparated } from "./common.js";

export default {
  _typed_binding: ($) =>
    choice(
      seq(field("type", choice($._type, alias("var", $.inferred_type))), field("pattern", $._binding_pattern)),
      // In `A & B [x, y]`, precedence alone would commit to the array `B[x]`.
      prec.dynamic(
        -1,
        seq(
          $._type,
          choice(prec(PREC.unionType, seq("|", $._last_member)), prec(PREC.intersectionType, seq("&", $._last_member))),
        ),
      ),
    ),

  _last_member: ($) => prec(PREC.postfixType, seq($._type, field("pattern", $.list_binding))),

  _binding_pattern: ($) => choice($.identifier, $.list_binding, $.mapping_binding, $.error_binding),

  list_binding: ($) => seq("[", commaSeparated(choice($._binding_pattern, $.rest_binding)), "]"),

  mapping_binding: ($) => seq("{", commaSeparated(choice($.field_binding, $.rest_binding)), "}"),

  field_binding: ($) => seq(field("name", $.identifier), optional(seq($._colon, $._binding_pattern))),

  error_binding: ($) =>
    seq(
      "error",
      optional(field("type", $._reference)),
      "(",
      commaSeparated(choice($._binding_pattern, $.named_binding, $.rest_binding)),
      ")",
    ),

  named_binding: ($) => seq(field("name", $.identifier), "=", $._binding_pattern),

  rest_binding: ($) => seq("...", $.identifier),

  _match_pattern: ($) =>
    choice(
      $._reference,
      $._literal,
      $.signed_literal,
      $.var_pattern,
      $.list_pattern,
      $.mapping_pattern,
      $.error_pattern,
    ),

  var_pattern: ($) => seq("var", $._binding_pattern),

  list_pattern: ($) => seq("[", commaSeparated(choice($._match_pattern, $.rest_pattern)), "]"),

  mapping_pattern: ($) => seq("{", commaSeparated(choice($.field_pattern, $.rest_pattern)), "}"),

  field_pattern: ($) => seq(field("name", choice($.identifier, $.string_literal)), ":", $._match_pattern),

  error_pattern: ($) =>
    seq(
      "error",
      optional(field("type", $._reference)),
      "(",
      commaSeparated(choice($._match_pattern, $.named_pattern, $.rest_pattern)),
      ")",
    ),

  named_pattern: ($) => seq(field("name", $._name), "=", $._match_pattern),

  rest_pattern: ($) => seq("...", "var", $.identifier),
};
