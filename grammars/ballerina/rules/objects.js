// Classes, services, object types and their members.
import { among, commaSeparated1, separated1, someOf } from "./common.js";

export default {
  class_definition: ($) =>
    seq(
      optional($._preamble),
      optional($._class_qualifiers),
      "class",
      field("name", $.identifier),
      field("body", $.object_body),
    ),

  _class_qualifiers: ($) => repeat1(choice("distinct", "readonly", $._object_qualifiers)),

  service_declaration: ($) =>
    seq(
      optional($._preamble),
      $._service_head,
      "on",
      commaSeparated1(field("listener", $._expression)),
      field("body", $.object_body),
    ),

  _service_head: ($) =>
    seq(
      $._service_qualifiers,
      optional(field("type", $._type)),
      // A lone string is the service's name, not its type.
      optional(field("path", choice($.service_path, prec(1, $.string_literal)))),
    ),

  service_path: ($) => seq("/", optional(separated1("/", $.identifier))),

  object_constructor: ($) =>
    seq(
      optional($._annotations),
      optional($._object_qualifiers),
      "object",
      optional(field("type", $._reference)),
      field("body", $.object_body),
    ),

  object_type: ($) => seq(optional($._object_qualifiers), "object", field("body", $.object_type_body)),

  _object_qualifiers: ($) => choice(prec.right(someOf("isolated", "client")), $._service_qualifiers),

  _service_qualifiers: () => prec.right(among("service", "isolated")),

  object_body: ($) => seq("{", repeat(choice($.object_field, $.method_definition, $.type_inclusion, ";")), "}"),

  object_type_body: ($) => seq("{", repeat(choice($.object_field, $.method_declaration, $.type_inclusion)), "}"),

  _visibility: () => choice("public", "private"),

  _member_preamble: ($) => choice(seq($._metadata, optional($._visibility)), $._visibility),

  object_field: ($) =>
    seq(
      optional($._member_preamble),
      optional("final"),
      field("type", $._type),
      field("name", $.identifier),
      optional($._initializer),
      ";",
    ),

  type_inclusion: ($) => seq("*", field("type", $._reference), ";"),

  method_definition: ($) => seq($._method_head, $._function_body),

  method_declaration: ($) => seq($._method_head, ";"),

  _method_head: ($) =>
    seq(
      optional($._member_preamble),
      choice(
        seq(optional(choice($._function_qualifiers, $._remote_qualifiers)), "function", field("name", $.identifier)),
        seq($._resource_qualifiers, "function", field("accessor", $.identifier), field("path", $.resource_path)),
      ),
      $._signature,
    ),

  _remote_qualifiers: () => among("remote", "isolated", "transactional"),

  _resource_qualifiers: () => among("resource", "isolated", "transactional"),

  resource_path: ($) => choice(".", separated1("/", choice($.identifier, $.path_parameter))),

  path_parameter: ($) =>
    seq(
      "[",
      optional($._annotations),
      field("type", $._type),
      optional("..."),
      optional(field("name", $.identifier)),
      "]",
    ),
};
