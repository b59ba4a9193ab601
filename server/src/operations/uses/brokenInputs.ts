// Which changes of a schema make it refuse what an operation sends, or may send.
import {
  getNamedType,
  getNullableType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLType,
  isEnumType,
  isInputObjectType,
  isInputType,
  isListType,
  isNonNullType,
  isTypeSubTypeOf,
  typeFromAST,
  type VariableDefinitionNode,
} from "graphql";
import { remembered } from "../../project/caches/remembered";
import { checkInput, type Input, type ObjectInput } from "../inputs";
import type { Served } from "../schemas/served";
import { type Blame, type Causes, isSameType, type MemberBlame } from "./causes";

type Parameter = GraphQLArgument | GraphQLInputField;

interface OpenPair {
  was: GraphQLNamedType;
  is: GraphQLNamedType;
  /** Of the places that lead to it. */
  blames: Blame[];
  isBroken: boolean;
}

/** Scalars that take every value of another. */
const WIDENINGS = ["Int Float", "Int ID", "String ID"];

export class BrokenInputs {
  /** Pairs of types, old and new, of which any value may be sent. They can form long chains, and cycles. */
  private readonly open = new Map<string, OpenPair>();

  constructor(
    private readonly before: Served,
    private readonly after: Served,
    private readonly variables: readonly VariableDefinitionNode[],
    private readonly causes: Causes,
  ) {}

  /** Of the arguments of a field, or the fields of an input object. */
  ofMembers(
    given: ObjectInput<unknown>,
    was: readonly Parameter[],
    is: readonly Parameter[],
    blame: MemberBlame,
  ): void {
    for (const { name, value } of given.fields) {
      const [old, now] = [named(was, name), named(is, name)];
      if (now) this.ofValue(value, old?.type, now.type, () => blame(name, "shape"), hasDefault(now));
      else if (old) blame(name, "presence");
      if (now && value.kind === "unknown" && value.variable && this.leansOnDefault(value.variable, now)) {
        blame(name, "default");
      }
    }
    for (const now of is.filter(isRequired)) {
      if (!named(given.fields, now.name)) this.ofMissing(named(was, now.name), now, blame);
    }
  }

  /** `is` is the type that takes the value now, and `was` the one that did. */
  ofValue(
    input: Input<unknown>,
    was: GraphQLType | undefined,
    is: GraphQLType,
    blame: Blame,
    isDefaulted = false,
  ): void {
    const inner = getNullableType(is);
    const [old, now] = [this.formerOf(was, is), getNamedType(is)];
    if (input.kind === "unknown") {
      if (!input.variable) this.ofAnyValue(was ?? is, is, blame);
      else if (!this.variableFits(input.variable, is, isDefaulted)) blame();
    } else if (input.kind === "list" && isListType(inner)) {
      const formerList = was && getNullableType(was);
      const formerItem = isListType(formerList) ? formerList.ofType : was;
      for (const item of input.items) this.ofValue(item, formerItem, inner.ofType, blame);
    } else if (input.kind === "object" && isInputObjectType(now)) {
      const former = isInputObjectType(old) ? Object.values(old.getFields()) : [];
      this.ofMembers(input, former, Object.values(now.getFields()), this.causes.ofMembers(old, now, blame));
      if (!input.isComplete && old) this.leaveOpen(old, now, blame);
    } else if (isInputType(is) && checkInput(this.after, "", is, input).length > 0) {
      const isGone = "text" in input && isEnumType(old) && isEnumType(now) && !now.getValue(input.text);
      if (isGone) this.causes.ofMembers(old, now, blame)(input.text, "presence");
      else blame();
    }
  }

