import assert from "node:assert/strict";
import { mock } from "node:test";
import { Engine } from "../../server/src/syntax/tree/engine";
import { documentOf, textAt, useParser } from "./support/summary";

describe("the code of a body", () => {
  const parser = useParser();
  const codeOf = (text: string, clue = "f(") => documentOf(parser, text).codeWith(clue)[0];

  it("has its calls, with their receivers and arguments", () => {
    const text = `function f(C c) { c.set("k", g(n = 1)); json r = check c->run(...all); }`;
    const { calls, parameters } = codeOf(text);
    const [set, g, run] = calls;
    assert.deepEqual([set.method.text, set.isRemote, textAt(text, set.arguments[0].value)], ["set", false, '"k"']);
    assert.equal(set.receiver.variable, parameters[0]);
    assert.equal(set.arguments[1].value, g);
    assert.deepEqual([g.callee.name, g.arguments[0].name], ["g", "n"]);
    assert.deepEqual([run.isRemote, run.arguments, run.resultType.name], [true, undefined, "json"]);
  });

  it("says what is done with each variable, and with each outer name", () => {
    const text = `function f(C c) { c.a(); g(1, <C>(c)); _ = new K(x = c); c(); _ = c.b; c = outer; _ = [c]; return c; }`;
    const { parameters, outerUses } = codeOf(text);
    const { uses } = parameters[0];
    assert.deepEqual(
      uses.map(({ kind }) => kind),
      ["receiver", "argument", "argument", "callee", "accessed", "assigned to", "other", "returned"],
    );
    assert.deepEqual([uses[1].position, uses[2].name, uses[2].call.kind], [1, "x", "new"]);
    assert.deepEqual([outerUses.get("g")[0].kind, outerUses.has("c")], ["callee", false]);
  });

  it("gives a variable a value only if it has exactly one", () => {
    const { variables } = codeOf(
      "function f(int p) { int a = 1; int b; b = 2; int c = 3; c += 1; int d = 4; [d] = e; }",
    );
    assert.deepEqual(
      variables.map(({ value }) => value?.text),
      [undefined, "1", "2", undefined, undefined],
    );
  });

  it("has its assignments, to fields too", () => {
    const text = `class K { function f(B b) { self.x = 1; b.y["z"] = 2; [b.w, top] = pair; } }`;
    const { assignments } = codeOf(text);
    assert.deepEqual(
      assignments.map(({ target, value }) => [textAt(text, target), target.field?.text, value.kind]),
      [
        ["self.x", "x", "number"],
        ['b.y["z"]', "z", "number"],
        ["b.w", "w", "unknown"],
        ["top", undefined, "unknown"],
      ],
    );
    assert.equal(assignments[0].target.object.kind, "self");
  });

  it("keeps the parameters and results of an inner function apart", () => {
    const code = codeOf("function f(int a) { var h = function(int b) { return g(b); }; var i = c => c; return 1; }");
    const [h, i] = code.variables.flatMap(({ value }) => value?.routine ?? []);
    const shapeOf = ({ parameters, returns }) => [
      ...parameters.map(({ name }) => name.text),
      ...returns.map((r) => r.kind),
    ];
    assert.deepEqual([code, h, i].map(shapeOf), [
      ["a", "number"],
      ["b", "call"],
      ["c", "variable"],
    ]);
    assert.equal(code.calls[0].enclosure, h);
  });

  it("is there for what stands before a service's braces", () => {
    const document = documentOf(parser, "@C {init: start1} service on (check new L(80)) { int a = g(); }");
    const [service] = document.update("@C {init: start1} service on (check new L(80)) { int a = g(); }").declarations;
    assert.deepEqual([document.codeAt(service).constructions.length, document.codeAt(service).calls], [1, []]);
    assert.equal(document.termAt(service.listeners[0]).kind, "new");
    assert.equal(document.termAt(service.annotations[0].value.fields[0].value).name, "start1");
  });

  it("knows whether a word is mentioned, as the text changes", () => {
    const document = documentOf(parser, "function f() {}");
    const answers = ["function f() {}\nfunction g() { a.attach(); }", "function f() {}\nfunction g() {}"].map(
      (text) => (document.update(text), document.mentions(".attach")),
    );
    assert.deepEqual(answers, [true, false]);
  });

  it("gives an expression's own term, and not that of a call inside it", () => {
    const text = "var a = isOn ? f() : g(); var b = () => new L();";
    const document = documentOf(parser, text);
    const kinds = document.update(text).declarations.map(({ value }) => document.termAt(value).kind);
    assert.deepEqual(kinds, ["unknown", "function"]);
  });

  it("is marked if it has a syntax error, and keeps a call that lacks only its end", () => {
    const document = documentOf(parser, 'function f() {\n    c->run("a"\n    g();\n}\nfunction h() { g(); }');
    assert.deepEqual(
      document.codeWith("g(").map(({ isBroken, calls }) => [isBroken, calls.length]),
      [
        [true, 2],
        [false, 1],
      ],
    );
  });

  it("is read with no second parse, and is kept and moved through an edit elsewhere", () => {
    const methods = Array.from(
      { length: 200 },
      (_, n) => `    remote function m${n}() {\n        call${n}();\n    }\n`,
    );
    const text = `service on l {\n${methods.join("")}}\n`;
    const document = documentOf(parser, "type A int;");
    document.update(text);
    const parse = mock.method(Engine.prototype, "parse");
    const before = document.codeWith("call");
    parse.mock.restore();
    assert.deepEqual([before.length, parse.mock.callCount()], [200, 0]);

    const edited = text.replace("call0()", "call0(1, 2)");
    document.update(edited);
    const after = document.codeWith("call");
    assert.deepEqual([after[0] === before[0], after[199] === before[199]], [false, true]);
    assert.equal(textAt(edited, after[199].calls[0]), "call199()");
  });
});
