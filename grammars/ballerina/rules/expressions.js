// Expressions. Actions count as expressions here: where one may stand is a question for the compiler.
import { PREC, commaSeparated, commaSeparated1, separated1 } from "./common.js";

const BINARY_OPERATORS = [
  [PREC.multiplicative, ["*", "/", "%"]],
  [PREC.additive, ["+", "-"]],
  [PREC.shift, ["<<", ">>", ">>>"]],
  [PREC.range, ["...", "..<"]],
  [PREC.relational, ["<", ">", "<=", ">="]],
  [PREC.equality, ["==", "!=", "===", "!=="]],
  [PREC.bitwiseAnd, ["&"]],
  [PREC.bitwiseXor, ["^"]],
  [PREC.bitwiseOr, ["|"]],
  [PREC.and, ["&&"]],
  [PREC.or, ["||"]],
  [PREC.elvis, ["?:"]],
];

const oneOf = (tokens) => (tokens.length === 1 ? tokens[0] : choice(...tokens));

export default {
  _expression: ($) =>
    choice(
      $._reference,
      $._literal,
      $.builtin_type,
      $.byte_array_literal,
      $.template,
      $.natural_expression,
      $.list_constructor,
      $.mapping_constructor,
      $.table_constructor,
      $.object_constructor,
      $.error_constructor,
      $.new_expression,
      $.anonymous_function,
      $.arrow_function,
      $.parenthesized_expression,
      $.field_access,
      $.annotation_access,
      $.member_access,
      $.function_call,
      $.method_call,
      $.xml_navigation,
      $.unary_expression,
      $.check_expression,
      $.trap_expression,
      $.cast_expression,
      $.binary_expression,
      $.type_test,
      $.conditional_expression,
      $.let_expression,
      $.transactional_expression,
      $.query_expression,
      $.remote_call,
      $.resource_call,
      $.start_action,
      $.wait_action,
      $.send_action,
      $.receive_action,
      $.flush_action,
      $.commit_action,
    ),

  list_constructor: ($) => seq("[", commaSeparated(choice($._expression, $.spread)), "]"),

  spread: ($) => seq("...", $._expression),

  mapping_constructor: ($) => seq("{", commaSeparated(choice($.mapping_field, $.computed_field, $.spread)), "}"),

  mapping_field: ($) =>
    seq(
      optional("readonly"),
      choice(
        field("name", $._name),
        seq(field("name", choice($._name, $.string_literal)), $._colon, field("value", $._expression)),
      ),
    ),

  computed_field: ($) => seq("[", field("key", $._expression), "]", ":", field("value", $._expression)),

  table_constructor: ($) => seq("table", optional($.key_specifier), "[", commaSeparated($.mapping_constructor), "]"),

  error_constructor: ($) => seq("error", optional(field("type", $._reference)), field("arguments", $.arguments)),

  new_expression: ($) =>
    prec.right(
      seq(
        "new",
        optional(field("type", choice($._class_name, $.generic_type))),
        optional(field("arguments", $.arguments)),
      ),
    ),

  _class_name: ($) => $._reference,

  arguments: ($) => seq("(", commaSeparated(choice($._expression, $.named_argument, $.spread)), ")"),

  named_argument: ($) => seq(field("name", $._name), $._initializer),

  parenthesized_expression: ($) => seq("(", $._expression, ")"),

  field_access: ($) =>
    prec(PREC.postfix, seq(field("object", $._expression), choice(".", "?."), field("field", $._field_name))),

  // A qualified name is an XML attribute, or an annotation.
  _field_name: ($) => $._reference,

  annotation_access: ($) => prec(PREC.postfix, seq(field("object", $._expression), ".@", field("tag", $._field_name))),

  member_access: ($) =>
    prec(PREC.postfix, seq(field("object", $._expression), "[", commaSeparated1(field("key", $._expression)), "]")),

  function_call: ($) => seq(field("function", $._reference), field("arguments", $.arguments)),

  method_call: ($) =>
    prec(
      PREC.postfix,
      seq(
        field("object", $._expression),
        ".",
        field("method", choice($._name, alias("map", $.identifier))),
        field("arguments", $.arguments),
      ),
    ),

  xml_navigation: ($) =>
    choice(
      prec(PREC.postfix, seq($._expression, choice("/*", seq(choice(".<", "/**/<"), $._xml_names)))),
      // It ranks with division, since `a / <T>b` starts the same way.
      prec.dynamic(1, prec.left(PREC.multiplicative, seq($._expression, "/", $._xml_children))),
    ),

  _xml_children: ($) => seq("<", $._xml_names),

  _xml_names: ($) => seq(separated1("|", $.xml_name_pattern), ">"),

  xml_name_pattern: ($) => choice("*", $._reference, seq(field("prefix", $._name), $._colon, "*")),

  unary_expression: ($) =>
    prec(PREC.unary, seq(field("operator", choice("+", "-", "~", "!", "typeof")), field("operand", $._expression))),

  check_expression: ($) => prec(PREC.unary, seq(choice("check", "checkpanic"), $._expression)),

  trap_expression: ($) => prec.right(PREC.openEnded, seq("trap", $._expression)),

  cast_expression: ($) => prec(PREC.unary, seq($._cast, field("value", $._expression))),

  _cast: ($) => seq("<", choice($._annotations, seq(optional($._annotations), field("type", $._type))), ">"),

  binary_expression: ($) =>
    choice(
      ...BINARY_OPERATORS.map(([precedence, operators]) =>
        prec.left(
          precedence,
          seq(field("left", $._expression), field("operator", oneOf(operators)), field("right", $._expression)),
        ),
      ),
    ),

  type_test: ($) =>
    prec.left(PREC.relational, seq(field("value", $._expression), optional("!"), "is", field("type", $._tested_type))),

  conditional_expression: ($) =>
    prec.right(
      PREC.conditional,
      seq(
        field("condition", $._expression),
        "?",
        field("consequence", $._expression),
        $._colon,
        field("alternative", $._expression),
      ),
    ),

  let_expression: ($) =>
    prec.right(PREC.openEnded, seq("let", commaSeparated1($.let_binding), "in", field("body", $._expression))),

  let_binding: ($) => seq(optional($._annotations), $._typed_binding, $._initializer),

  transactional_expression: () => "transactional",
};