  /** Call it last. */
  ofOpenTypes(): void {
    for (const pair of this.open.values()) {
      const { was, is, blames } = pair;
      const blame = this.causes.ofMembers(was, is, () => {
        if (pair.isBroken) return;
        pair.isBroken = true;
        for (const outer of blames) outer();
      });
      if (isEnumType(was) && isEnumType(is)) {
        for (const { name } of was.getValues()) if (!is.getValue(name)) blame(name, "presence");
      } else if (isInputObjectType(was) && isInputObjectType(is)) {
        const [old, now] = [was.getFields(), is.getFields()];
        for (const { name, type } of Object.values(old)) {
          if (now[name]) this.ofAnyValue(type, now[name].type, () => blame(name, "shape"));
          else blame(name, "presence");
        }
        for (const field of Object.values(now).filter(isRequired)) {
          const former = old[field.name];
          if (!former || !isRequired(former)) this.ofMissing(former, field, blame);
        }
      } else if (!isSameType(was, is) && !WIDENINGS.includes(`${was.name} ${is.name}`)) blame("", "shape");
    }
  }

  private ofMissing(was: Parameter | undefined, { name }: Parameter, blame: MemberBlame): void {
    if (!was) return blame(name, "presence");
    if (!isNonNullType(was.type)) blame(name, "shape");
    if (hasDefault(was)) blame(name, "default");
  }

  private ofAnyValue(was: GraphQLType, is: GraphQLType, blame: Blame): void {
    if (!wrappersFit(was, is)) blame();
    const now = getNamedType(is);
    const old = was === is ? this.before.schema.getType(now.name) : getNamedType(was);
    if (old) this.leaveOpen(old, now, blame);
  }

  /** A type that is replaced in several places is the fault of each. */
  private leaveOpen(was: GraphQLNamedType, is: GraphQLNamedType, blame: Blame): void {
    const pair = remembered(this.open, `${was.name} ${is.name}`, (): OpenPair => ({
      was,
      is,
      blames: [],
      isBroken: false,
    }));
    pair.blames.push(blame);
    if (pair.isBroken) blame();
  }

  /** A value that is written for the new type is judged by what that type used to be. */
  private formerOf(was: GraphQLType | undefined, is: GraphQLType): GraphQLNamedType | undefined {
    const [old, now] = [getNamedType(was), getNamedType(is)];
    return old?.constructor === now.constructor ? old : (this.before.schema.getType(now.name) ?? old);
  }

  private variableFits(name: string, wanted: GraphQLType, isDefaulted: boolean): boolean {
    const definition = this.definitionOf(name);
    if (!definition) return true;
    const type = typeFromAST(this.after.schema, definition.type);
    const mayBeAbsent = isDefaulted || definition.defaultValue !== undefined;
    return !!type && isTypeSubTypeOf(this.after.schema, type, mayBeAbsent ? getNullableType(wanted) : wanted);
  }

  /** A nullable variable may stand for a non-null value only while that has a default. */
  private leansOnDefault(name: string, now: Parameter): boolean {
    return isRequired(now) && !this.variableFits(name, now.type, false) && this.variableFits(name, now.type, true);
  }

  private definitionOf(name: string): VariableDefinitionNode | undefined {
    return this.variables.find(({ variable }) => variable.name.value === name);
  }
}

/** Whether the lists are the same, and `accepted` takes null wherever `given` may have it. */
export function wrappersFit(given: GraphQLType, accepted: GraphQLType): boolean {
  if (isNonNullType(accepted) && !isNonNullType(given)) return false;
  const [one, other] = [getNullableType(given), getNullableType(accepted)];
  if (isListType(one) && isListType(other)) return wrappersFit(one.ofType, other.ofType);
  return !isListType(one) && !isListType(other);
}

function isRequired(parameter: Parameter): boolean {
  return isNonNullType(parameter.type) && !hasDefault(parameter);
}

/** `bal graphql` writes `""` for a default that it cannot read, which graphql-js takes for none. */
function hasDefault({ astNode }: Parameter): boolean {
  return astNode?.defaultValue !== undefined;
}

function named<Item extends { name: string }>(items: readonly Item[], name: string): Item | undefined {
  return items.find((one) => one.name === name);
}
