import assert from "node:assert/strict";
import { expectDiagnostics } from "../../support/expect";
import { QUERY, relatedOf } from "../support";

const program = (text) =>
  `import ballerina/graphql;\nimport ballerina/http;\nlistener http:Listener web = new (80);\n${text}`;

describe("a listener", () => {
  const LISTENERS = "listener graphql:Listener a = new (1);\nlistener graphql:Listener b = new (2);";

  it("may have services at other paths", () =>
    expectDiagnostics(
      program(`${LISTENERS} service /x on a { ${QUERY} } service /y on a { ${QUERY} } service /x on b { ${QUERY} }`),
    ));

  it("cannot start with two at one path", async () => {
    const [diagnostic] = await expectDiagnostics(
      program(`${LISTENERS}
      service /x on a { ${QUERY} }
      service "/x" on a { ${QUERY} }
      //      ^^^^ warning STARTUP_FAILURE already has a service at \`/x\``),
    );
    assert.deepEqual(relatedOf(diagnostic), ["/x: The other service"]);
  });
});
