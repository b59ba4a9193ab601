import { expectDiagnostics } from "../../support/expect";
import { returning, withQuery } from "../support";

const takingBook = (declarations) => withQuery("remote function add(Book book) returns int => 1;", declarations);
const IN_BOTH_PLACES = "# + id - Its number\ntype Book record {\n# Its number\nint id;\n};";

describe("a field's documentation", () => {
  it("reaches the schema in either role if it is in both places", async () => {
    await expectDiagnostics(returning("Book", IN_BOTH_PLACES));
    await expectDiagnostics(takingBook(IN_BOTH_PLACES));
  });

  it("is lost on an output's field", () =>
    expectDiagnostics(
      returning(
        "Book",
        `
      type Book record {
        # Its number
     // ^^^^^^^^^^^^ warning LOST_DOCUMENTATION \`# + id - …\`
        int id;
      };`,
      ),
    ));

  it("is lost on an input's record", () =>
    expectDiagnostics(
      takingBook(`
      # + id - Its number
   // ^^^^^^^^^^^^^^^^^^^ warning LOST_DOCUMENTATION above \`id\`
      type Book record { int id; };`),
    ));

  it("is not lost where it only says that the field is deprecated", () =>
    expectDiagnostics(returning("Book", "type Book record {\n# # Deprecated\n# Gone.\n@deprecated\nint id;\n};")));
});
