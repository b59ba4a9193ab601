// Functions, their signatures and their bodies.
import { PREC, commaSeparated, someOf } from "./common.js";

const parameter = ($, name) =>
  seq(
    optional($._annotations),
    choice(
      seq(field("type", $._type), name, optional($._default)),
      seq(field("type", $._type), "...", name),
      seq("*", field("type", $._type), name),
    ),
  );

export default {
  function_definition: ($) =>
    seq(
      optional($._preamble),
      optional($._function_qualifiers),
      "function",
      field("name", $.identifier),
      $._signature,
      $._function_body,
    ),

  _function_qualifiers: () => someOf("isolated", "transactional"),

  _signature: ($) => seq(field("parameters", $.parameters), optional(field("returns", $.return_type))),

  parameters: ($) => seq("(", commaSeparated($.parameter), ")"),

  parameter: ($) => parameter($, field("name", $.identifier)),

  _default: ($) => choice($._initializer, seq("=", field("value", $.inferred_default))),

  inferred_default: () => seq("<", ">"),

  return_type: ($) => prec.right(PREC.returnType, seq("returns", optional($._annotations), field("type", $._type))),

  _function_body: ($) =>
    choice(field("body", $.block), seq(field("body", choice($.expression_body, $.external_body)), ";")),

  expression_body: ($) => prec.right(PREC.openEnded, seq("=>", $._expression)),

  external_body: ($) => seq("=", optional($._annotations), "external"),

  function_type: ($) => seq(optional($._function_qualifiers), "function", optional($._type_signature)),

  // A statement can start with a function type or with an anonymous function, so the two share a signature.
  _type_signature: ($) =>
    prec.right(
      seq(
        field("parameters", alias($._function_type_parameters, $.parameters)),
        optional(field("returns", $.return_type)),
      ),
    ),

  _function_type_parameters: ($) => seq("(", commaSeparated(alias($._function_type_parameter, $.parameter)), ")"),

  _function_type_parameter: ($) => parameter($, optional(field("name", $.identifier))),

  anonymous_function: ($) =>
    seq(
      optional($._annotations),
      optional($._function_qualifiers),
      "function",
      $._type_signature,
      field("body", choice($.block, $.expression_body)),
    ),

  arrow_function: ($) =>
    seq(field("parameters", choice($._name, $.arrow_parameters)), field("body", $.expression_body)),

  arrow_parameters: ($) => seq("(", commaSeparated($._name), ")"),
};
