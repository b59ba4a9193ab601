import assert from "node:assert/strict";
import fc from "fast-check";
import {
  buildSchema,
  executeSync,
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isLeafType,
  isListType,
  isNonNullType,
  parse,
} from "graphql";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics";
import { answerRecordsAt } from "../../server/src/features/operations/answerRecords";
import { clientDocumentsOf } from "../../server/src/operations/clients/documents";
import { holdersOf } from "../../server/src/operations/clients/response/holders";
import { fieldsOf } from "../../server/src/project/types";
import { applyEdits } from "../../server/src/rules/kit/fixing/edits";
import { CLIENT } from "../operations/support";
import { cursorIn } from "../support/cursor";
import { holds, SCALE } from "./holds";

const SDL = `
  scalar Date
  enum Mood { HAPPY type }
  interface Node { id: ID, next: Node }
  interface Named { id: ID, next: Node, from: String }
  type Data implements Node & Named { id: ID!, next: Data!, from: String, limit: [Int]!, found: [[Found!]] }
  type record implements Node { id: ID, next: Node, order: Mood, at: Date!, named: Named! }
  type Response implements Named { id: ID, next: record, from: String!, _: Boolean, key: Float }
  union Found = Data | record | Response
  type Query { node: Node, named: [Named!]!, found: Found!, data: Data, error: String }`;
const SCHEMA = buildSchema(SDL);
const COMPOSITES = ["Node", "Named", "Data", "record", "Response", "Found"].map((name) => SCHEMA.getType(name));
const ALIASES = ["check", "int", "Data", "_1", "version"];
const CONDITIONS = ["@include(if: $x)", "@skip(if: $x)", "@include(if: $y)", "@skip(if: true)", "@include(if: true)"];

const objectsOf = (type) => (isAbstractType(type) ? SCHEMA.getPossibleTypes(type) : [type]);

/** An alias stands for one field throughout, so that equal keys can be merged. */
function randomOperation(upTo) {
  const pick = (items) => items[upTo(items.length - 1)];
  const fragments = [];
  const aliases = new Map();
  const condition = () => (upTo(3) === 3 ? pick(CONDITIONS) : "");
  const field = (type, depth) => {
    const fields = Object.values(type.getFields?.() ?? {}).filter(
      (one) => depth < 4 || isLeafType(getNamedType(one.type)),
    );
    const { name, type: result } = pick([...fields, { name: "__typename" }]);
    const alias = upTo(4) === 4 ? pick(ALIASES) : undefined;
    if (alias && !aliases.has(alias)) aliases.set(alias, name);
    const inner = result && !isLeafType(getNamedType(result)) ? set(getNamedType(result), depth + 1) : "";
    return `${aliases.get(alias) === name ? `${alias}: ` : ""}${name} ${condition()} ${inner}`;
  };
  const fragment = (type, depth) => {
    const overlaps = (other) => objectsOf(other).some((object) => objectsOf(type).includes(object));
    const known = fragments.filter(({ on }) => overlaps(on));
    if (known.length > 0 && upTo(1)) return `...${pick(known).name} ${condition()}`;
    const on = pick([type, ...COMPOSITES.filter(overlaps)]);
    const body = set(on, depth + 1);
    if (upTo(1)) return `... on ${on.name} ${condition()} ${body}`;
    fragments.push({ name: `F${fragments.length}`, on, body });
    return `...${fragments.at(-1).name} ${condition()}`;
  };
  const set = (type, depth) =>
    `{ ${Array.from({ length: 1 + upTo(2) }, () => (depth < 4 && upTo(2) === 2 ? fragment : field)(type, depth)).join(" ")} }`;
  const text = [
    set(SCHEMA.getQueryType(), 0),
    ...fragments.map(({ name, on, body }) => `fragment ${name} on ${on.name} ${body}`),
  ].join(" ");
  const variables = ["$x", "$y"].filter((name) => text.includes(name)).map((name) => `${name}: Boolean = true`);
  return `query ${pick(["Q", "_", "my_query"])}${variables.length > 0 ? `(${variables.join()})` : ""} ${text}`;
}

/** What graphql-js answers, with random values, types and conditions. */
function randomAnswer(document, upTo) {
  const valueOf = (written) => {
    const type = getNullableType(written);
    if (!isNonNullType(written) && upTo(5) === 5) return null;
    if (isListType(type)) return [valueOf(type.ofType), valueOf(type.ofType)];
    if (isEnumType(type)) return "type";
    if (isLeafType(type)) return { Int: 1, Float: 0.5, Boolean: true }[type.name] ?? "text";
    return { __typename: objectsOf(type)[upTo(objectsOf(type).length - 1)].name };
  };
  const variableValues = { x: upTo(1) === 1, y: upTo(1) === 1 };
  const fieldResolver = (_source, _arguments, _context, { returnType }) => valueOf(returnType);
  return executeSync({ schema: SCHEMA, document: parse(document), variableValues, fieldResolver });
}

/** Whether `cloneWithType` would take the value. */
function binds(value, type) {
  return holdersOf(type).some((holder) => {
    if (holder.kind === "these strings") return holder.values.includes(value);
    if (holder.kind === "array") return Array.isArray(value) && value.every((item) => binds(item, holder.inner));
    if (holder.kind !== "record") return ["anything", value === null ? "nil" : typeof value].includes(holder.kind);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
    const { members } = fieldsOf(holder.record);
    const fits = ({ node, scope }) =>
      node.name.text in value ? binds(value[node.name.text], { node: node.type, scope }) : node.isOptional;
    return members.every(fits) && Object.keys(value).every((key) => members.some(({ node }) => node.name.text === key));
  });
}

describe("properties of the records for an answer", function () {
  this.timeout(60_000 * SCALE);

  it("they pass the check, and hold whatever a server answers", () =>
    holds(60, fc.noShrink(fc.gen()), async (gen) => {
      const upTo = (max) => gen(() => fc.noBias(fc.nat({ max })));
      const { workspace, project, subject, file, offset } = await cursorIn(`//- client.bal
${CLIENT}type QData int;
function run() returns error? { json answer = check api->‸execute("${randomOperation(upTo)}"); }
//- balgql.toml\n[[clients]]\nurl = "localhost:9090/graphql"\nschema = "s.graphqls"\n//- s.graphqls\n${SDL}`);
      const [offer] = answerRecordsAt(workspace, subject, { file, span: { start: offset, end: offset } }, []);
      assert.ok(offer, file.text);
      project.setText(file.path, applyEdits(offer.fix.edits).get(file));
      const messages = (await diagnosticsOf(workspace, subject)).map(({ message }) => message);
      assert.deepEqual(messages, [], `${messages.join("\n")}\n${file.text}`);

      const [{ call, text }] = clientDocumentsOf(workspace, subject).documents;
      assert.match(file.textOf(call.target), /Response$/);
      for (let round = 0; round < 10; round++) {
        const answer = randomAnswer(text.text, upTo);
        assert.equal(answer.errors, undefined);
        assert.ok(binds(answer, { node: call.target, scope: call.scope }), `${JSON.stringify(answer)}\n${file.text}`);
      }
    }));
});
