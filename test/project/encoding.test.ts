import assert from "node:assert/strict";
import { decode, encode } from "../../server/src/project/encoding";

const TEXT = "# Café 😀\r\ntype A int;\n";

describe("encodings", () => {
  for (const charset of ["utf-8", "utf-16le", "utf-16be"]) {
    for (const hasByteOrderMark of [false, true]) {
      it(`reads back ${charset} ${hasByteOrderMark ? "with" : "without"} a byte order mark`, () => {
        const encoding = { charset, hasByteOrderMark };
        assert.deepEqual(decode(encode(TEXT, encoding)), { text: TEXT, encoding });
      });
    }
  }

  it("writes UTF-16 in the byte order that it names", () => {
    assert.deepEqual([...encode("A", { charset: "utf-16be", hasByteOrderMark: true })], [0xfe, 0xff, 0, 0x41]);
    assert.deepEqual([...encode("A", { charset: "utf-16le", hasByteOrderMark: true })], [0xff, 0xfe, 0x41, 0]);
  });

  it("names the line of a legacy encoding's first byte", () => {
    assert.match(decode(Buffer.from("a\nb\n# Café\n", "latin1")).refusal, /not UTF-8: line 3 .* Windows-1252/);
  });

  it("names UTF-32, and UTF-16 that is cut off", () => {
    assert.match(decode(Uint8Array.of(0xff, 0xfe, 0, 0, 0x41, 0, 0, 0)).refusal, /UTF-32/);
    assert.match(decode(Uint8Array.of(0xff, 0xfe, 0x41)).refusal, /UTF-16, cut off/);
  });

  it("reads an empty file", () => assert.equal(decode(new Uint8Array()).text, ""));
});
