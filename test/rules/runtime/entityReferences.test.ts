import { expectDiagnostics } from "../../support/expect";
import { lockOf } from "../../support/versions";
import { QUERY } from "../support";

const subgraph = (declarations, members = QUERY) => `import ballerina/graphql;
import ballerina/graphql.subgraph;
@subgraph:Subgraph
service on new graphql:Listener(9090) { ${members} }
${declarations}`;

const RECORD = "type Author record { int id; string name; };";
const CLASS = "distinct service class Author { resource function get id() returns int => 1; }";
const OTHERS = `type Book record {| int id; string title; |};
type Wide record { int id; };
type Twin record {| int id; string name; |};
@subgraph:Entity {key: "id"}
type Shop record { int id; string city; };
distinct service class Shelf { resource function get id() returns int => 1; }`;

const resolvedBy = (entity, returned, isWrong) =>
  subgraph(`@subgraph:Entity {key: "id", resolveReference: find}
${isWrong ? "//                                             ^^^^ warning ENTITY_REFERENCE Every reference to `Author`" : ""}
${entity}
${OTHERS}
isolated function find(subgraph:Representation given) returns ${returned} => load();`);

describe("a reference resolver", () => {
  for (const returned of ["Book|error?", "Shop", "Shelf", "Book|Shop"]) {
    it(`for a record cannot return ${returned}`, () => expectDiagnostics(resolvedBy(RECORD, returned, true)));
  }
  for (const returned of ["Author|error?", "readonly & Author", "Book|Author", "Wide", "Twin", "map<any>", "error?"]) {
    it(`for a record may return ${returned}`, () => expectDiagnostics(resolvedBy(RECORD, returned, false)));
  }

  it("for a distinct class returns that class", async () => {
    await expectDiagnostics(resolvedBy(CLASS, "Author", false));
    await expectDiagnostics(resolvedBy(CLASS, "Shelf", true));
    await expectDiagnostics(resolvedBy(CLASS, "Wide", true));
  });

  it("is judged when it is written in place", async () => {
    const inPlace = (returned, mark = "") =>
      subgraph(`@subgraph:Entity {key: "id",
    resolveReference: isolated function(subgraph:Representation given) returns ${returned} => load()}
${mark}
${RECORD} ${OTHERS}`);
    await expectDiagnostics(inPlace("Author|error"));
    await expectDiagnostics(inPlace("Book|error", "//  ^^^^^^^^^^^^^^^^ warning ENTITY_REFERENCE returns `Book`"));
  });

  for (const returned of ["record {}|error", "map<any>|service object {}|error?"]) {
    it(`cannot return a mapping as ${returned}`, () =>
      expectDiagnostics(
        subgraph(`@subgraph:Entity {key: "id", resolveReference: find} ${RECORD}
isolated function find(subgraph:Representation given) returns ${returned} =>
    {"id": 1, "name": "Ann"};
//  ^^^^^^^^^^^^^^^^^^^^^^^^ warning ENTITY_REFERENCE plain mapping`),
      ));
  }

  it("may return a map for a record that requires no field", () =>
    expectDiagnostics(
      subgraph(`@subgraph:Entity {key: "id", resolveReference: find} type Author record { int id?; };
isolated function find(subgraph:Representation given) returns map<int> => {id: 1};`),
    ));

  it("cannot return a mapping that is made as a map", () =>
    expectDiagnostics(
      subgraph(`@subgraph:Entity {key: "id", resolveReference: find}
${RECORD}
isolated function find(subgraph:Representation given) returns map<any>|error {
    return {id: 1, name: "Ann"};
    //     ^^^^^^^^^^^^^^^^^^^^ warning ENTITY_REFERENCE Declare \`find\` to return \`Author\`
}`),
    ));
});

describe("an entity", () => {
  const twoModules = (service, mark) => `//- service.bal
import shop.people;
${service}
//- modules/people/people.bal
import ballerina/graphql.subgraph;
  @subgraph:Entity {key: "id"}
${mark}
public ${RECORD}`;
  const SERVICE = subgraph("", "resource function get authors() returns people:Author[] => [];");

  it("is not found in another module than its service's", () =>
    expectDiagnostics(twoModules(SERVICE, "// ^^^^^^^^^^^^^^^ warning ENTITY_REFERENCE served with no key")));

  it("is one warning with the others of its kind", () =>
    expectDiagnostics(
      `${twoModules(SERVICE, "// ^^^^^^^^^^^^^^^ warning ENTITY_REFERENCE The same goes for 1 more.").replace("name;", "name; Shop shop;")}
@subgraph:Entity {key: "id"} public type Shop record { int id; };`,
    ));

  it("may be found there by a version that we do not know", () =>
    expectDiagnostics(`${twoModules(SERVICE, "")}\n//- Dependencies.toml\n${lockOf("1.18.0")}`));

  it("is an ordinary type to a service that is no subgraph", () =>
    expectDiagnostics(twoModules(SERVICE.replace("@subgraph:Subgraph", ""), "")));
});
