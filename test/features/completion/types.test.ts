import assert from "node:assert/strict";
import { describeType } from "../../../server/src/features/completion/describeType";
import { MAX_TYPES } from "../../../server/src/features/completion/types";
import { scopeOf } from "../../../server/src/features/kit/nameAtCursor";
import { analyse } from "../../../server/src/rules/run";
import { service } from "../../support/expect";
import { packageOf } from "../../support/workspace";
import { accepted, labels, offered, QUERY } from "./support";

const TYPES = `
type Book record {| string title; Genre genre; |};
type Filter record {| int year; |};
type BookCopy record {| string title; Genre genre; |};
type Fresh record {| boolean isNew; |};
type Shelf record {| Book[] books; |};
type Loose record {| json data; |};
type Holder record {| Loose loose; |};
type Attachment record {| graphql:Upload[] files; |};
type Empty record {||};
enum Genre { FICTION }
type Isbn string;
type Missing distinct error;
type Pet Cat|Dog;
type Lonely distinct service object { resource function get name() returns string; };
distinct service class Cat { resource function get name() returns string => ""; }
distinct service class Dog { resource function get bark() returns string => ""; }
service class Author { resource function get name() returns string => ""; }
class Helper {}
`;
const NAMES = [...TYPES.matchAll(/(?:type|class|enum) (\w+)/g)].map(([, name]) => name);
const BOOKS = "resource function get books(Filter filter) returns Book[] => [];";
const SCALARS = "string int float decimal boolean";
const OUTPUTS = "Book BookCopy Fresh Shelf Genre Pet Cat Dog Author";
const INPUTS = "Filter Fresh Genre";

const words = async (source) => (await labels(source)).join(" ");

