import { itColours } from "./tokenize";

describe("GraphQL colouring", () => {
  // prettier-ignore
  itColours("graphql", [
    ["object types", "type Book implements Item & Node {\n  type: [Genre!]!\n  id: ID\n}", { Book: "entity.name.type", implements: "keyword", Node: "support.type", Genre: "support.type", id: "variable.other.property", ID: "support.type.builtin" }],
    ["fields named like keywords", "input A {\n  type: Int\n  query: Int\n}", { type: "variable.other.property", query: "variable.other.property" }],
    ["descriptions", '"""\nA book\n"""\ntype A {\n  "Its name"\n  name: String # why\n}', { "A book": "comment.block", '"Its name"': "comment", why: "comment" }],
    ["defaults", 'type A { f(a: Int = -1 b: B = {c: [RED, "x"]} d: Boolean = true): A }', { "-1": "constant.numeric", b: "variable.parameter", RED: "variable.other.enummember", x: "string", d: "variable.parameter", true: "constant" }],
    ["directives", 'enum E { OLD @deprecated(reason: "gone") NEW }', { "@deprecated": "entity.name.function", reason: "variable.parameter", gone: "string", NEW: "variable.other.enummember" }],
    ["unions and scalars", "union Hit = Book | Film\nscalar Decimal", { Hit: "entity.name.type", Film: "support.type", Decimal: "entity.name.type" }],
    ["directive definitions", "directive @key(fields: Set!) repeatable on OBJECT\nscalar Set", { repeatable: "keyword", OBJECT: "constant", scalar: "storage.type" }],
    ["schema extensions", 'extend schema @link(url: "u") { query: Root }', { extend: "keyword", schema: "storage.type", Root: "support.type" }],
    ["operations", "query Find($id: ID!) { hit: item(id: $id) { ...Parts ... on Book { isbn } } }", { Find: "entity.name.function", $id: "variable.parameter", hit: "entity.name.label", Parts: "entity.name.function", Book: "support.type", isbn: "variable.other.property" }],
    ["fragments", "fragment Parts on Item { title }", { fragment: "keyword", Item: "support.type", title: "variable.other.property" }],
    ["a field by itself, as in a hover", "items(\n  first: Int = 20\n): [Item!]!", { items: "variable.other.property", first: "variable.parameter", Item: "support.type" }],
  ]);
});
