// Calls to clients, and messages between workers.
import { PREC, commaSeparated1 } from "./common.js";

export default {
  remote_call: ($) =>
    prec(
      PREC.postfix,
      seq(
        field("client", $._expression),
        "->",
        field("method", choice($.identifier, alias("continue", $.identifier))),
        field("arguments", $.arguments),
      ),
    ),

  resource_call: ($) =>
    prec.right(
      PREC.postfix,
      seq(
        field("client", $._expression),
        "->",
        field("path", $.access_path),
        optional(seq(".", field("method", $.identifier))),
        optional(field("arguments", $.arguments)),
      ),
    ),

  access_path: ($) =>
    prec.right(seq("/", optional(seq($._access_segment, repeat(prec(PREC.postfix, seq("/", $._access_segment))))))),

  _access_segment: ($) => choice($._name, $.computed_segment),

  computed_segment: ($) => seq("[", choice($._expression, $.spread), "]"),

  start_action: ($) => prec(PREC.unary, seq(optional($._annotations), "start", $._expression)),

  // `wait a | b` and `wait {a, b}` are spelled like expressions.
  wait_action: ($) => prec.right(PREC.openEnded, seq("wait", $._expression)),

  send_action: ($) => prec(PREC.postfix, seq(field("value", $._expression), choice("->", "->>"), $._peer)),

  receive_action: ($) => seq("<-", choice($._peers, seq("{", commaSeparated1($.receive_field), "}"))),

  _peers: ($) => prec.right(seq($._peer, repeat(prec(PREC.postfix, seq("|", $._peer))))),

  receive_field: ($) => seq(optional(seq(field("name", $.identifier), ":")), $._peer),

  flush_action: ($) => prec.right(seq("flush", optional($._peer))),

  _peer: ($) => field("worker", choice($.identifier, "function")),

  commit_action: () => "commit",
};
