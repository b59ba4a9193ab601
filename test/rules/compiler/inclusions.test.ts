import { expectDiagnostics } from "../../support/expect";
import { returning } from "../support";

describe("what a record includes", () => {
  it("may be a record under any name, and be reached by two ways", () =>
    expectDiagnostics(
      returning(
        "Book",
        `type Base record { int id; }; type Same Base; type Named record { *Same; }; type Dated record { *Base; };
        type Book record { *Named; *Dated; int id; };`,
      ),
    ));

  it("may have its fields narrowed, and not widened", () =>
    expectDiagnostics(
      returning(
        "Book",
        `type Item record { int id; string? title; anydata note; };
      type Book record { *Item; int? id; string title; string? note; };
      //                        ^^^^ error INVALID_INCLUSION can only narrow`,
      ),
    ));

  it("may not lead back to it", () =>
    expectDiagnostics(
      returning(
        "Book",
        `type Book record { *Item; int pages; };
      type Item record { *Book; int id; };
      //                  ^^^^ error INVALID_INCLUSION includes itself`,
      ),
    ));

  it("may not be a class or a scalar", () =>
    expectDiagnostics(
      returning(
        "Book",
        `class Item {} type Id int;
      type Book record { *Item; *Id; int pages; };
      //                  ^^^^ error INVALID_INCLUSION not a record
      //                         ^^ error INVALID_INCLUSION`,
      ),
    ));
});
