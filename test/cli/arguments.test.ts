import assert from "node:assert/strict";
import { parseArguments } from "../../server/src/cli/arguments";

const COMMAND = { options: { output: { short: "o", value: "folder" }, quiet: { short: "q" } } };
const optionsOf = (line) => parseArguments("try", COMMAND, line.split(" ")).options;

describe("a short option", () => {
  it("takes its value in every usual spelling", () => {
    for (const line of ["-o out", "-oout", "-o=out", "-qo=out"]) assert.equal(optionsOf(line).output, "out", line);
  });

  it("keeps an `=` that belongs to the value", () => {
    for (const line of ["-o =out", "-o==out", "--output==out"]) assert.equal(optionsOf(line).output, "=out", line);
  });

  it("says that a value is missing or not wanted", () => {
    assert.throws(() => optionsOf("-o="), /`-o` needs a value/);
    assert.throws(() => optionsOf("-q=yes"), /`-q` takes no value/);
  });
});
