import assert from "node:assert/strict";
import { expectDiagnostics, generated } from "../../support/expect";
import { expectFix } from "../../support/fixes";
import { QUERY, withQuery } from "../support";

const configured = (settings, mark = "") => `import ballerina/graphql;
const NONE = 0; const SMALL = {maxSize: 0}; configurable int chosen = 0; configurable boolean isOn = true;
@graphql:ServiceConfig {
  ${settings}
${mark}
}
service on new graphql:Listener(9090) { ${QUERY} }`;

describe("a setting that stops the service from starting", () => {
  for (const [before, fault, after, words] of [
    ["", "maxQueryDepth: 0", "", "For no limit, remove it"],
    ["", "maxQueryDepth: NONE", ", ...rest()", "of 0"],
    ["queryComplexityConfig: {", "maxComplexity: -1", "}", "of -1"],
    ["queryComplexityConfig: {", "defaultFieldComplexity: -2", "}", "of -2"],
    ["cacheConfig: {", "maxSize: 0", "}", "`enabled: false`"],
    ["cacheConfig: {", "maxAge: -1.5", "}", "of -1.5"],
    ["", "cacheConfig: SMALL", "", "`maxSize` of 0"],
    ["documentCacheConfig: {", "maxSize: -5", "}", "of -5"],
    ["graphiql: {enabled: true, ", 'path: "a b"', "}", "white space"],
    ["graphiql: {enabled: true, ", 'path: "{id}"', "}", "`{`"],
    ["graphiql: {enabled: true, ", 'path: "100%"', "}", "`%`"],
    ["graphiql: {enabled: true, ", 'path: "a[1]"', "}", "`[`"],
  ]) {
    it(`is ${before}${fault}${after}`, () => {
      const mark = `//${" ".repeat(before.length)}${"^".repeat(fault.length)} warning REFUSED_SETTING ${words}`;
      return expectDiagnostics(configured(before + fault + after, mark));
    });
  }

  for (const settings of [
    "maxQueryDepth: 1, queryComplexityConfig: {maxComplexity: 0, defaultFieldComplexity: 0}",
    "maxQueryDepth: chosen, cacheConfig: {maxSize: chosen}",
    "cacheConfig: {enabled: false, maxSize: 0}, documentCacheConfig: {enabled: isOn, maxSize: 0}",
    "cacheConfig: {maxSize: 0, ...rest()}",
    'graphiql: {path: "a b"}',
    'graphiql: {enabled: true, path: "/é/a%20b?c[]=1 "}',
  ]) {
    it(`is not ${settings}`, () => expectDiagnostics(configured(settings)));
  }

  it("is a negative complexity, wherever the library looks for one", () =>
    expectDiagnostics(
      withQuery(
        `
    @graphql:ResourceConfig {complexity: -1}
    //                       ^^^^^^^^^^^^^^ warning REFUSED_SETTING
    remote function adopt() returns Cat|Dog => new Cat();
    resource function get plant() returns Plant => new Fern();`,
        `distinct service class Dog { resource function get age() returns int => 1; }
distinct service class Cat {
    @graphql:ResourceConfig {complexity: -1} resource function get age() returns int => 1;
    //                       ^^^^^^^^^^^^^^ warning REFUSED_SETTING
}
type Plant distinct service object { resource function get age() returns int; };
distinct service class Fern { *Plant; @graphql:ResourceConfig {complexity: -1} resource function get age() returns int => 1; }`,
      ),
    ));

  it("does not block the export", async () =>
    assert.match((await generated(configured("maxQueryDepth: 0"))).sdl, /ping/));

  it("has a fix for a depth", () =>
    expectFix(
      "REFUSED_SETTING",
      "Remove `maxQueryDepth`",
      `import ballerina/graphql;\n-@graphql:ServiceConfig {maxQueryDepth: 0}\nservice on new graphql:Listener(1) {${QUERY}}\n`,
    ));
});
