import assert from "node:assert/strict";
import { basename } from "node:path";
import { ownDefinitionsOf } from "../../server/src/operations/document";
import { headOf } from "../../server/src/operations/fault";
import { usersIn } from "../../server/src/operations/uses/users";
import { withFragments } from "../../server/src/operations/validate";
import { pathOf, workspaceOf } from "../support/workspace";
import { API } from "./files/support";
import { CLIENT } from "./support";

describe("the documents of a workspace", () => {
  it("come from clients and from files, each with its service and the places of all that it needs", async () => {
    const { workspace, project } = await workspaceOf({
      ...API,
      "api/client.bal": `${CLIENT}function f() returns error? { json _ = check api->execute("query Sent { greet }"); }`,
      "api/a.graphql": "query Filed { dog { ...Named } }",
      "api/types.graphql": "type Query { a: Int }",
      "other.graphql": "query Other { viewer }",
    });
    project.setPlainText(pathOf("api/unsaved.graphql"), "fragment Named on Dog { name }");
    const listed = usersIn(workspace).users.map(({ document }) => {
      const places = ownDefinitionsOf(document)
        .flatMap((definition) => withFragments(document.parse.ast, definition))
        .map((definition) => document.text.placeOf(headOf(definition)));
      const services = document.candidates.schemas.map(({ service }) => basename(service.scope.file.path));
      return `${places.map(({ file, span }) => `${file.textOf(span)} in ${basename(file.path)}`).join(", ")}: ${services}`;
    });
    assert.deepEqual(listed.sort(), [
      "Filed in a.graphql, Named in unsaved.graphql: service.bal",
      "Named in unsaved.graphql: service.bal",
      "Other in other.graphql: ",
      "Sent in client.bal: service.bal",
    ]);
  });
});
