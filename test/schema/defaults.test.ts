import assert from "node:assert/strict";
import { generated, service } from "../support/expect";

const DECLARATIONS = `
  const SIZE = 20;
  const float HALF = 1 / 2;
  const NAME = "a" + "b";
  const LOOP = AGAIN;
  const AGAIN = LOOP;
  const int[] PAIR = [1, 2];
  final int fixed = SIZE * 2;
  configurable int configured = 5;
  function f() returns never { panic error("none"); }
  enum Size { SMALL = "s", LARGE }
  type Page record {| int size; Size kind; string? after = (); int step = 1; |};
//- modules/limits/limits.bal
  public const MOST = 1 << 10;`;

async function defaultOf(parameter) {
  const source = service(`resource function get it(${parameter}) returns int => 1;`, DECLARATIONS);
  const { sdl } = await generated(`//- main.bal\nimport shop.limits;\n${source}`);
  return /it\(x: [^=)]*(?:= (.*))?\): Int!/.exec(sdl)[1];
}

describe("default values", () => {
  for (const [parameter, literal] of [
    ["int x = -1", "-1"],
    ["int x = 0xFF", "255"],
    ["int x = 9223372036854775807", "9223372036854775807"],
    ["int x = (SIZE + 1) / 2", "10"],
    ["int x = limits:MOST", "1024"],
    ["int x = int:MAX_VALUE", "9223372036854775807"],
    ["int x = fixed", "40"],
    ["float x = HALF", "0.5"],
    ["float x = .5f", "0.5"],
    ["float x = 0x1.8p1", "3"],
    ["decimal x = -0.10000000000000000001d", "-0.10000000000000000001"],
    ['string x = "tab\\t \\u{1F600} \\""', '"tab\\t 😀 \\""'],
    ["string x = string `${NAME}-${SIZE}`", '"ab-20"'],
    ["string x = SMALL", '"s"'],
    ["boolean x = !true", "false"],
    ["Size x = SMALL", "SMALL"],
    ['Size x = "s"', "SMALL"],
    ["int?[] x = [0, (), ...PAIR]", "[0, null, 1, 2]"],
    ['Page x = {size: SIZE, "kind": LARGE, after: ()}', "{size: 20, kind: LARGE, after: null}"],
    ["@graphql:ID float x = 1.5", '"1.5"'],
    ["int? x = ()", undefined],
  ]) {
    it(`works out ${parameter}`, async () => assert.equal(await defaultOf(parameter), literal));
  }

  for (const [parameter, literal] of [
    ["int x = configured", "0"],
    ["int x = LOOP", "0"],
    ["int x = 1 / 0", "0"],
    ["decimal x = 1 / 3", "0"],
    ["string? x = f()", "null"],
    ["Size x = f()", "SMALL"],
    ["int[] x = f()", "[]"],
    ["Page x = f()", "{size: 0, kind: SMALL}"],
  ]) {
    it(`has a stand-in of the right type for ${parameter}`, async () =>
      assert.equal(await defaultOf(parameter), literal));
  }
});
