import assert from "node:assert/strict";
import { didYouMean, quoteType, similarNames } from "../../../../server/src/rules/kit/messages/wording";
import { loadParser } from "../../../../server/src/syntax/parser";

describe("wording", () => {
  it("spells a type on one line, and cuts a long one", async () => {
    const parser = await loadParser();
    const quoted = (type) => quoteType(parser.summarise(`type T ${type};`).declarations[0].type);
    assert.equal(quoted("( int | a:B )[ 2 ] ?"), "`(int|a:B)[2]?`");
    assert.equal(quoted("readonly & record {\n int id;\n}"), "`readonly & record {…}`");
    assert.equal(quoted("stream<int , error?>"), "`stream<int, error?>`");
    assert.match(quoted(Array(40).fill("int").join("|")), /^`.{60}…`$/);
  });

  it("suggests up to three near names, and never the name itself", () => {
    assert.equal(didYouMean(similarNames("Bok", ["Bok", "Book", "Zebra"])), " Did you mean `Book`?");
    assert.equal(didYouMean(similarNames("a", ["b", "c", "d", "e"])), " Did you mean `b`, `c` or `d`?");
    assert.equal(didYouMean(similarNames("Book", ["Zebra"])), "");
  });
});
