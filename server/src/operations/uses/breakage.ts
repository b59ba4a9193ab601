// Which changes of a schema break an operation: it is walked through the old schema and the new one side by side.
import {
  type DirectiveNode,
  type FieldNode,
  type FragmentDefinitionNode,
  getNamedType,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isAbstractType,
  isCompositeType,
  isEnumType,
  isObjectType,
  isUnionType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  typeFromAST,
} from "graphql";
import { innermostName } from "../../schema/model";
import { Binding } from "../clients/response/binding";
import { Selections } from "../clients/response/selections";
import type { GraphqlDocument } from "../document";
import type { Input } from "../inputs";
import { inputOf } from "../literals";
import type { ParsedDocument } from "../parse";
import { isLocalField } from "../rules/clientOnly";
import type { Served } from "../schemas/served";
import { withFragments } from "../validate";
import { BrokenInputs, wrappersFit } from "./brokenInputs";
import { type Blame, Causes, isSameType, type MemberBlame } from "./causes";

export interface Request {
  document: GraphqlDocument;
  parse: ParsedDocument;
  operation: OperationDefinitionNode;
}

/** The type of a selection set. A side lacks it if the operation is not written for that schema. */
interface Parent {
  was: GraphQLCompositeType | undefined;
  is: GraphQLCompositeType | undefined;
  /** Whatever has put one type in the place of the other. */
  blame: Blame;
}

type Field = GraphQLField<unknown, unknown>;

const UNKNOWN: Input<undefined> = { kind: "unknown", at: undefined };
const NOTHING: Blame = () => undefined;

export function causesOfBreakage(request: Request, before: Served, after: Served): Causes {
  return new Breakage(request, before, after).find();
}

class Breakage {
  private readonly causes = new Causes();
  private readonly inputs: BrokenInputs;
  private readonly fragments = new Map<string, FragmentDefinitionNode>();
  private readonly held = new Map<Served, Set<FieldNode>>();

  constructor(
    private readonly request: Request,
    private readonly before: Served,
    private readonly after: Served,
  ) {
    const { parse, operation } = request;
    this.inputs = new BrokenInputs(before, after, operation.variableDefinitions ?? [], this.causes);
    for (const one of withFragments(parse.ast, operation)) {
      if (one.kind === Kind.FRAGMENT_DEFINITION) this.fragments.set(one.name.value, one);
    }
  }

  find(): Causes {
    const { causes, before, after } = this;
    const { operation, selectionSet, directives } = this.request.operation;
    const [was, is] = [before, after].map(({ schema }) => schema.getRootType(operation) ?? undefined);
    const blame = (): void => causes.add("", "shape", operation);
    if (!is) blame();
    this.ofDirectives(directives);
    this.ofSelections(selectionSet, { was, is, blame });
    for (const fragment of this.fragments.values()) {
      this.ofSelections(fragment.selectionSet, this.parentNamed(fragment.typeCondition.name.value));
    }
    this.ofVariables();
    this.inputs.ofOpenTypes();
    return causes;
  }

  private ofVariables(): void {
    const { document, parse, operation } = this.request;
    const map = document.variables;
    for (const { variable, type, defaultValue } of operation.variableDefinitions ?? []) {
      const [was, is] = [this.before, this.after].map(({ schema }) => typeFromAST(schema, type));
      const blame = (): void => this.causes.addType(this.before.schema.getType(innermostName(type)));
      if (!is || isCompositeType(getNamedType(is))) {
        blame();
        continue;
      }
      const given = map?.kind === "object" ? map.fields.find(({ name }) => name === variable.name.value) : undefined;
      const sent = given?.value ?? (map?.kind === "object" && map.isComplete ? undefined : UNKNOWN);
      if (sent) this.inputs.ofValue(sent, was, is, blame);
      if (defaultValue) this.inputs.ofValue(inputOf(defaultValue, parse.holes), was, is, blame);
    }
  }

  private ofSelections({ selections }: SelectionSetNode, parent: Parent): void {
    // Whatever led here is gone too, or the operation names the type.
    if (!parent.is) this.causes.addType(parent.was);
    for (const selection of selections) {
      this.ofDirectives(selection.directives);
      if (selection.kind === Kind.FIELD) {
        if (!isLocalField(selection)) this.ofField(selection, parent);
        continue;
      }
      const fragment = selection.kind === Kind.INLINE_FRAGMENT ? selection : this.fragments.get(selection.name.value);
      const inner = fragment?.typeCondition ? this.parentNamed(fragment.typeCondition.name.value) : parent;
      if (inner !== parent) this.ofCondition(parent, inner);
      if (selection.kind === Kind.INLINE_FRAGMENT) this.ofSelections(selection.selectionSet, inner);
    }
  }

