import assert from "node:assert/strict";
import { mock } from "node:test";
import { diagnosticsOf } from "../../../server/src/features/diagnostics/diagnostics";
import { packageOf, pathOf } from "../../support/workspace";
import { CLIENT, client, expectMarked, SERVICE } from "../support";

const withService = (source) => `//- client.bal\n${source}\n//- service.bal\n${SERVICE}`;

describe("operations: finding clients", () => {
  const URL = '"http://localhost:9090/graphql"';
  const CLIENTS = {
    "a local": `function f() returns error? { g:Client c = check new (${URL}); json a = check c->execute(DOC); }`,
    "a local declared with var": `function f() returns error? { var c = check new g:Client(serviceUrl = ${URL}); json a = check c->executeWithType(document = DOC); }`,
    "a local that may be an error": `function f() { g:Client|error c = new (${URL}); if c is g:Client { json|error a = c->execute(DOC); } }`,
    "a module variable that init sets": `g:Client c; function init() returns error? { c = check new (${URL}); } function f() returns json|error => c->execute(DOC);`,
    "a field": `class C { final g:Client c = check new (${URL}); function f() returns json|error { return self.c->execute(DOC); } }`,
    "a field that init sets": `class C { g:Client c; function init() returns error? { self.c = check new (${URL}); } function f() returns json|error { return self.c->execute(DOC); } }`,
  };
  for (const [name, source] of Object.entries(CLIENTS)) {
    it(`knows ${name}`, () =>
      expectMarked(withService(`import ballerina/graphql as g;\n${source.replace("DOC", '"{ «nothing» }"')}`)));
  }

  it("does not read the bodies of a file for SQL", async () => {
    const { workspace, project, subject } = await packageOf(`//- client.bal
      ${client('json a = check api->execute("{ nothing }");')}
      //- service.bal
      ${SERVICE}
      //- store.bal
      import ballerinax/mysql;
      final mysql:Client db = check new ();
      function wipe() returns error? { _ = check db->execute(\`DELETE FROM t\`); }`);
    const read = mock.method(project.file(pathOf("store.bal")).bodies, "codeWith");
    const diagnostics = await diagnosticsOf(workspace, subject).finally(() => read.mock.restore());
    assert.match(diagnostics[0].message, /no field `nothing`/);
    assert.equal(read.mock.callCount(), 0);
  });

  it("checks only the syntax where the URL is not known", () =>
    expectMarked(
      withService(`${CLIENT}
        public function f(graphql:Client api, string url) returns error? {
            json a = check api->execute("{ nothing }");
            json b = check api->execute("{ «}»");
            graphql:Client other = check new (url);
            json c = check other->execute("{ nothing }");
        }`),
    ));

  it("gives a parameter the URL that all its callers agree on", async () => {
    const helpers = (document) => `
      function outer(graphql:Client c) returns json|error => inner(1, c = c);
      function inner(int n, graphql:Client c) returns json|error => n > 0 ? inner(0, c) : c->execute("${document}");`;
    await expectMarked(client("_ = check outer(api); _ = check inner(2, api);", helpers("{ «nothing» }")));
    await expectMarked(
      client('_ = check outer(api); _ = check outer(check new ("a.example"));', helpers("{ nothing }")),
    );
    await expectMarked(client("_ = check outer(api); var pointer = inner;", helpers("{ nothing }")));
  });

  it("does not trust a client that is set twice, or from outside", () =>
    expectMarked(
      withService(`import ballerina/graphql;
        graphql:Client c = check new (${URL});
        class C {
            graphql:Client own = check new (${URL});
            function f() returns json|error => self.own->execute("{ nothing }");
        }
        function f(C other) returns json|error {
            c = check new ("example.com");
            other.own = c;
            return c->execute("{ nothing }");
        }`),
    ));

  it("leaves other clients alone", () =>
    expectMarked(
      withService(`${CLIENT}import ballerina/sql;
        function f(sql:Client api) returns error? { _ = check api->execute("DELETE FROM t"); }`),
    ));
});

describe("operations: finding documents", () => {
  it("marks the exact characters through escapes", () =>
    expectMarked(
      client(
        String.raw`json a = check api->execute("{\n\tgreet(name: \"\u{1F600}\") profile(id: «\"1\"») { «n\u{6D}ae» } }");`,
      ),
    ));

  it("marks the exact characters through CRLF and emoji", () =>
    expectMarked(client('json a = check api->execute(string `{\r\n  greet(name: "😀")\r\n  «nothing»\r\n}`);')));

  it("follows a concatenation, and offers no fix for a name that is split", async () => {
    const [whole, split] = await expectMarked(
      client('json a = check api->execute("{ «gret» " + ("maybe { «nm" + "ae» }") + string ` }`);'),
    );
    assert.equal(whole.fixes()[0].title, "Change to `greet`");
    assert.equal(split.fixes, undefined);
  });

  it("follows constants and variables into other files and modules", () =>
    expectMarked(
      `${client("string document; document = HEAD + parts:FRAGMENT; json a = check api->execute(document);").replace("final", "import shop.parts;\nfinal")}
       //- queries.bal
       final string HEAD = "{ «nothing» ...F }";
       //- modules/parts/parts.bal
       public const FRAGMENT = "fragment F on Query { «gret» }";`,
    ));

  it("reports a constant that several calls share once", () =>
    expectMarked(
      client("json a = check api->execute(Q); json b = check api->execute(Q);", 'const Q = "{ «nothing» }";'),
    ));

  const UNKNOWN = {
    "is assigned twice": 'string d = "{ nothing }"; if flag { d = "{ greet }"; }',
    "is added to": 'string d = "{ greet"; d += "}";',
    "is assigned by a pattern": 'string d = "{"; [d] = ["{ greet }"];',
    "is assigned in a closure": 'string d = "{"; var f = function() { d = "{ greet }"; };',
  };
  for (const [name, statements] of Object.entries(UNKNOWN)) {
    it(`leaves a variable that ${name}`, () => expectMarked(client(`${statements} json a = check api->execute(d);`)));
  }

  it("leaves a module variable that another file assigns, and a configurable one", () =>
    expectMarked(
      `${client("json a = check api->execute(d); json b = check api->execute(e);", 'string d = "{"; configurable string e = "";')}
       //- other.bal
       function set() { d = "{ greet }"; }`,
    ));

  it("knows which declaration a name means", () =>
    expectMarked(
      client(
        `if flag { string d = "{ «nothing» }"; json a = check api->execute(d); }
         else { string d = "{ greet }"; json a = check api->execute(d); }
         foreach string d in [text] { json a = check api->execute(d); }
         match text { var d => { json a = check api->execute(d); } }
         json[] all = from string d in [text] select check api->execute(d);`,
        'const d = "{";',
      ),
    ));

  it("ends on cyclic, doubling and very long values", async () => {
    const doubling = Array.from({ length: 60 }, (_, n) => `const D${n} = D${n + 1} + D${n + 1};`).join("\n");
    await expectMarked(client("json a = check api->execute(D0);", `${doubling} const D60 = "{";`));
    await expectMarked(client("json a = check api->execute(A);", 'const A = "{" + B; const B = A;'));
    await expectMarked(client(`json a = check api->execute("{ "${' + "greet "'.repeat(5000)} + "«nothing» }");`));
    const chain = Array.from({ length: 5000 }, (_, n) => `string d${n + 1} = d${n};`).join("\n");
    await expectMarked(client(`string d0 = "{ «nothing» }"; ${chain} json a = check api->execute(d5000);`));
  });
});