describe("completion of types", () => {
  for (const [typed, closers, expected] of [
    ["resource function get b() returns ‸", " {}", `${SCALARS} ${OUTPUTS} @graphql:ID`],
    ["resource function get b() returns (‸", ")[] {}", `${SCALARS} ${OUTPUTS}`],
    ["resource function get b() returns error|‸", " {}", `${SCALARS} ${OUTPUTS.replace("Pet", "Missing Pet")}`],
    ["resource function get b() returns Book[]|‸", " {}", "error Missing"],
    ["resource function get b() returns Author|‸", " {}", "error Missing"],
    ["resource function get b() returns Cat|‸", " {}", "error Missing Dog"],
    ["resource function get b() returns @graphql:ID ‸", " {}", "string int float decimal uuid:Uuid"],
    ["resource function get b(Fresh f) returns Fre‸", " {}", ""],
    ["resource function get b() returns Book ‸", " {}", ""],
    ["resource function subscribe b() returns ‸", " {}", "stream"],
    ["resource function subscribe b() returns stream<‸", "> {}", `${SCALARS} ${OUTPUTS}`],
    ["resource function subscribe b() returns stream<Book, ‸", "> {}", "error? Missing"],
    ["resource function subscribe b() returns stream<Book, error?>|‸", " {}", "error Missing"],
    ["resource function get b(‸", ")", `${SCALARS} graphql:Context graphql:Field ${INPUTS} @graphql:ID`],
    ["resource function get b(graphql:Context c, Filter f = {}, graphql:‸", ")", "Field"],
    ["remote function b(graphql:‸", ")", "Context Field Upload"],
    ["remote function b(Att‸", ")", "Attachment"],
    ["resource function get b(Att‸", ")", ""],
    ["resource function get b(int|‸", ")", ""],
    ["resource function get b(string bo‸", ")", ""],
    ["resource function get b(int[] a = [‸", "])", ""],
    ["resource function get b(int a = ‸", ")", ""],
    ["resource function get b() returns int => a|‸", ";", ""],
    ["resource function get b() returns int => f(‸", ");", ""],
    ["resource function get b() returns int {\nBo‸", "}", ""],
    ["function helper(‸", ")", ""],
    ["function helper() returns ‸", " {}", ""],
  ]) {
    it(`offers "${expected}" after ${JSON.stringify(typed)}, with and without closers`, async () => {
      for (const member of [typed, typed + closers]) {
        for (const members of [`    ${BOOKS}\n    ${member}`, `    ${member}\n    ${BOOKS}`]) {
          const found = await words(service(members, TYPES));
          assert.equal(found, expected, members);
        }
      }
    });
  }

  for (const template of [
    "resource function get b() returns ‸ => x;",
    "resource function get b(‸ x) returns int => 1;",
    "remote function b(‸ x) returns int => 1;",
    "resource function subscribe b() returns stream<‸> => x;",
  ]) {
    it(`offers exactly the types that the rules accept in ${template}`, async () => {
      const source = service(`${BOOKS}\n${template}`, TYPES);
      const fitting = [];
      for (const name of NAMES) {
        if (analyse((await packageOf(source.replace("‸", name))).subject).problems.length === 0) fitting.push(name);
      }
      assert.deepEqual(
        (await labels(source)).filter((label) => NAMES.includes(label)),
        fitting,
      );
    });
  }

  it("offers a record's field the types of its role", async () => {
    const field = (name) => words(service(BOOKS, TYPES.replace(`type ${name} record {|`, "$&\n    ‸\n")));
    assert.equal(await field("Book"), `${SCALARS} ${OUTPUTS} @graphql:ID`);
    assert.equal(await field("Filter"), `${SCALARS} Filter Fresh Attachment Genre @graphql:ID`);
  });

  it("knows a record's role while the record is not closed", async () => {
    for (const rest of ["", "\n\ntype Other record {| int a; |};"]) {
      const source = service(
        "remote function add(Draft draft) returns int => 1;",
        `${TYPES}\ntype Draft record {|\n    int a;\n    Ca‸${rest}`,
      );
      assert.ok(!(await labels(source)).includes("Cat"));
      assert.ok((await labels(source.replace("Ca‸", "Ge‸"))).includes("Genre"));
    }
  });

  it("gives a record the role of those that include it", async () => {
    const source = service(
      BOOKS,
      `${TYPES.replace("int year;", "*Paging;")}type Paging record {|\n    int first;\n    ‸\n|};`,
    );
    assert.equal(await words(source), `${SCALARS} Filter Fresh Attachment Genre Paging @graphql:ID`);
  });

  it("helps with a new record, but not with one that only other code uses", async () => {
    const row = "# A Row of the table.\ntype Row record {|\n    readonly Ge‸\n|};";
    assert.ok((await labels(service(BOOKS, TYPES + row))).includes("Genre"));
    assert.deepEqual(await labels(service(BOOKS, `${TYPES}${row}\nfunction save(Row row) {}`)), []);
    assert.deepEqual(await labels(`enum Genre { A }\n${row}`), []);
    assert.deepEqual(await labels(service(BOOKS, `${TYPES}function f() {\n    record {| ‸ |} r;\n}`)), []);
  });

  it("offers the members of a named union", async () => {
    assert.equal(await words(service(BOOKS, `${TYPES}type Result Dog|‸`)), "error Missing Cat");
    assert.equal(await words(service(BOOKS, `${TYPES}type Result int|‸`)), "");
  });

  describe("of other modules", () => {
    const shop = (typed, imports = "") =>
      `//- main.bal\n${imports}${service(`${QUERY}\nresource function get b() returns ${typed}`)}\n` +
      "//- modules/stock/stock.bal\npublic type Item record {| int id; |};\ntype Inner record {| int id; |};\n" +
      "//- modules/report/report.bal\nimport shop;\npublic type Invoice record {| int id; |};";

    it("offers the public ones that can be imported, and imports them", async () => {
      assert.equal(await words(shop("‸")), `${SCALARS} stock:Item @graphql:ID`);
      for (const [typed, label] of [
        ["It‸", "stock:Item"],
        ["stock:‸", "Item"],
      ]) {
        assert.match(
          await accepted(shop(typed), label),
          /^import shop\.stock;\nimport ballerina[^]*returns stock:Item\n/,
        );
      }
      assert.equal((await offered(shop("It‸"))).items.find(({ label }) => label === "stock:Item").filter, "Item");
    });

    it("uses the prefix that the file has", async () => {
      const { items } = await offered(shop("Ite‸", "import shop.stock as s;\n"));
      assert.deepEqual([items[0].label, items[0].extraEdit], ["s:Item", undefined]);
    });

    it("offers a library's types after its prefix, if they are valid", async () => {
      assert.equal(await words(shop("time:‸", "import ballerina/time;\n")), "ZoneOffset");
      assert.equal(await words(shop("int|sql:No‸", "import ballerina/sql;\n")), "NoRowsError");
    });
  });

  it("describes a type in the role that it would have", async () => {
    const sdl = async (member) => {
      const { subject, file, items } = await offered(
        service(`${BOOKS}\n${member}`, `${TYPES}type Sort record {| Genre genre = FICTION; |};`),
      );
      const { type, detail } = items.find(({ label }) => label === "Sort");
      return [detail, describeType(subject, scopeOf(subject, file), type)[0].code];
    };
    assert.deepEqual(await sdl("remote function b(‸"), ["input Sort", "input Sort {\n  genre: Genre! = FICTION\n}"]);
    assert.deepEqual(await sdl("remote function b() returns ‸"), ["type Sort", "type Sort {\n  genre: Genre!\n}"]);
  });

  it("cuts a long list short, and keeps the type whose name is typed", async () => {
    const chain = Array.from({ length: 3000 }, (_, index) => `type T${index} record {| T${index + 1}? next; |};`);
    const source = (typed) =>
      service(`resource function get b() returns ${typed}`, `${chain.join("\n")}\nenum T3000 { A }`);
    const { items, isCut } = await offered(source("T‸"));
    assert.deepEqual([items.filter(({ type }) => type).length, isCut], [MAX_TYPES, true]);
    assert.equal((await labels(source("T29‸")))[0], "T29");
    assert.equal((await labels(source("T2999‸")))[0], "T2999");
  });
});
