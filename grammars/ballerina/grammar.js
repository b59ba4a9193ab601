// Ballerina Swan Lake. Where the specification and the compiler differ, the kinder of the two is followed.
import actions from "./rules/actions.js";
import declarations from "./rules/declarations.js";
import expressions from "./rules/expressions.js";
import functions from "./rules/functions.js";
import literals from "./rules/literals.js";
import names, { RESERVED_WORDS } from "./rules/names.js";
import objects from "./rules/objects.js";
import patterns from "./rules/patterns.js";
import queries from "./rules/queries.js";
import statements from "./rules/statements.js";
import types from "./rules/types.js";

export default grammar({
  name: "ballerina",

  word: ($) => $.identifier,

  extras: ($) => [/[ \t\r\n\f]/, $.comment],

  reserved: {
    global: () => RESERVED_WORDS,
    none: () => [],
  },

  supertypes: ($) => [$._type, $._expression, $._statement, $._binding_pattern, $._match_pattern],

  inline: ($) => [$._name, $._reference, $._literal, $._declaration, $._colon, $._visibility, $._primary_type],

  conflicts: ($) => [
    // A run of qualifiers belongs to whatever keyword ends it: a variable, a function, a class, a service or a type.
    [$._variable_qualifiers],
    [$._variable_qualifiers, $._function_qualifiers],
    [$._variable_qualifiers, $._object_qualifiers],
    [$._variable_qualifiers, $._object_qualifiers, $._service_qualifiers],
    [$._service_head, $._object_qualifiers],
    [$.class_definition, $.distinct_type],

    // `function`, `error` and `readonly` are types by themselves: `function f;` is a variable, `function f()` is not.
    [$.function_type, $.function_definition],
    [$.function_type, $._method_head],
    [$.generic_type, $.error_constructor],
    [$.builtin_type, $.record_field],
    [$.builtin_type, $.mapping_field],

    // A statement starts with a type, an expression or a block, and they look alike until a variable's name does or
    // does not follow: `a[b] c;` and `a[b] = c;`.
    [$._type, $._expression],
    [$._type, $._expression, $.arrow_parameters],
    [$.signed_literal, $._expression],
    [$.tuple_type, $.list_constructor],
    [$.function_type, $.anonymous_function],
    [$.object_type_body, $.object_body],
    [$.block, $.mapping_constructor],
    [$.function_call, $.qualified_identifier],

    // `T[n] x` has an array type, and `T [n] = x` a list pattern.
    [$._array_dimension, $._binding_pattern],
    [$._array_dimension, $.list_binding],

    // In `c ? a : b`, the colon could qualify whatever name or keyword stands before it.
    ...[
      $._expression,
      $._field_name,
      $._class_name,
      $._type,
      $._tested_term,
      $.builtin_type,
      $.generic_type,
      $.function_type,
    ].map((before) => [before, $.qualified_identifier]),

    // `x is T ? a : b`, or `x is T?`.
    [$._tested_member, $._tested_optional],

    // `(a)` may be a parameter list; and in a match guard, `=>` may end the guard.
    [$.arrow_parameters, $._expression],
    [$.arrow_parameters, $.nil_literal],
    [$.arrow_function, $._expression],

    // `a/<b>` steps into XML, and `a / <b>c` divides by a cast.
    [$._type, $.xml_name_pattern],

    // `natural (model) {…}`, or a call of a function named `natural`.
    [$.natural_expression, $._soft_keyword_name],

    // After a query inside a `join`, `on` starts either `on conflict` or the join's condition.
    [$.query_expression],
  ],

  rules: {
    source_file: ($) => repeat($._declaration),

    ...declarations,
    ...functions,
    ...objects,
    ...types,
    ...statements,
    ...patterns,
    ...expressions,
    ...queries,
    ...actions,
    ...literals,
    ...names,
  },
});
