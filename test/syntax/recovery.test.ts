import assert from "node:assert/strict";
import { tokenise } from "../../server/src/syntax/recovery/tokens";
import { meaningOf, useParser } from "./support/summary";

const SHOP = `import ballerina/graphql;

# A thing for sale.
public type Item record {|
    @graphql:ID string id;
    # Its price.
    decimal? price = 1.5;
    Tag[] tags;
    map<string> labels?;
|};

enum Tag {
    NEW,
    USED
}

service /shop on new graphql:Listener(9090) {
    private final Item[] items = [];

    # Finds items.
    resource function get items(string prefix = "a", int first = 10) returns Item[]|error {
        if first < 0 {
            return error(string \`Not \${first}\`);
        }
        Item[] found = from var {id} in self.items select {id, tags: [NEW]};
        return found.slice(0, first);
    }

    resource function get count() returns int => self.items.length();

    remote function add(Item item) returns Item {
        lock {
            self.items.push(item);
        }
        return item;
    }
}

function last() returns string => string \`z\`;
`;

/** Every top-level declaration and every member, with what it means and the list that it is in. */
function piecesOf({ imports, declarations }) {
  return [...imports, ...declarations.filter(({ kind }) => kind !== "lost")].flatMap((declaration) => {
    const list = declaration.kind === "type" ? declaration.type : declaration;
    const members = [list.fields, list.methods, list.members].flatMap((each) => each ?? []);
    const piece = (span, meaning, owner?) => ({ span, key: JSON.stringify(meaningOf(meaning)), owner, list });
    if (!("broken" in list)) return [piece(declaration, declaration)];
    const whole = piece(declaration, declaration.name ?? declaration.basePath);
    return [whole, ...members.map((member) => piece(member, member, whole))];
  });
}

describe("a half-typed line", () => {
  const parser = useParser();
  const lines = SHOP.split("\n");

  /** Nothing is gone but the innermost piece around the line, and that is marked. */
  function assertCostsOnlyItsMember(index: number, replacement: string) {
    const text = lines.with(index, replacement).join("\n");
    const summary = parser.summarise(text);
    if (summary.syntaxErrors.length === 0) return;
    assert.equal(summary.syntaxErrors.length, 1, text);

    const offset = lines.slice(0, index).join("\n").length + lines[index].search(/\S/) + Math.sign(index);
    const before = piecesOf(parser.summarise(SHOP));
    const edited = before.findLast(({ span }) => span.start <= offset && offset < span.end);
    const after = piecesOf(summary);
    for (const piece of before.filter(({ key }) => !after.some((kept) => kept.key === key))) {
      assert.ok(piece === edited || (edited && piece.owner === edited), `${piece.key} was lost from\n${text}`);
      const list = after.find(({ key }) => key === piece.owner?.key)?.list;
      assert.ok(list?.broken || summary.declarations.some(({ kind }) => kind === "lost"), `Nothing marked in\n${text}`);
    }
  }

  for (const [index, line] of lines.entries()) {
    if (line === "") continue;
    it(`costs only its member: ${line.trim()}`, () => {
      for (const { 0: token, index: column } of line.matchAll(/\w+|\S/g)) {
        assertCostsOnlyItsMember(index, line.slice(0, column + Math.ceil(token.length / 2)));
      }
      assertCostsOnlyItsMember(index, "");
    });
  }

  it("costs nothing that was there, when it is a new member", () => {
    const typed = `resource function get more(@graphql:ID string id = "x") returns Item? {`;
    const before = piecesOf(parser.summarise(SHOP)).map(({ key }) => key);
    for (let length = 1; length <= typed.length; length++) {
      const text = SHOP.replace("\n\n    # Finds", `\n    ${typed.slice(0, length)}\n    # Finds`);
      const summary = parser.summarise(text);
      const after = piecesOf(summary).map(({ key }) => key);
      assert.deepEqual([before.filter((key) => !after.includes(key)), summary.syntaxErrors.length], [[], 1], text);
    }
  });

  it("loses nothing inside a body", () => {
    const whole = meaningOf(parser.summarise(SHOP).declarations);
    for (const text of [SHOP.replace("push(item);", "push("), SHOP.replace("items.length();", "")]) {
      const summary = parser.summarise(text);
      assert.deepEqual([meaningOf(summary.declarations), summary.syntaxErrors.length], [whole, 1]);
    }
  });

  it("costs only its member when the file is one line", () => {
    const [service] = parser.summarise(
      "service on l { remote function a(int) {} remote function b() {} }",
    ).declarations;
    assert.deepEqual([service.methods.map(({ name }) => name.text), service.broken], [["b"], true]);
  });

  it("drops a member that would parse without its broken part", () => {
    const text = "type T record {\n    @a {b: }\n    int c;\n    int d;\n};";
    const [{ type }] = parser.summarise(text).declarations;
    assert.deepEqual([type.fields.map(({ name }) => name.text), type.broken], [["d"], true]);
  });

  it("does not pass its documentation on to the next member", () => {
    const [{ type }] = parser.summarise("type T record {\n    # Lost.\n    string\n    int d;\n};").declarations;
    assert.equal(type.fields[0].documentation, undefined);
  });

  it("keeps an import or a type that lacks only its semicolon", () => {
    const { imports, declarations } = parser.summarise("import ballerina/graphql\ntype T record {}\n");
    assert.deepEqual([imports[0].module, declarations.map(({ kind }) => kind)], ["graphql", ["lost", "type"]]);
  });

  it("takes any character in a comment, also near a mistake", () => {
    for (const odd of ["\0", "\u2028"]) {
      assert.deepEqual(parser.summarise(`// a${odd}b`).syntaxErrors, []);
      const { declarations, syntaxErrors } = parser.summarise(`// a${odd}{\ntype A int\ntype B int;\n`);
      assert.deepEqual(
        [syntaxErrors.map(({ message }) => message), declarations.at(-1).name.text],
        [parser.summarise("type A int\ntype B int;\n").syntaxErrors.map(({ message }) => message), "B"],
      );
    }
  });

  it("leaves no span past the end of a file that stops short", () => {
    for (const text of ["import a/b", "class C {\n    int a;"]) {
      const { imports, declarations } = parser.summarise(text);
      assert.equal([...imports, ...declarations][0].end, text.length);
    }
  });
});

describe("the lexer of recovery", () => {
  it("reads a name as one word, wherever its escapes are", () => {
    const names = [String.raw`\u{61}b`, String.raw`a\u{62}`, String.raw`'\u{61}\-b`];
    assert.deepEqual(
      tokenise(names.join(" ")).map(({ text }) => text),
      names,
    );
  });
});
