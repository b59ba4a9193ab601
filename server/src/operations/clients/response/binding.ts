// Whether a Ballerina type can hold every answer to an operation.
import {
  type FieldNode,
  getNullableType,
  type GraphQLCompositeType,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  isAbstractType,
  isEnumType,
  isLeafType,
  isListType,
  isNonNullType,
  type OperationDefinitionNode,
  type SelectionSetNode,
  TypeNameMetaFieldDef,
} from "graphql";
import { fieldsOf, type Scoped } from "../../../project/types";
import type { RecordType, TypeNode } from "../../../syntax/summary";
import type { Served } from "../../schemas/served";
import { type Holder, holdersOf } from "./holders";
import * as say from "./misfits";
import type { Misfit, Slot } from "./misfits";
import type { Selected, Selections } from "./selections";

/** Fragments and unions multiply. Past these, what is left is taken to fit. */
const MAX_STEPS = 50_000;
const MAX_DEPTH = 200;

const SCALAR_HOLDERS = new Map<string, Holder["kind"][]>([
  ["Int", ["number"]],
  ["Float", ["number"]],
  ["Boolean", ["boolean"]],
  ["String", ["string", "these strings"]],
  // Ballerina's engine sends an ID as whatever its resolver returns.
  ["ID", ["number", "string", "these strings"]],
]);

export class Binding {
  /** The fields that have gone into a type which tells something of what the code expects. */
  readonly typed = new Set<FieldNode>();
  private steps = 0;
  private depth = 0;

  constructor(
    private readonly served: Served,
    private readonly selections: Selections,
  ) {}

  /** Of an answer that went well: `errors` and `extensions` are not judged, and `data` is taken to be there. */
  ofResponse(target: Scoped<TypeNode>, operation: OperationDefinitionNode): Misfit[] {
    const root = this.served.schema.getRootType(operation.operation);
    const holders = holdersOf(target);
    if (!root || holders.length === 0) return [];
    const ofData = (type: Scoped<TypeNode>): Misfit[] =>
      this.ofValue({ type, label: "`data`", field: undefined }, root, [operation.selectionSet]);
    return firstFit(holders, say.notAResponse(target), (holder) => {
      if (holder.kind === "map") return ofData(holder.inner);
      if (holder.kind !== "record") return undefined;
      const { members, rest, isWhole } = fieldsOfRecord(holder.record);
      const data = members.find(({ node }) => node.name.text === "data");
      const strangers = members.filter((one) => say.isRequired(one.node) && !RESPONSE_KEYS.has(one.node.name.text));
      if (data) return [...strangers.map(say.notInResponse), ...ofData({ node: data.node.type, scope: data.scope })];
      if (!isWhole) return [];
      return strangers.length > 0 || !rest ? [say.noData(target)] : [];
    });
  }

  private ofField(slot: Slot, type: GraphQLOutputType, sets: SelectionSetNode[]): Misfit[] {
    if (++this.steps > MAX_STEPS || this.depth > MAX_DEPTH) return [];
    this.depth++;
    const misfits = this.ofValue(slot, type, sets);
    this.depth--;
    if (slot.field && holdersOf(slot.type).every(({ kind }) => kind !== "anything")) this.typed.add(slot.field);
    if (isNonNullType(type) || misfits.some(({ place }) => place.span === slot.type.node)) return misfits;
    const takesNil = holdersOf(slot.type).some(({ kind }) => kind === "nil" || kind === "anything");
    return takesNil ? misfits : [say.mayBeNull(slot), ...misfits];
  }

  private ofValue(slot: Slot, written: GraphQLOutputType, sets: SelectionSetNode[]): Misfit[] {
    const holders = holdersOf(slot.type);
    const type = getNullableType(written);
    const wrongType = say.wrongType(slot, written);
    if (isLeafType(type)) return this.ofLeaf(slot, type, holders, wrongType);
    if (!isListType(type)) return this.ofComposite(type, holders, sets, wrongType);
    const label = slot.label.startsWith("`") ? `An item of ${slot.label}` : slot.label;
    return firstFit(holders, wrongType, (holder) =>
      holder.kind === "array" ? this.ofField({ ...slot, type: holder.inner, label }, type.ofType, sets) : undefined,
    );
  }

