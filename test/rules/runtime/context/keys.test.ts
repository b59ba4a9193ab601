import assert from "node:assert/strict";
import { diagnosticsOf } from "../../../../server/src/features/diagnostics/diagnostics";
import { expectDiagnostics, generated } from "../../../support/expect";
import { expectFix, titlesOf } from "../../../support/fixes";
import { packageOf, pathOf } from "../../../support/workspace";
import { relatedOf } from "../../support";
import { begin, configured, INIT_SIGNATURE, interceptor } from "./support";

const SET = 'context.set("user", "Ann");';
const READER = `
    resource function get me(graphql:Context context) returns string|error {
        return context.get("user").ensureType();
    }`;
const missing = (words = "") =>
  READER.replace("ensureType();", `$&\n        //                 ^^^^^^ warning CONTEXT_KEY ${words}`.trimEnd());
const withInit = (declarations, reader = READER) => configured("contextInit: begin", reader, declarations);

describe("a context key", () => {
  const SET_BY = {
    "`contextInit`": withInit(begin(SET)),
    "a constant": withInit(`${begin('context.set(USER, "Ann");')} const USER = "user";`),
    "named arguments": withInit(begin(`context.set(value = "Ann", 'key = "user");`)),
    "a helper": withInit(
      `${begin("sign(1, into = context);")} isolated function sign(int n, graphql:Context into) { into.set("user", n); }`,
    ),
    "a function that `contextInit` builds on": withInit(
      `${begin(SET).replace("begin", "base")} isolated function begin${INIT_SIGNATURE} => base(call, request);`,
    ),
    "a `contextInit` written in place": configured(`contextInit: ${begin(SET).replace("begin", "")}`, READER),
    "a `contextInit` given by its bare name": configured(
      "contextInit",
      READER,
      begin(SET).replace("begin", "contextInit"),
    ),
    "an interceptor of the service": configured("interceptors: new Sign()", READER, interceptor("Sign", SET)),
    "an interceptor in a list elsewhere": configured(
      "interceptors: all",
      READER,
      `${interceptor("Sign", SET)} final Sign sign = new; final readonly & graphql:Interceptor[] all = [sign];`,
    ),
    "an interceptor of the resolver": configured(
      "",
      `@graphql:ResourceConfig {interceptors: [new Sign()]}${READER}`,
      interceptor("Sign", SET),
    ),
    "a prefetch method": configured("", `function preMe(graphql:Context context) { ${SET} }${READER}`),
    "a method of the service": configured(
      "",
      `remote function signIn(graphql:Context context) returns int => self.sign(context);
       function sign(graphql:Context context) returns int { ${SET} return 1; }${READER}`,
    ),
    "a template": withInit(begin('context.set(string `user`, "Ann");')),
    "a helper that is told the key": withInit(
      `${begin('sign(context, name = "user");')} isolated function sign(graphql:Context to, string name = "a") { to.set(name, 1); }`,
    ),
    "a `contextInit` that returns errors from variables": withInit(
      `${begin(`var name = request.getHeader("Name"); if name is error { return name; }
        if name == "" { return DENIED; } ${SET}`)} final error DENIED = error("No name");`,
    ),
    "an interceptor in a variable of another class": configured(
      "interceptors: sign",
      READER,
      `${interceptor("Base")} ${interceptor("Sign", SET)} Base sign = new Sign();`,
    ),
    "a closure": withInit(begin(`request.getHeaderNames().forEach(function(string name) { ${SET} });`)),
  };
  for (const [how, source] of Object.entries(SET_BY)) {
    it(`may be set by ${how}`, () => expectDiagnostics(source));
    it(`is missed if ${how} sets another`, async () => {
      const { workspace, subject } = await packageOf(source.replace('get("user")', 'get("role")'));
      const codes = (await diagnosticsOf(workspace, subject)).map(({ code }) => code);
      assert.deepEqual(codes, ["CONTEXT_KEY"]);
    });
  }

  const UNKNOWN = {
    "a key is computed": withInit(begin('context.set(request.method, "Ann");')),
    "a key is configurable": withInit(`${begin('context.set(name, "Ann");')} configurable string name = "a";`),
    "a key is a parameter with a default": withInit(
      `${begin("sign(context);")} isolated function sign(graphql:Context to, string name = "user") { to.set(name, 1); }`,
    ),
    "the key that is read is computed": configured("", READER.replace('"user"', '"user" + "s"')),
    "`contextInit` is a dependency's": `import acme/auth;\n${configured("contextInit: auth:begin", READER)}`,
    "an interceptor is a dependency's": `import acme/auth;\n${configured("interceptors: new auth:Sign()", READER)}`,
    "the context goes to a dependency": `import acme/auth;\n${withInit(begin("auth:sign(context);"))}`,
    "it goes to an external function": withInit(
      `${begin("sign(context);")} isolated function sign(graphql:Context context) = external;`,
    ),
    "it goes to an object": withInit(begin("Signer signer = new (context);")),
    "it goes to a rest parameter's later place": withInit(
      `${begin("sign(1, context);")} isolated function sign(any... all) {}`,
    ),
    "it is stored": withInit(begin('call.set("context", [context]);')),
    "it is given another name": withInit(begin('var other = context; other.set("user", 1);')),
    "it is made with attributes": withInit(begin("").replace("new;", 'new ({user: "Ann"});')),
    "it comes from elsewhere": withInit(begin("").replace("new;", 'check call.get("made").ensureType();')),
    "it has a wider type": withInit(begin("any made = call.get(KEY); if made is graphql:Context { return made; }")),
    "it has a dependency's name": `import acme/auth;\n${withInit(`isolated function begin${INIT_SIGNATURE} { auth:Session made = auth:make(); return made; }`)}`,
    "it is made in two places": withInit(begin("context = check other();")),
    "the settings are spread": configured("...settings", READER, "final graphql:GraphqlServiceConfig settings = {};"),
  };
  for (const [when, source] of Object.entries(UNKNOWN)) it(`is not judged if ${when}`, () => expectDiagnostics(source));

  it("is not judged beside a syntax error in code that gets the context", async () => {
    const { workspace, subject } = await packageOf(withInit(begin('context.set("user" "Ann" ((;')));
    const codes = (await diagnosticsOf(workspace, subject)).map(({ code }) => code);
    assert.deepEqual([...new Set(codes)], ["SYNTAX"]);
  });

  it("is judged though `contextInit` may return errors", () =>
    expectDiagnostics(
      withInit(
        begin(`string|error name = request.getHeader("Name");
          if name is error { return name; }
          if name == "" { return error("No name"); }`),
        missing("Set it in the service's `contextInit`"),
      ),
    ));

  it("is one warning however often it is read, and does not stop an export", async () => {
    const source = configured(
      "",
      `${missing()}
       remote function leave(graphql:Context context) returns string|error => forget(context);`,
      'function forget(graphql:Context context) returns string|error => context.remove("user").ensureType();',
    );
    const [diagnostic] = await expectDiagnostics(source);
    assert.deepEqual(relatedOf(diagnostic), ['"user": Also asked for here']);
    assert.match((await generated(source)).sdl, /me: String!/);
  });

  it("is followed in a service object, whose methods are one piece of code", () =>
    expectDiagnostics(`import ballerina/graphql;
graphql:Service shop = service object {
    function unused(graphql:Context context) { ${SET} }${missing()}
};`));

  it("may be missing for one of two services that share its reader", () =>
    expectDiagnostics(
      configured(
        "contextInit: begin",
        "resource function get account() returns Account => new;",
        `${begin(SET)} service class Account {${READER}}
         service /open on new graphql:Listener(9091) { resource function get account() returns Account => new; }`,
      ),
    ));

  it("may be one that the code does without, unless it was meant to be set", async () => {
    const reader = (returned, mark = "") => `
    resource function get me(graphql:Context context) returns ${returned} {
        var user = context.get("user");${mark && `\n        //                     ^^^^^^ warning CONTEXT_KEY ${mark}`}
        return user is string ? user : fallBack();
    }`;
    await expectDiagnostics(configured("", reader("string")));
    await expectDiagnostics(configured("", reader("string|error", "Set it")));
    await expectDiagnostics(configured("", reader("string", "`begin` does"), begin(SET)));
    await expectDiagnostics(withInit(begin(SET.replace("user", "User")), reader("string", "Did you mean")));
  });

  it("is judged where a helper is told it", () =>
    expectDiagnostics(
      withInit(
        `${begin(SET)} function read(graphql:Context held, string name) returns string|error => held.get(name).ensureType();`,
        `
    resource function get me(graphql:Context context) returns string|error => read(context, "user");
    resource function get role(graphql:Context context) returns string|error =>
        read(context, "role");
        //            ^^^^^^ warning CONTEXT_KEY`,
      ),
    ));

  it("names an interceptor that sets it and is not in use", () =>
    expectDiagnostics(configured("", missing("The interceptor `Sign` does: add it"), interceptor("Sign", SET))));

  it("names a function that sets it and is not in use", () =>
    expectDiagnostics(withInit(begin("") + begin(SET).replace("begin", "older"), missing("`older` does, and is not"))));

  it("follows edits in bodies", async () => {
    const source = withInit(begin(SET));
    const { workspace, subject } = await packageOf(source);
    const placesAfter = async (text) => {
      workspace.project.setText(pathOf("service.bal"), text);
      return (await diagnosticsOf(workspace, subject)).map(({ place }) => place.file.textOf(place.span));
    };
    assert.deepEqual(await placesAfter(source), []);
    assert.deepEqual(await placesAfter(source.replace('set("user"', 'set("users"')), ['"user"']);
    assert.deepEqual(await placesAfter(source), []);
  });

  it("follows edits of a constant, and of code above a reader that is not read again", async () => {
    const source = withInit(
      `${begin(SET)} const KEY = "user";`,
      `resource function get n() returns int { return 1; }${READER.replace('"user"', "KEY")}`,
    );
    const { workspace, subject } = await packageOf(source);
    const misspelt = source.replace('KEY = "user"', 'KEY = "usr"');
    for (const [text, places] of [
      [source, []],
      [misspelt, ["KEY"]],
      [misspelt.replace("return 1;", "return 1 + 2 + 3;"), ["KEY"]],
      [misspelt.replace("get(KEY)", 'get("user")'), []],
      [misspelt, ["KEY"]],
      [source, []],
    ]) {
      workspace.project.setText(pathOf("service.bal"), text);
      const found = await diagnosticsOf(workspace, subject);
      assert.deepEqual(
        found.map(({ place }) => place.file.textOf(place.span)),
        places,
      );
    }
  });
});

