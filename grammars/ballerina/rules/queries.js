// Query expressions, and query actions, which end in `do`.
import { PREC, commaSeparated1 } from "./common.js";

export default {
  query_expression: ($) =>
    seq(
      optional(choice("map", "stream", seq("table", optional($.key_specifier)))),
      $._pipeline,
      choice(seq(choice($.select_clause, $.collect_clause), optional($.on_conflict_clause)), $.do_clause),
    ),

  _pipeline: ($) =>
    seq(
      $.from_clause,
      repeat(
        choice(
          $.from_clause,
          $.where_clause,
          $.let_clause,
          $.join_clause,
          $.order_by_clause,
          $.group_by_clause,
          $.limit_clause,
        ),
      ),
    ),

  from_clause: ($) => seq("from", $._iteration),

  where_clause: ($) => seq("where", $._expression),

  let_clause: ($) => seq("let", commaSeparated1($.let_binding)),

  join_clause: ($) =>
    seq(
      optional("outer"),
      "join",
      $._iteration,
      "on",
      field("left", $._expression),
      "equals",
      field("right", $._expression),
    ),

  order_by_clause: ($) => seq("order", "by", commaSeparated1($.order_key)),

  order_key: ($) => seq($._expression, optional(choice("ascending", "descending"))),

  group_by_clause: ($) => seq("group", "by", commaSeparated1(choice($._name, $.let_binding))),

  limit_clause: ($) => seq("limit", $._expression),

  select_clause: ($) => prec.right(PREC.openEnded, seq("select", $._expression)),

  collect_clause: ($) => prec.right(PREC.openEnded, seq("collect", $._expression)),

  on_conflict_clause: ($) => prec.right(PREC.openEnded, seq("on", "conflict", $._expression)),

  do_clause: ($) => seq("do", field("body", $.block)),
};
