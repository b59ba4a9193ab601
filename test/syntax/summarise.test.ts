import assert from "node:assert/strict";
import { meaningOf, textAt, useParser } from "./support/summary";

const builtin = (name) => ({ kind: "builtin", name });
const reference = (name, prefix?) => ({ kind: "reference", ...(prefix && { prefix }), name });
const number = (text) => ({ kind: "number", text });

describe("a summary", () => {
  const parser = useParser();

  function declarations(text: string) {
    const summary = parser.summarise(text);
    assert.deepEqual(summary.syntaxErrors, []);
    return summary.declarations;
  }
  const only = (text: string) => declarations(text)[0];
  const type = (text: string) => meaningOf(only(`type T ${text};`).type);
  const value = (text: string) => meaningOf(only(`const c = ${text};`).value);

  it("has the imports, with their prefixes", () => {
    const { imports } = parser.summarise("import ballerina/graphql.subgraph; import shop.'type as t;");
    assert.deepEqual(meaningOf(imports), [
      { organisation: "ballerina", module: "graphql.subgraph", prefix: "subgraph" },
      { module: "shop.type", prefix: "t" },
    ]);
  });

  it("resolves quotes and escapes in names, and keeps their spans", () => {
    const text = "// 😀\ntype 'a\\-\\u{62} int;";
    const { name } = only(text);
    assert.deepEqual([name.text, textAt(text, name)], ["a-b", "'a\\-\\u{62}"]);
  });

  it("takes documentation as written, and joins separate blocks", () => {
    const text = "# One\r\n  # two\r\n\r\n// aside\r\n# Three\r\n@a:B {c: 1} public type T int;";
    const definition = only(text);
    assert.equal(definition.documentation.text, "# One\r\n  # two\r\n\r\n// aside\r\n# Three");
    assert.equal(textAt(text, definition.annotations[0]), "@a:B {c: 1}");
    assert.deepEqual([textAt(text, definition), definition.isPublic], [text, true]);
  });

  describe("of types", () => {
    it("flattens unions and drops parentheses", () => {
      assert.deepEqual(type("(A|(m:B|()))|null"), {
        kind: "union",
        members: [reference("A"), reference("B", "m"), builtin("nil"), builtin("nil")],
      });
    });

    it("binds suffixes, then intersections, then unions", () => {
      const array = { kind: "array", inner: { kind: "optional", inner: reference("B") }, constraint: "2" };
      const intersection = { kind: "intersection", members: [builtin("readonly"), array] };
      assert.deepEqual(type("A|readonly & B?[2]"), { kind: "union", members: [reference("A"), intersection] });
    });

    it("gives containers their constraints", () => {
      assert.deepEqual(type("table<R> key(a, b)"), { kind: "table", inner: reference("R"), constraint: "key(a,b)" });
      assert.deepEqual(type("stream<int, error?>"), { kind: "stream", inner: builtin("int"), constraint: "error?" });
      assert.deepEqual(type("map<json>"), { kind: "map", inner: builtin("json") });
      assert.deepEqual(["distinct error<D>", "stream"].map(type), [builtin("error"), builtin("stream")]);
    });

    it("keeps tuples and function types as text, and singletons as values", () => {
      assert.deepEqual(type('[int, // first\n "a b"]'), { kind: "tuple", text: '[int,"a b"]' });
      assert.equal(type("function (int)").kind, "function");
      assert.deepEqual(type("-1"), {
        kind: "singleton",
        value: { kind: "unary", operator: "-", operand: number("1") },
      });
    });

    it("has each part of a record", () => {
      const { isClosed, fields, inclusions, rest } = type(
        "record {| *m:B; readonly int a?; readonly & C b = 1; json...; |}",
      );
      assert.deepEqual([isClosed, inclusions, rest], [true, [reference("B", "m")], builtin("json")]);
      assert.deepEqual(
        fields.map((field) => [field.name.text, field.isReadonly, field.isOptional, field.defaultValue]),
        [
          ["a", true, true, undefined],
          ["b", false, false, number("1")],
        ],
      );
      assert.equal(type("record {}").isClosed, false);
    });

    it("makes `distinct` an object type's qualifier", () => {
      const { qualifiers, methods } = type("distinct service object { resource function get a() returns int; }");
      assert.deepEqual(qualifiers, [{ text: "distinct" }, { text: "service" }]);
      assert.equal(methods[0].body, undefined);
    });
  });

  describe("of expressions", () => {
    it("has literals", () => {
      assert.deepEqual(value('[(), null, true, 1.5d, "a\\n\\u{1F600}", ...b]').items, [
        { kind: "nil" },
        { kind: "null" },
        { kind: "boolean", value: true },
        number("1.5d"),
        { kind: "string", value: "a\n😀" },
        { kind: "spread", operand: reference("b") },
      ]);
    });

    it("has each kind of mapping field", () => {
      assert.deepEqual(value('{a, "b": 1, [k]: 2, ...c}').fields, [
        { kind: "named", name: { text: "a" }, isQuoted: false },
        { kind: "named", name: { text: "b" }, isQuoted: true, value: number("1") },
        { kind: "computed", value: number("2") },
        { kind: "spread", value: reference("c") },
      ]);
    });

    it("has operators, calls and constructions", () => {
      assert.deepEqual(value("<int>(1) + m:f(2)"), {
        kind: "binary",
        operator: "+",
        left: { kind: "cast", type: builtin("int"), operand: { kind: "parenthesised", operand: number("1") } },
        right: { kind: "call", callee: reference("f", "m") },
      });
      assert.deepEqual(value("checkpanic new m:L(1, b = 2)").operand, {
        kind: "new",
        type: reference("L", "m"),
        arguments: [{ value: number("1") }, { name: "b", value: number("2") }],
      });
    });

    it("has the parts of a string template, and of no other", () => {
      assert.deepEqual(value("string ` $a ${b} // c`").parts, [" $a ", reference("b"), " // c"]);
      assert.equal(value("xml `a`").kind, "other");
    });
  });

  it("has enums and variables", () => {
    const [size, port, listener] = declarations(
      'enum Size { A, # Big\n B = "b" } configurable int port = ?; public listener l = new; var [a, b] = c;',
    );
    assert.deepEqual([size.members[1].documentation.text, size.members[1].value.value], ["# Big", "b"]);
    assert.deepEqual([port.qualifiers, port.value.kind], [["configurable"], "other"]);
    assert.deepEqual([listener.qualifiers, listener.type], [["public", "listener"], undefined]);
  });

  describe("of a service", () => {
    const text = `isolated service m:S /a/'type on one, two {
      private int count = 0;
      isolated resource function get b/[int id](@m:ID string a, int b = 1, *O c, int... d) returns @m:ID T => e;
      remote function add() {}
      resource function get .() = external;
      function init() {}
    }`;

    it("has its head", () => {
      const { type, basePath, listeners, keyword, fields } = only(text);
      assert.deepEqual(meaningOf([type, basePath.text, listeners]), [
        reference("S", "m"),
        "/a/type",
        [reference("one"), reference("two")],
      ]);
      assert.deepEqual([textAt(text, keyword), fields[0].name.text], ["service", "count"]);
      assert.deepEqual(meaningOf(only('service "q" on l {}').basePath), { text: "q" });
    });

    it("has its methods", () => {
      const described = only(text).methods.map((method) => [
        method.kind,
        textAt(text, method.keyword),
        method.name.text,
        method.path.map((segment) => `${segment.kind} ${segment.text}`),
        textAt(text, method.body),
      ]);
      assert.deepEqual(described, [
        ["resource", "resource", "get", ["name b", "parameter [int id]"], "=> e;"],
        ["remote", "remote", "add", [], "{}"],
        ["resource", "resource", "get", ["dot ."], "= external;"],
        ["plain", "function", "init", [], "{}"],
      ]);
    });

    it("has its parameters, and the annotations of each", () => {
      const [{ parameters, annotations, returnAnnotations }] = only(text).methods;
      const kinds = parameters.map(({ kind, annotations }) => `${kind} ${annotations.length}`);
      assert.deepEqual(kinds, ["required 1", "defaultable 0", "included 0", "rest 0"]);
      assert.deepEqual([annotations.length, returnAnnotations.length], [0, 1]);
    });
  });

  it("has service objects after the declarations that hold them", () => {
    const found = declarations(`
      # Doc
      m:Service a = @m:Config service object {};
      class C { m:Service b = service object {}; }
      function f() { if true { m:Service c = service object {}; } var untyped = service object {}; use("object"); }`);
    assert.deepEqual(
      found.map(({ kind, form, variable }) => (form ? `${form} ${variable.text}` : kind)),
      ["variable", "module variable a", "class", "object field b", "function", "local variable c"],
    );
    assert.deepEqual([found[1].documentation.text, found[1].annotations[0].name.name], ["# Doc", "Config"]);
  });

  it("has listener constructions in bodies, with the locals in scope that they name", () => {
    const found = declarations(`
      listener outside = new m:Listener(1);
      function f(int port, int shadowed, int unused) {
        { int hidden = 1; }
        h:Listener shadowed = new;
        var {key: renamed} = row;
        m:Listener l = check new m:Listener(shadowed, port, renamed, key, hidden, later, unused = global.unused);
        int later = 2;
      }`);
    assert.equal(found.length, 3);
    assert.deepEqual(meaningOf(found[2].locals), [
      { name: "renamed", isParameter: false },
      { name: "shadowed", isParameter: false, type: reference("Listener", "h") },
      { name: "port", isParameter: true, type: builtin("int") },
    ]);
  });
});
