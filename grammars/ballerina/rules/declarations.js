// What stands at the top of a file, and the metadata that goes before it.
import { commaSeparated, commaSeparated1, separated1 } from "./common.js";

export default {
  _declaration: ($) =>
    choice(
      $.import_declaration,
      $.type_definition,
      $.enum_declaration,
      $.class_definition,
      $.service_declaration,
      $.listener_declaration,
      $.function_definition,
      $.constant_declaration,
      $.module_variable_declaration,
      $.annotation_declaration,
      $.xmlns_declaration,
      ";",
    ),

  _metadata: ($) => choice(seq(repeat1($.documentation), optional($._annotations)), $._annotations),

  _annotations: ($) => repeat1($.annotation),

  annotation: ($) => seq("@", field("name", $._reference), optional(field("value", $.mapping_constructor))),

  // Shared by every declaration that can be public, which keeps the parse table small.
  _preamble: ($) => choice(seq($._metadata, optional("public")), "public"),

  import_declaration: ($) =>
    seq(
      "import",
      optional(seq(field("organization", reserved("none", $.identifier)), "/")),
      field("module", $.module_name),
      optional(seq("as", field("prefix", reserved("none", $.identifier)))),
      ";",
    ),

  module_name: ($) => separated1(".", reserved("none", $.identifier)),

  type_definition: ($) => seq(optional($._preamble), "type", field("name", $.identifier), field("type", $._type), ";"),

  enum_declaration: ($) => seq(optional($._preamble), "enum", field("name", $.identifier), field("body", $.enum_body)),

  enum_body: ($) => seq("{", commaSeparated($.enum_member), "}"),

  enum_member: ($) => seq(optional($._metadata), field("name", $.identifier), optional($._initializer)),

  _initializer: ($) => seq("=", field("value", $._expression)),

  listener_declaration: ($) => seq(optional($._preamble), "listener", $._optionally_typed_name, $._initializer, ";"),

  constant_declaration: ($) => seq(optional($._preamble), "const", $._optionally_typed_name, $._initializer, ";"),

  _optionally_typed_name: ($) => seq(optional(field("type", $._type)), field("name", $._name)),

  module_variable_declaration: ($) =>
    seq(
      optional($._preamble),
      optional($._variable_qualifiers),
      $._typed_binding,
      optional(choice($._initializer, seq("=", field("value", alias("?", $.required_value))))),
      ";",
    ),

  // In `isolated function () f`, the qualifier belongs to the type.
  _variable_qualifiers: () => prec.dynamic(-1, repeat1(choice("final", "isolated", "configurable"))),

  annotation_declaration: ($) =>
    seq(
      optional($._preamble),
      optional("const"),
      "annotation",
      $._optionally_typed_name,
      optional(seq("on", commaSeparated1($.attach_point))),
      ";",
    ),

  attach_point: () =>
    seq(
      optional("source"),
      choice(
        seq(optional(choice("object", seq("service", "remote"))), "function"),
        seq(optional(choice("object", "record")), "field"),
        ..."type class parameter return service annotation external var const listener client worker".split(" "),
      ),
    ),

  xmlns_declaration: ($) =>
    seq("xmlns", field("uri", $._expression), optional(seq("as", field("prefix", $.identifier))), ";"),
};