describe("the fixes for a context key", () => {
  it("take a similar key", () =>
    expectFix(
      "CONTEXT_KEY",
      'Change to `"user"`',
      withInit(
        begin(SET),
        `
    resource function get me(graphql:Context context) returns string|error {
-        return context.get("User").ensureType();
+        return context.get("user").ensureType();
    }`,
      ),
    ));

  it("name no function that the compiler would refuse as `contextInit`", async () => {
    for (const wrong of [begin(SET).replace("isolated ", ""), begin(SET).replace("http:Request request", "int id")]) {
      assert.deepEqual(await titlesOf("CONTEXT_KEY", configured("", READER, wrong)), []);
    }
  });

  const WIRINGS = {
    "a new annotation": "# The shop.\n+@graphql:ServiceConfig {contextInit: begin}",
    "an empty one": "-@graphql:ServiceConfig {}\n+@graphql:ServiceConfig {contextInit: begin}",
    "one on a line":
      "-@graphql:ServiceConfig {maxQueryDepth: 3}\n+@graphql:ServiceConfig {contextInit: begin, maxQueryDepth: 3}",
    "one of several lines": "@graphql:ServiceConfig {\n+    contextInit: begin,\n    maxQueryDepth: 3\n}",
  };
  for (const [where, diff] of Object.entries(WIRINGS)) {
    it(`name the function in ${where}`, () =>
      expectFix(
        "CONTEXT_KEY",
        "Add `contextInit: begin` to the service",
        configured("", READER, begin(SET)).replace("\nservice on", `${diff}$&`),
      ));
  }
});
