import assert from "node:assert/strict";
import { expectDiagnostics } from "../../support/expect";
import { lockedAt } from "../../support/versions";
import { relatedOf } from "../support";
import { interceptor } from "./context/support";

const BOOK = "type Book record { @graphql:ID string id; @graphql:ID int? shelf; @graphql:ID string[] copies; };";
const BOOKS = "resource function get books(@graphql:ID string after) returns Book[] => [];";
const ROOT_ID = "resource function get next() returns @graphql:ID int => 1;";

const audited = ({ members = BOOKS, config = "", warning = "" }) => `import ballerina/graphql;
@graphql:ServiceConfig {interceptors: [new Audit()]}
${warning && `//                                     ^^^^^^^^^^^ warning INTERCEPTED_ID ${warning}`}
service on new graphql:Listener(9090) { ${members} }
${BOOK}
${config && `@graphql:InterceptorConfig {global: ${config}}`}
${interceptor("Audit")}`;

describe("an ID under an interceptor", () => {
  it("is one warning for all single IDs", async () => {
    const [diagnostic] = await expectDiagnostics(audited({ warning: "The same goes for `Book.shelf`." }));
    assert.deepEqual(relatedOf(diagnostic), ["id: `Book.id` is an `ID`", "shelf: `Book.shelf` is an `ID`"]);
    assert.match(diagnostic.message, /global: false/);
  });

  it("is safe below the root from an interceptor that is not global", async () => {
    await expectDiagnostics(audited({ config: "false" }));
    await expectDiagnostics(audited({ config: "false", members: ROOT_ID.replace("next", "page/next") }));
    await expectDiagnostics(audited({ config: "false", members: ROOT_ID, warning: "only to the other resolvers" }));
  });

  it("is not judged where that is configurable", () =>
    expectDiagnostics(`${audited({ config: "everywhere" })} configurable boolean everywhere = true;`));

  it("fails under a resolver's own interceptor, which does not reach the fields below", () =>
    expectDiagnostics(`import ballerina/graphql;
service on new graphql:Listener(9090) {
    @graphql:ResourceConfig {interceptors: new Audit()}
    ${BOOKS}
    @graphql:ResourceConfig {interceptors: new Audit()}
    //                                     ^^^^^^^^^^^ warning INTERCEPTED_ID Query.next
    ${ROOT_ID}
}
${BOOK} ${interceptor("Audit")}`));

  it("is not judged in a later release", () => expectDiagnostics(lockedAt("1.18.0", audited({}))));
});
