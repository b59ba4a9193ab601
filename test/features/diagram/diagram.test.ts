import assert from "node:assert/strict";
import { drawDiagram } from "../../../server/src/features/diagram/diagram";
import { LIMITS, viewOf } from "../../../server/src/features/diagram/focus";
import { cardsOf, linksOf } from "../../../server/src/features/diagram/graph";
import { layOut } from "../../../server/src/features/diagram/layout";
import { middleOf, sizeOf } from "../../../server/src/features/diagram/metrics";
import { DARK, LIGHT } from "../../../server/src/features/diagram/style";
import { exportTargetsOf } from "../../../server/src/workspace/exportTargets";
import { packageOf } from "../../support/workspace";

const SHOP = `
  type Named distinct service object { resource function get name() returns string; };
  distinct service class Cat {
      *Named;
      resource function get name() returns string => "";
      resource function get mother() returns Cat? => ();
  }
  distinct service class Toy { resource function get price() returns decimal => 1; }
  type Found Cat|Toy;
  enum Size { SMALL, LARGE }
  type Filter record {| Size size; |};
  service on new graphql:Listener(9090) {
      resource function get pets(Filter filter, int first) returns Named[] => [];
      remote function find() returns Found => new Toy();
  }`;

async function schemaOf(source) {
  const { subject } = await packageOf(`import ballerina/graphql;\n${source}`);
  return exportTargetsOf(subject)[0].service.schema;
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");
const serviceOf = (resolvers) => `service on new graphql:Listener(9090) {\n${resolvers}\n}`;
const shownIn = ({ types }) => types.filter(({ isShown }) => isShown).map(({ name }) => name);

/** `T0` leads to `T1`, and so on. */
const chainOf = (length) => `
  ${serviceOf("resource function get first() returns T0? => ();")}
  ${times(length, (n) => `type T${n} record {| int id${n}; T${(n + 1) % length}? next; |};`)}`;

describe("a schema's diagram", () => {
  it("has a card for each type but the scalars, and a link for each relation", async () => {
    const cards = [...cardsOf(await schemaOf(SHOP)).values()];
    assert.deepEqual(Object.fromEntries(cards.map(({ name, kind }) => [name, kind])), {
      Query: "root",
      Mutation: "root",
      Named: "interface",
      Cat: "object",
      Toy: "object",
      Found: "union",
      Filter: "input",
      Size: "enum",
    });
    const links = cards.flatMap((card) =>
      linksOf(card).map(({ kind, row, to }) => `${card.rows[row]?.coordinate ?? card.name} ${kind} ${to}`),
    );
    assert.deepEqual(links.sort(), [
      "Cat member Cat",
      "Cat.mother returns Cat",
      "Filter.size takes Size",
      "Mutation.find returns Found",
      "Named implementedBy Cat",
      "Query.pets returns Named",
      "Query.pets(filter:) takes Filter",
      "Toy member Toy",
    ]);
  });

  it("starts each link at its row, ends it at its type, and overlaps no cards", async () => {
    const view = viewOf(cardsOf(await schemaOf(SHOP)), {});
    const { corners, routes } = await layOut(view);
    const boxes = new Map(view.cards.map((card, index) => [card.name, { ...corners[index], ...sizeOf(card) }]));
    view.links.forEach(({ from, row, to }, index) => {
      const [start, end, source, target] = [routes[index][0], routes[index].at(-1), boxes.get(from), boxes.get(to)];
      assert.ok(Math.hypot(start.x - source.x - source.width, start.y - source.y - middleOf(row)) < 1, from);
      assert.ok(Math.abs(end.x - target.x) < 1 && end.y > target.y && end.y < target.y + target.height, to);
    });
    const isBefore = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;
    for (const a of boxes.values()) {
      for (const b of boxes.values()) assert.ok(a === b || isBefore(a, b) || isBefore(b, a));
    }
  });

  it("names each kind in words, and has a legend of those that it draws", async () => {
    const schema = await schemaOf(SHOP);
    const wordsOf = (svg, name) => [...svg.matchAll(new RegExp(`class="${name}"[^>]*>([^<]+)`, "g"))].map(([, w]) => w);
    const keywords = new Set(wordsOf((await drawDiagram(schema)).svg, "keyword"));
    assert.deepEqual([...keywords].sort(), ["enum", "input", "interface", "root", "type", "union"]);
    const [, legend] = (await drawDiagram(schema, { focus: "Size" })).svg.split('class="legend"');
    assert.deepEqual(wordsOf(legend, "note"), ["input", "enum", "takes"]);
  });

  it("keeps users' text as text, and refers to nothing outside itself", async () => {
    const schema = await schemaOf(
      serviceOf('# <script>"a" & \u0007</script>\nresource function get name() returns string => "";'),
    );
    const { svg } = await drawDiagram(schema, { title: '/<a href="x">' });
    assert.ok(svg.includes("&#60;script&#62;&#34;a&#34; &#38; \ufffd&#60;/script&#62;"));
    assert.deepEqual(new Set(svg.match(/(?<=<)\w+/g)), new Set(["svg", "title", "style", "rect", "g", "text", "path"]));
    assert.doesNotMatch(svg, /href="|url\(|@import/);
  });

  it("follows links both ways from the focus, to the depth", async () => {
    const schema = await schemaOf(chainOf(10));
    const around = async (depth) => shownIn(await drawDiagram(schema, { focus: "T5", depth }));
    assert.deepEqual(await around(0), ["T5"]);
    assert.deepEqual(await around(undefined), ["T4", "T5", "T6"]);
    assert.deepEqual(await around(2), ["T3", "T4", "T5", "T6", "T7"]);
  });

  it("marks a field whose type is not shown, and says how much is", async () => {
    const { svg, summary } = await drawDiagram(await schemaOf(chainOf(10)), { focus: "T5" });
    assert.deepEqual(svg.match(/data-focus="\w+"/g), ['data-focus="T7"']);
    assert.equal(summary, "around T5, 8 types not shown");
  });

  it("falls back on the whole schema when the focus is gone", async () => {
    const { focus, summary } = await drawDiagram(await schemaOf(SHOP), { focus: "Dog", depth: 1 });
    assert.deepEqual({ focus, summary }, { focus: undefined, summary: "1 query, 1 mutation, 7 types" });
  });

  it("draws the part near the roots of 5,000 types, and no more than its limit when asked for all", async () => {
    const schema = await schemaOf(chainOf(5000));
    const diagram = await drawDiagram(schema);
    assert.equal(diagram.summary, `around the roots, ${5001 - LIMITS.unasked.cards} types not shown`);
    assert.deepEqual(shownIn(diagram).slice(0, 3), ["Query", "T0", "T1"]);
    assert.equal(shownIn(await drawDiagram(schema, { depth: Infinity })).length, LIMITS.asked.cards);
  });

  it("leaves types out of a schema in which each leads to all", async () => {
    const fields = times(24, (n) => `T${n}? to${n};`);
    const types = times(24, (n) => `type T${n} record {| ${fields} |};`);
    const schema = await schemaOf(`${serviceOf("resource function get first() returns T0? => ();")}${types}`);
    const { cards, links } = viewOf(cardsOf(schema), {});
    assert.ok(cards.length > 5 && links.length <= LIMITS.unasked.links);
  });

  it("shortens a long card, and keeps the field that leads to the focus", async () => {
    const schema = await schemaOf(`
      type Last record {| int id; |};
      ${serviceOf(`${times(100, (n) => `resource function get n${n}() returns int => 0;`)}
          resource function get last() returns Last? => ();`)}`);
    const { svg } = await drawDiagram(schema, { focus: "Last" });
    assert.ok(svg.includes('data-from="Query.last" data-to="Last"'));
    assert.ok(svg.includes("… 100 more"));
  });

  const CROWDED = `${times(60, (n) => `type T${n} record {| int id${n}; |};`)}
    type Filter record {| string text; |};
    ${serviceOf(`${times(60, (n) => `resource function get q${n}(Filter filter) returns T${n}? => ();`)}
      remote function reset() returns T7? => ();`)}`;

  it("opens a schema with many queries on a list of them, each of which leads to its own picture", async () => {
    const schema = await schemaOf(CROWDED);
    const diagram = await drawDiagram(schema);
    assert.deepEqual(shownIn(diagram), ["Query", "Mutation"]);
    assert.equal(diagram.svg.match(/data-focus="Query\.q\d+"/g).length, 60);
    assert.ok(diagram.svg.includes(">q59(…)<") && !diagram.svg.includes("(filter:)"));
    assert.deepEqual(shownIn(await drawDiagram(schema, { focus: "Query", depth: 1 })), ["Query"]);
    assert.equal(shownIn(await drawDiagram(schema, { depth: 1 })).length, 63);
  });

  it("focuses on one query, without the others", async () => {
    const diagram = await drawDiagram(await schemaOf(CROWDED), { focus: "Query.q7", depth: 2 });
    assert.deepEqual([diagram.focus, shownIn(diagram).sort()], ["Query.q7", ["Filter", "Query", "T7"]]);
    assert.ok(diagram.svg.includes('class="row chosen" data-coordinate="Query.q7"'));
    assert.ok(diagram.svg.includes('"Query.q7(filter:)"') && diagram.svg.includes("… 59 more"));
  });

  it("lists the fields that can be the focus, and keeps that one in a long card", async () => {
    const schema = await schemaOf(`type Wide record {| ${times(200, (n) => `int f${n};`)} |};
      ${serviceOf("resource function get wide() returns Wide? => ();")}`);
    const { svg, types } = await drawDiagram(schema, { focus: "Wide.f199" });
    assert.ok(svg.includes('class="row chosen" data-coordinate="Wide.f199"'));
    assert.deepEqual(types[0].fields, [{ name: "wide", type: "Wide" }]);
    assert.equal((await drawDiagram(schema, { focus: "Wide.gone" })).focus, undefined);
  });

  it("draws what is known of a broken service", async () => {
    const broken = await drawDiagram(await schemaOf(serviceOf("resource function get it() returns Missing => 1;")));
    assert.ok(broken.svg.includes("Query.it: ?"));
    assert.doesNotMatch((await drawDiagram(await schemaOf(serviceOf("")))).svg, /NaN|Infinity|undefined/);
  });

  it("draws roots that lead to one another", async () => {
    const schema = await schemaOf(`
      service class Query { resource function get again() returns Query? => (); }
      ${serviceOf("resource function get one() returns int => 1;\nremote function reset() returns Query => new;")}`);
    assert.ok((await drawDiagram(schema)).svg.includes('data-from="Mutation.reset" data-to="Query"'));
  });

  it("has text that meets WCAG's contrast of 4.5 in both palettes", () => {
    const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    const luminance = (colour) =>
      colour.match(/\w\w/g).reduce((sum, hex, i) => sum + [0.2126, 0.7152, 0.0722][i] * linear(`0x${hex}` / 255), 0.05);
    for (const palette of [LIGHT, DARK]) {
      for (const ink of ["text", "muted", "root", "object", "interface", "union", "input", "enum"]) {
        const ratio = luminance(palette[ink]) / luminance(palette.card);
        assert.ok(Math.max(ratio, 1 / ratio) >= 4.5, `${ink} ${palette[ink]}`);
      }
    }
  });
});