  private ofLeaf(slot: Slot, type: GraphQLLeafType, holders: Holder[], wrongType: Misfit): Misfit[] {
    const { model } = this.served;
    const scalar = model && type.name === "Decimal" ? "Float" : type.name;
    const fitting = SCALAR_HOLDERS.get(isEnumType(type) ? "String" : scalar);
    if (!fitting || holders.some(({ kind }) => kind === "anything")) return [];
    if (type.name === "ID" && holders.some(({ kind }) => kind === "record" || kind === "map")) return [];
    if (!holders.some(({ kind }) => fitting.includes(kind))) return [wrongType];
    if (!isEnumType(type) || !model || holders.some(({ kind }) => kind === "string")) return [];
    const held = new Set(holders.flatMap((holder) => (holder.kind === "these strings" ? holder.values : [])));
    const lacking = model.types
      .get(type.name)
      ?.values.find((one) => !held.has(one.name) && !held.has(one.ballerinaValue));
    return lacking ? [say.lacksEnumValue(slot, type.name, lacking.name)] : [];
  }

  private ofComposite(
    type: GraphQLCompositeType,
    holders: Holder[],
    sets: SelectionSetNode[],
    wrongType: Misfit,
  ): Misfit[] {
    if (holders.some(({ kind }) => kind === "anything")) return [];
    const objects = isAbstractType(type) ? this.served.schema.getPossibleTypes(type) : [type];
    return objects.flatMap((object) => {
      if (++this.steps > MAX_STEPS) return [];
      const selected = this.selections.of(object, sets);
      // Selecting nothing of a type says that it is not expected, as with the other members of `_Entity`.
      if (object !== type && selected.fields.size === 0) return [];
      const when = object === type ? "" : ` when the answer is a \`${object.name}\``;
      return firstFit(holders, wrongType, (holder) => {
        if (holder.kind === "record") return this.ofRecord(holder.record, object, selected, when);
        if (holder.kind !== "map") return undefined;
        return [...selected.fields.values()].flatMap(({ nodes }) => this.ofMember(holder.inner, object, nodes));
      });
    });
  }

  private ofRecord(record: Scoped<RecordType>, object: GraphQLObjectType, selected: Selected, when: string): Misfit[] {
    const { members, rest, isWhole } = fieldsOfRecord(record);
    const declared = new Map(members.map((member) => [member.node.name.text, member]));
    const misfits: Misfit[] = [];
    for (const [key, { nodes }] of selected.fields) {
      const member = declared.get(key);
      if (member) misfits.push(...this.ofMember({ node: member.node.type, scope: member.scope }, object, nodes));
      else if (!isWhole || rest === "open") continue;
      else if (rest) misfits.push(...this.ofMember(rest, object, nodes));
      else if (selected.isComplete) misfits.push(say.noRoom(record, nodes[0]));
    }
    for (const [key, member] of selected.isComplete ? declared : []) {
      const field = selected.fields.get(key);
      if (!say.isRequired(member.node)) continue;
      if (!field) misfits.push(say.notSelected(member, when));
      else if (field.isConditional) misfits.push(say.conditional(member, field.nodes[0]));
    }
    return misfits;
  }

  private ofMember(type: Scoped<TypeNode>, object: GraphQLObjectType, nodes: [FieldNode, ...FieldNode[]]): Misfit[] {
    const [field] = nodes;
    const name = field.name.value;
    const wanted = name === "__typename" ? TypeNameMetaFieldDef.type : object.getFields()[name]?.type;
    if (!wanted || nodes.some((node) => node.name.value !== name)) return [];
    const sets = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
    return this.ofField({ type, label: `\`${object.name}.${name}\``, field }, wanted, sets);
  }
}

const RESPONSE_KEYS = new Set(["data", "errors", "extensions"]);

function fieldsOfRecord(record: Scoped<RecordType>): ReturnType<typeof fieldsOf> & { isWhole: boolean } {
  const fields = fieldsOf(record);
  return { ...fields, isWhole: !fields.broken && fields.unknownInclusions.length === 0 };
}

/** Nothing if a member of the union fits; else what keeps the nearest from it. `check` passes over other kinds. */
function firstFit(holders: Holder[], otherwise: Misfit, check: (holder: Holder) => Misfit[] | undefined): Misfit[] {
  let nearest: Misfit[] | undefined;
  if (holders.some(({ kind }) => kind === "anything")) return [];
  for (const holder of holders) {
    const misfits = check(holder);
    if (misfits?.length === 0) return [];
    if (misfits && misfits.length < (nearest?.length ?? Infinity)) nearest = misfits;
  }
  return nearest ?? [otherwise];
}
