// Type descriptors. Function and object types are with functions and objects.
import { PREC, commaSeparated } from "./common.js";

const OPTIONALLY_GENERIC = ["error", "future", "stream", "typedesc"];

const recordMembers = ($) => repeat(choice($.record_field, $.type_inclusion, $.record_rest));

export default {
  _type: ($) => choice($._primary_type, $.array_type, $.optional_type, $.intersection_type, $.union_type),

  _primary_type: ($) =>
    choice(
      $._reference,
      $._literal,
      $.signed_literal,
      $.builtin_type,
      $.generic_type,
      $.table_type,
      $.tuple_type,
      $.record_type,
      $.object_type,
      $.function_type,
      $.distinct_type,
      $.parenthesized_type,
    ),

  builtin_type: () =>
    choice(..."any anydata boolean byte decimal float handle int json never readonly string xml".split(" ")),

  generic_type: ($) =>
    choice(
      prec(PREC.postfixType, seq(field("name", choice("map", "xml", ...OPTIONALLY_GENERIC)), $.type_arguments)),
      field("name", choice(...OPTIONALLY_GENERIC)),
    ),

  type_arguments: ($) => seq("<", $._type, optional(seq(",", $._type)), ">"),

  table_type: ($) =>
    prec.right(seq(field("name", "table"), $.type_arguments, optional(choice($.key_specifier, $.key_constraint)))),

  key_specifier: ($) => seq("key", "(", commaSeparated($.identifier), ")"),

  key_constraint: ($) => seq("key", $.type_arguments),

  array_type: ($) => prec(PREC.postfixType, seq(field("element", $._type), $._array_dimension)),

  _array_dimension: ($) => seq("[", optional(field("length", choice($.int_literal, $._reference, "*"))), "]"),

  tuple_type: ($) => seq("[", commaSeparated(choice(seq(optional($._annotations), $._type), $.tuple_rest)), "]"),

  // `?...` is one token so that `[T?...]` at the start of a statement is not read as `T ?. ..`.
  tuple_rest: ($) => seq($._type, choice("...", "?...")),

  record_type: ($) => seq("record", choice(seq("{", recordMembers($), "}"), seq("{|", recordMembers($), "|}"))),

  record_field: ($) =>
    seq(
      optional($._metadata),
      optional("readonly"),
      field("type", $._type),
      field("name", $.identifier),
      optional(choice("?", $._initializer)),
      ";",
    ),

  record_rest: ($) => seq(optional($._metadata), field("type", $._type), "...", ";"),

  optional_type: ($) => prec(PREC.postfixType, seq($._type, "?")),

  union_type: ($) => prec.left(PREC.unionType, seq($._type, "|", $._type)),

  intersection_type: ($) => prec.left(PREC.intersectionType, seq($._type, "&", $._type)),

  // Only the type is ranked: ranking the keyword would rule out `distinct service class`.
  distinct_type: ($) => seq("distinct", prec(PREC.distinctType, $._type)),

  parenthesized_type: ($) => seq("(", $._type, ")"),

  // The type after `is`. Only there can a `?` be the type's or a conditional's, so only these rules leave it open.
  _tested_type: ($) => choice($._tested_member, alias($._tested_union, $.union_type)),

  _tested_union: ($) => prec(PREC.unionType, seq($._tested_member, "|", $._tested_type)),

  _tested_member: ($) => choice($._tested_term, alias($._tested_intersection, $.intersection_type)),

  _tested_intersection: ($) => prec(PREC.intersectionType, seq($._tested_term, "&", $._tested_member)),

  _tested_term: ($) =>
    choice($._primary_type, alias($._tested_array, $.array_type), alias($._tested_optional, $.optional_type)),

  _tested_array: ($) => prec(PREC.postfixType, seq(field("element", $._tested_term), $._array_dimension)),

  _tested_optional: ($) => seq($._tested_term, "?"),
};