  private ofField(node: FieldNode, parent: Parent): void {
    const name = node.name.value;
    const [was, is] = [fieldOf(parent.was, name), fieldOf(parent.is, name)];
    const blame = this.blameOfFields(parent);
    if (name === "__typename") {
      const former = parent.is && isObjectType(parent.was) ? parent.was.name : undefined;
      if (former && !namesOfObjects(this.after.schema, parent.is).includes(former)) blame(name, "shape");
    }
    if (was && !is) blame(name, "presence");
    if (is) this.ofArguments(node, was, is, (argument, aspect) => blame(`${name}(${argument}:)`, aspect));
    if (was && is && !this.answersAlike(node, was, is)) {
      blame(name, "shape");
      this.causes.addType(getNamedType(was.type));
    }
    const [old, now] = [was, is].map((field) => compositeOf(getNamedType(field?.type)));
    const known = old ?? now;
    if (!node.selectionSet || !known) return;
    const namesake = this.parentNamed(known.name);
    const inner = { was: old ?? namesake.was, is: now ?? namesake.is, blame: () => blame(name, "shape") };
    this.ofSelections(node.selectionSet, inner);
  }

  /** What is selected from an interface is answered by the types that implement it. */
  private blameOfFields({ was, is, blame }: Parent): MemberBlame {
    if (!is) return NOTHING;
    const own = this.causes.ofMembers(was, is, blame);
    return (member, aspect) => {
      own(member, aspect);
      const objects = was && isSameType(was, is) ? namesOfObjects(this.before.schema, was) : [];
      for (const object of objects) this.causes.add(`${object}.${member}`, aspect);
    };
  }

  private ofArguments(node: FieldNode, was: Field | undefined, is: Field, blame: MemberBlame): void {
    const { holes } = this.request.parse;
    const fields = (node.arguments ?? []).map(({ name, value }) => ({
      name: name.value,
      at: undefined,
      value: inputOf(value, holes),
    }));
    this.inputs.ofMembers({ kind: "object", fields, isComplete: true }, was?.args ?? [], is.args, blame);
  }

  /** Whether the field's value is one that the operation's sender is ready for, apart from what is selected of it. */
  private answersAlike(node: FieldNode, was: Field, is: Field): boolean {
    const [old, now] = [getNamedType(was.type), getNamedType(is.type)];
    if (isCompositeType(old) !== isCompositeType(now))
      return isCompositeType(now) === (node.selectionSet !== undefined);
    const isSameValue =
      isCompositeType(old) ||
      isSameType(old, now) ||
      (isEnumType(old) && isEnumType(now) && now.getValues().every(({ name }) => old.getValue(name)));
    if (isSameValue) return wrappersFit(is.type, was.type) || this.isHeld(node, this.after);
    // A type that holds both may lose something, as an `int` does of a fraction.
    return this.isHeld(node, this.after) && !this.isHeld(node, this.before);
  }

  /** Whether a client puts the field into a type of its own choice, which can hold it. */
  private isHeld(node: FieldNode, served: Served): boolean {
    const { document, parse, operation } = this.request;
    const { call, variables = UNKNOWN } = document;
    if (!call?.target) return false;
    if (!this.held.has(served)) {
      const binding = new Binding(served, new Selections(served, parse, operation, variables));
      const misfits = binding.ofResponse({ node: call.target, scope: call.scope }, operation);
      this.held.set(served, new Set([...binding.typed].filter((one) => !misfits.some(({ field }) => field === one))));
    }
    return this.held.get(served)?.has(node) === true;
  }

  /** A fragment that can never apply is refused, and one that passes over a type leaves its fields out. */
  private ofCondition(parent: Parent, condition: Parent): void {
    const { causes, before, after } = this;
    if (!parent.was || !condition.was) return;
    const matched = namesOfObjects(before.schema, condition.was);
    const common = namesOfObjects(before.schema, parent.was).filter((name) => matched.includes(name));
    const [possible, matching] = [parent, condition].map(({ is }) => new Set(namesOfObjects(after.schema, is)));
    const canApply = [...(possible ?? [])].some((name) => matching?.has(name));
    if (!canApply && parent.is && !isSameType(parent.was, parent.is)) this.blameOfFields(parent)("", "shape");
    for (const object of common.filter((name) => !canApply || possible?.has(name))) {
      for (const [type, holds] of [
        [parent.was, possible],
        [condition.was, matching],
      ] as const) {
        if (holds?.has(object)) continue;
        if (isUnionType(type)) causes.add(type.name, "presence", object);
        else causes.add(object, "presence", type.name);
        causes.add(object, "presence");
      }
    }
  }

  private ofDirectives(directives: readonly DirectiveNode[] = []): void {
    for (const { name } of directives) this.causes.add(`@${name.value}`, "presence");
  }

  private parentNamed(name: string): Parent {
    const [was, is] = [this.before, this.after].map(({ schema }) => compositeOf(schema.getType(name)));
    return { was, is, blame: NOTHING };
  }
}

function compositeOf(type: GraphQLNamedType | undefined): GraphQLCompositeType | undefined {
  return isCompositeType(type) ? type : undefined;
}

function fieldOf(type: GraphQLCompositeType | undefined, name: string): Field | undefined {
  return type && !isUnionType(type) ? type.getFields()[name] : undefined;
}

function namesOfObjects(schema: GraphQLSchema, type: GraphQLCompositeType | undefined): string[] {
  if (!type) return [];
  return isAbstractType(type) ? schema.getPossibleTypes(type).map(({ name }) => name) : [type.name];
}
