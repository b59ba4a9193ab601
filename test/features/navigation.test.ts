import assert from "node:assert/strict";
import { schemaPlacesAt, typeAt, usesIn } from "../../server/src/features/navigation";
import { at, cursorIn } from "../support/cursor";
import { nameOf, service } from "../support/expect";

const SOURCE = `//- main.bal
import shop.model;
${service(
  `resource function get book(int id) returns model:Book {
    model:Book found = {title: "Book"};
    return found;
  }`,
  "type Book record { int other; };\nfunction helper(Book own) {}",
)}
//- modules/model/model.bal
public type Book record {
  # Its name
  string title;
};
public type Shelf Book[];
`;

describe("navigation", () => {
  it("tells types of one name apart by their modules", async () => {
    for (const [marked, home] of [
      ["model:Bo‸ok found", "modules/model/model.bal"],
      ["(Bo‸ok own", "main.bal"],
    ]) {
      const { subject, file, offset } = await cursorIn(at(SOURCE, marked));
      assert.equal(nameOf(typeAt(subject, file, offset).scope.file), home);
    }
  });

  it("finds a type's uses in signatures, bodies and other modules", async () => {
    const { subject, file, offset } = await cursorIn(at(SOURCE, "public type ‸Book"));
    const wanted = typeAt(subject, file, offset);
    const uses = subject.files.flatMap((one) => usesIn(subject, one, wanted));
    assert.deepEqual(
      uses.map((use) => `${nameOf(use.file)}:${use.file.lines.positionAt(use.span.start).line + 1}`),
      ["main.bal:4", "main.bal:5", "modules/model/model.bal:5"],
    );
  });

  for (const [marked, coordinates] of [
    ["int i‸d", ["Query.book(id:)"]],
    ["ret‸urn found", ["Query.book"]],
    ["# Its ‸name", ["Book.title"]],
    ["Book rec‸ord {\n", ["Book"]],
    ["ser‸vice on", ["Query"]],
    ["hel‸per", []],
  ]) {
    it(`reveals ${JSON.stringify(marked)} as [${coordinates}]`, async () => {
      const { subject, file, offset } = await cursorIn(at(SOURCE, marked));
      assert.deepEqual(
        schemaPlacesAt(subject, file, offset).map(({ coordinate }) => coordinate),
        coordinates,
      );
    });
  }
});
