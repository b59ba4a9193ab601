// Statements.
import { separated1 } from "./common.js";

// The compiler reads `+=` as two tokens, so `a + = 1` compiles.
const COMPOUND_OPERATORS = ["+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>", ">>>"];

const guardedBody = ($) => seq(field("body", $.block), optional($.on_fail_clause));

export default {
  block: ($) => seq("{", repeat(choice($._statement, ";")), "}"),

  _statement: ($) =>
    choice(
      $.variable_declaration,
      $.assignment_statement,
      $.expression_statement,
      $.block,
      $.if_statement,
      $.match_statement,
      $.foreach_statement,
      $.while_statement,
      $.do_statement,
      $.lock_statement,
      $.transaction_statement,
      $.retry_statement,
      $.fork_statement,
      $.worker_declaration,
      $.xmlns_declaration,
      $.return_statement,
      $.break_statement,
      $.continue_statement,
      $.fail_statement,
      $.panic_statement,
      $.rollback_statement,
    ),

  variable_declaration: ($) =>
    seq(optional($._annotations), optional("final"), $._typed_binding, optional($._initializer), ";"),

  // A destructuring pattern is spelled like the constructor that it undoes, and is parsed as one.
  // `a[i] = x` is an assignment, though it could declare `i` with the type `a`.
  assignment_statement: ($) =>
    prec.dynamic(
      1,
      seq(
        field("left", $._expression),
        optional(field("operator", choice(...COMPOUND_OPERATORS))),
        "=",
        field("right", $._expression),
        ";",
      ),
    ),

  expression_statement: ($) => prec.dynamic(1, seq($._expression, ";")),

  if_statement: ($) =>
    seq(
      "if",
      field("condition", $._expression),
      field("consequence", $.block),
      optional(seq("else", field("alternative", choice($.block, $.if_statement)))),
    ),

  match_statement: ($) =>
    seq("match", field("value", $._expression), "{", repeat($.match_clause), "}", optional($.on_fail_clause)),

  match_clause: ($) =>
    seq(
      separated1("|", field("pattern", $._match_pattern)),
      optional(seq("if", field("guard", $._expression))),
      "=>",
      field("body", $.block),
    ),

  foreach_statement: ($) => seq("foreach", $._iteration, guardedBody($)),

  _iteration: ($) => seq($._typed_binding, "in", field("collection", $._expression)),

  while_statement: ($) => seq("while", field("condition", $._expression), guardedBody($)),

  do_statement: ($) => seq("do", guardedBody($)),

  lock_statement: ($) => seq("lock", guardedBody($)),

  transaction_statement: ($) => seq("transaction", guardedBody($)),

  retry_statement: ($) =>
    seq(
      "retry",
      optional($.type_arguments),
      optional(field("arguments", $.arguments)),
      choice($.transaction_statement, guardedBody($)),
    ),

  on_fail_clause: ($) => seq("on", "fail", optional($._typed_binding), field("body", $.block)),

  fork_statement: ($) => seq("fork", "{", repeat($.worker_declaration), "}"),

  worker_declaration: ($) =>
    seq(
      optional($._annotations),
      optional("transactional"),
      "worker",
      field("name", $.identifier),
      optional(field("returns", $.return_type)),
      guardedBody($),
    ),

  return_statement: ($) => seq("return", optional($._expression), ";"),

  break_statement: () => seq("break", ";"),

  continue_statement: () => seq("continue", ";"),

  fail_statement: ($) => seq("fail", $._expression, ";"),

  panic_statement: ($) => seq("panic", $._expression, ";"),

  rollback_statement: ($) => seq("rollback", optional($._expression), ";"),
};
