; A later pattern overrides an earlier one.

(identifier) @variable

; Types

(builtin_type) @type.builtin
(inferred_type) @type.builtin
(generic_type name: _ @type.builtin)
(table_type name: _ @type.builtin)

(_type/identifier) @type
(_type/qualified_identifier name: (identifier) @type)
(type_definition name: (identifier) @type)
(class_definition name: (identifier) @type)
(enum_declaration name: (identifier) @type)
(type_inclusion type: (identifier) @type)
(new_expression type: (identifier) @type)
(new_expression type: (qualified_identifier name: (identifier) @type))

; Other names

(qualified_identifier prefix: (identifier) @module)
(import_declaration (identifier) @module)
(module_name (identifier) @module)

(constant_declaration name: (identifier) @constant)
(enum_member name: (identifier) @constant)
(parameter name: (identifier) @variable.parameter)
(named_argument name: (identifier) @variable.parameter)

(record_field name: (identifier) @property)
(object_field name: (identifier) @property)
(mapping_field name: (identifier) @property)
(field_access field: (identifier) @property)

(function_definition name: (identifier) @function)
(function_call function: (identifier) @function)
(function_call function: (qualified_identifier name: (identifier) @function))
(method_definition name: (identifier) @function.method)
(method_declaration name: (identifier) @function.method)
(resource_path (identifier) @function.method)
(method_call method: (identifier) @function.method)
(remote_call method: (identifier) @function.method)
(resource_call method: (identifier) @function.method)

(method_definition accessor: (identifier) @keyword)
(method_declaration accessor: (identifier) @keyword)

(annotation "@" @attribute)
(annotation name: (identifier) @attribute)
(annotation name: (qualified_identifier (identifier) @attribute))

((identifier) @variable.builtin
  (#eq? @variable.builtin "self"))

; Literals and comments

[(int_literal) (float_literal)] @number
[(boolean_literal) (nil_literal)] @constant.builtin
[(string_literal) (template_text) (prompt_text) (byte_array_literal) "`"] @string
(template tag: _ @type.builtin)
(comment) @comment
(documentation) @comment.documentation

; Keywords and punctuation

[
  "annotation" "as" "ascending" "break" "by" "check" "checkpanic" "class" "client" "collect" "configurable" "conflict"
  "const" "continue" "descending" "distinct" "do" "else" "enum" "equals" "external" "fail" "field" "final" "flush"
  "foreach" "fork" "from" "function" "group" "if" "import" "in" "is" "isolated" "join" "key" "let" "limit" "listener"
  "lock" "match" "natural" "new" "object" "on" "order" "outer" "panic" "parameter" "private" "public" "record" "remote"
  "resource" "retry" "return" "returns" "rollback" "select" "service" "source" "start" "transaction" "transactional"
  "trap" "type" "typeof" "wait" "where" "while" "worker" "xmlns"
  (commit_action)
] @keyword

(class_definition "readonly" @keyword)
(record_field "readonly" @keyword)

[
  "=" "+" "-" "*" "/" "%" "!" "~" "&" "|" "^" "&&" "||" "==" "!=" "===" "!==" "<" ">" "<=" ">=" "<<" ">>" ">>>"
  "?" "?:" "?." "..." "..<" "=>" "->" "->>" "<-"
] @operator

["(" ")" "[" "]" "{" "}" "{|" "|}"] @punctuation.bracket
[";" "," "." ":"] @punctuation.delimiter
(interpolation ["${" "}"] @punctuation.special)
