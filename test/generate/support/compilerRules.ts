// What the compiler demands of any Ballerina, and our own check lets pass. No compiler can be run here to judge.
import assert from "node:assert/strict";
import { definitionOf } from "../../../server/src/project/resolve";
import { methodsOf, writtenMembers } from "../../../server/src/project/types";
import { spell } from "../../../server/src/rules/kit/messages/wording";
import { tokenise } from "../../../server/src/syntax/recovery/tokens";
import { spansIn } from "../../../server/src/syntax/spans";

export const RESERVED = `abstract annotation any anydata as ascending base16 base64 boolean break by byte check
  checkpanic class client commit configurable conflict const continue decimal descending distinct do else enum equals
  error external fail false field final float flush foreach fork from function future handle if import in int is
  isolated join json let limit listener lock map match never new null object on order outer panic parameter private
  public readonly record remote resource retry return returns rollback select service source start stream string table
  transaction transactional trap true type typedesc typeof var version wait where while worker xml xmlns
  key group collect natural re _`.split(/\s+/);

export function assertCompilerRules(subject) {
  for (const module of subject.modules) {
    assertOneNamespace(module);
    for (const scope of module.scopes) {
      assertImportsUsed(scope);
      for (const declaration of scope.file.summary.declarations) {
        assertQuoted(declaration, scope);
        const body = declaration.kind === "type" ? declaration.type : declaration;
        if ("methods" in body) assertObject(body, scope, declaration.name?.text ?? "the service");
      }
    }
  }
}

function assertOneNamespace(module) {
  const declarations = module.definitions().map(({ declaration }) => declaration);
  const members = new Set(declarations.flatMap(({ members = [] }) => members.map(({ name }) => name.text)));
  assertUnique([...declarations.map(({ name }) => name.text), ...members], "the module");
}

function assertImportsUsed({ file, imports }) {
  const code = tokenise(file.text).filter(({ kind }) => kind === "word");
  for (const { prefix } of imports) {
    const isUsed = code.some(({ text, end }) => text === prefix && file.text[end] === ":");
    assert.ok(isUsed, `${file.path} does not use ${prefix}`);
  }
}

function assertQuoted(declaration, { file }) {
  const annotationKeys = (declaration.annotations ?? []).flatMap(({ value }) => value?.fields ?? []);
  const exempt = new Set([...annotationKeys.map(({ name }) => name)]);
  for (const span of spansIn(declaration)) {
    for (const qualifier of span.qualifiers ?? []) exempt.add(qualifier);
    const names = [span.name, ...(span.path ?? [])].filter((name) => name?.text !== undefined && !exempt.has(name));
    for (const name of span.kind === "reference" && !span.prefix ? [span] : names) {
      assert.ok(
        !RESERVED.includes(file.textOf(name)),
        `\`${file.textOf(name)}\` is bare in ${file.textOf(declaration)}`,
      );
    }
  }
}

function assertObject(body, scope, name) {
  const inherited = [...body.inclusions, ...(body.kind === "service" && body.type ? [body.type] : [])].flatMap(
    (one) => {
      const { declaration, scope: its } = definitionOf(scope, one) ?? {};
      return declaration?.type?.methods
        ? methodsOf({ node: declaration.type, scope: its }).members.map(({ node }) => node)
        : [];
    },
  );
  assertUnique(inherited.map(keyOf), `what ${name} includes`);
  assertUnique([...body.methods.map(keyOf), ...body.fields.map((field) => field.name.text)], name);

  for (const method of body.methods) {
    const parameters = method.parameters.map((parameter) => parameter.name.text);
    assertUnique(["self", ...parameters], `the parameters of ${name}.${keyOf(method)}`);
    const types = [method.returnType, ...method.parameters.map(({ type }) => type)].flatMap((type) =>
      type ? spansIn(type) : [],
    );
    const hidden = types.find(({ kind, prefix, name }) => kind === "reference" && !prefix && parameters.includes(name));
    assert.equal(hidden?.name, undefined, "A parameter hides a type.");
    assert.doesNotMatch(method.parameters.map(({ kind }) => kind).join(), /defaultable.*required/);
    assert.ok(method.kind !== "remote" || method.name.text !== "init");
    const code = method.body && scope.file.textOf(method.body);
    if (!code || method.kind === "plain") continue;
    assert.match(code, /return|=>/);
    assert.doesNotMatch(code, /^\s*panic /m);
    if (code.includes("return error(")) assert.ok(canFail(method), `${name}.${keyOf(method)} cannot return an error`);
  }
  for (const declared of inherited) {
    const own = body.methods.find((method) => keyOf(method) === keyOf(declared));
    assert.ok(own ?? body.kind === "object", `${name} lacks ${keyOf(declared)}`);
    if (!own) continue;
    assert.deepEqual(parametersOf(own), parametersOf(declared), `${name}.${keyOf(own)} has other parameters`);
    assert.ok(canFail(declared) || !canFail(own), `${name}.${keyOf(own)} returns more than it may`);
  }
}

function keyOf({ name, path }) {
  return [name, ...path].map(({ text }) => text).join(" ");
}

function parametersOf({ parameters }) {
  return parameters.map(({ type, name }) => `${spell(type, (reference) => reference.name)} ${name.text}`);
}

function canFail({ returnType }) {
  return writtenMembers(returnType).some(({ kind, name }) => kind === "builtin" && name === "error");
}

function assertUnique(names, where) {
  const seen = new Set();
  for (const name of names) assert.ok(seen.size < seen.add(name).size, `\`${name}\` is twice in ${where}`);
}
