// What the schema has gained, and cannot be added without breaking or changing the code that is there.
import { OperationTypeNode } from "graphql";
import { stringOfMember } from "../../project/constants";
import type { Definition } from "../../project/module";
import { hasQualifier } from "../../project/types";
import type { Adaptation } from "../adapt/adaptation";
import { hiddenTypes, isSubtype, named, type Part, type Slot, type WantedType } from "../wanted/model";
import type { ExistingCode } from "./code";
import { Modules } from "./modules";
import { canFail, whyBound, whyNotIncludable } from "./signatures";
import { usesName } from "./usesName";

/** Each method gives the end of a sentence, or nothing if the part is there already or can be added. */
export class Obstacles {
  private readonly code: ExistingCode;
  private readonly modules: Modules;
  private readonly wanted: Map<Definition | undefined, WantedType>;

  constructor(private readonly adaptation: Adaptation) {
    const { schema, code } = adaptation;
    this.code = code;
    this.modules = new Modules(schema, code);
    this.wanted = new Map(schema.types.map((type) => [code.typeFor(type)?.definition, type]));
  }

  ofSlot(slot: Slot): string | undefined {
    const { code } = this;
    const { owner, resolver, field } = slot;
    const existing = code.fieldFor(owner, (resolver ?? field).name);
    if (existing && (!resolver || named(existing.arguments, field.name))) return undefined;
    const [hidden] = hiddenTypes(resolver ?? field).filter(
      (type) => !existing || type === field.type || type.name === field.name,
    );
    const unnameable = hidden
      ? `a parameter would hide the type \`${hidden.name}\``
      : this.modules.whyNotNameable(field.type, owner);
    if (unnameable ?? (resolver && !existing)) return unnameable;
    return this.ofOwner(owner) ?? (resolver ? this.ofArgument(slot, resolver.name) : this.ofField(slot));
  }

  ofValue(type: WantedType, { name }: Part): string | undefined {
    const { code } = this;
    if (named(code.typeFor(type)?.type.values ?? [], name)) return undefined;
    const module = this.modules.moduleOf(type);
    const others = module === code.home ? code.declarationsOf(name) : [module.lookUp(name)];
    // Two enums may share a member, if it has one value.
    const isShared = ({ member, scope }: Definition): boolean =>
      member !== undefined && stringOfMember(scope, member) === name;
    const isTaken = others.some((other) => other && !isShared(other));
    return (
      this.ofOwner(type) ??
      (isTaken ? `an enum's members are names of its module, which has another \`${name}\`` : undefined)
    );
  }

  ofMember(union: WantedType, member: WantedType): string | undefined {
    const { code } = this;
    const existing = code.typeFor(union);
    if (existing?.type.members.includes(member.name)) return undefined;
    if (existing && !existing.definition) return "in the code, the union has no declaration. Give it a name";
    const body = code.bodyOf(member);
    const isFit = !code.typeFor(member) || (body && (hasQualifier(body.node, "distinct") || code.canGrow(member)));
    return (
      this.ofOwner(union) ?? this.modules.whyNotNameable(member, union) ?? (isFit ? undefined : mustBeClass(member))
    );
  }

  ofInterface(type: WantedType, contract: WantedType): string | undefined {
    const { code } = this;
    if (code.includes(type, contract)) return undefined;
    const [body, included] = [code.bodyOf(type), code.bodyOf(contract)];
    if (code.typeFor(type) && !body) return mustBeClass(type);
    if (this.modules.moduleOf(type) !== code.home) return "an implementation must be in the module of the service";
    if (body && included && hasQualifier(included.node, "isolated") && !hasQualifier(body.node, "isolated")) {
      return `\`${contract.name}\` is isolated, and \`${type.name}\` is not`;
    }
    const stranger = this.includerWithout(type, (includer) => includer.interfaces.includes(contract));
    return (
      this.ofOwner(type) ?? this.modules.whyNotNameable(contract, type) ?? whyNotIncludable(contract, code) ?? stranger
    );
  }

  private ofOwner(type: WantedType): string | undefined {
    return this.code.canGrow(type) ? undefined : `\`${type.name}\` is declared in code that is not yours to edit`;
  }

  private ofField({ owner, field }: Slot): string | undefined {
    const { code, adaptation } = this;
    const existing = code.typeFor(owner);
    const record = existing?.expansion?.record;
    if (record && field.arguments.length > 0) return takesNoArguments(owner);
    const isObject = field.type.kind === "interface" || field.type.kind === "union" || code.bodyOf(field.type);
    if (record?.isPlain === false && isObject)
      return `\`${owner.name}\` is readonly, and \`${field.type.name}\` may not be`;

    if (owner === adaptation.schema.roots.get(OperationTypeNode.MUTATION)) {
      const { fields, methods } = code.walk.service.declaration;
      const members = [...fields, ...methods.filter(({ kind }) => kind === "plain")];
      if (members.some(({ name }) => name.text === field.name)) return "the service has another member of that name";
    }
    const strict = owner.interfaces.find((one) => {
      const declared = code.resolverFor(one, field.name);
      return declared && !canFail(declared);
    });
    if (existing?.type.kind === "object" && strict) {
      return `\`${strict.name}\` does not let it return an error, so it must be written in full`;
    }
    // A record that includes this one may declare the field itself only with the same type, or a narrower one.
    return this.includerWithout(owner, ({ fields }) => {
      const own = named(fields, field.name);
      return own !== undefined && (!record || isSubtype(own, field));
    });
  }

  private ofArgument({ owner, field }: Slot, resolverName: string): string | undefined {
    const { code } = this;
    const method = code.resolverFor(owner, resolverName);
    if (code.typeFor(owner)?.expansion?.record) return takesNoArguments(owner);
    if (!method) return `in the code, \`${resolverName}\` is a part of a resource path, and has no method`;
    const declared = code.declarationOf(method);
    if (!code.canEdit(method) || (declared && !code.canEdit(declared))) return "the method is not yours to edit";
    if (usesName(method, field.name)) return `the resolver has another \`${field.name}\`. Rename that`;
    const hasIt = ({ fields }: WantedType): boolean =>
      !!named(named(fields, resolverName)?.arguments ?? [], field.name);
    return whyBound(owner, resolverName, code) ?? this.includerWithout(owner, hasIt);
  }

  /** What a type gains, so does each that includes it. A class must then define it. */
  private includerWithout(type: WantedType, hasIt: (includer: WantedType) => boolean): string | undefined {
    const { code } = this;
    const definition = code.typeFor(type)?.definition;
    for (const includer of definition ? code.includersOf(definition) : []) {
      const wanted = this.wanted.get(includer);
      const isRecord = type.kind === "input" || !code.bodyOf(type);
      if (wanted && hasIt(wanted) && (isRecord || wanted.interfaces.includes(type))) continue;
      const name = includer.declaration.name.text;
      if (isRecord && code.typeNamed(name)?.definition !== includer) continue;
      return `in the code, \`${name}\` includes \`${type.name}\`, and does not get it`;
    }
    return undefined;
  }
}

function takesNoArguments({ name }: WantedType): string {
  return `a record's field takes no arguments. Make \`${name}\` a service class`;
}

function mustBeClass({ name }: WantedType): string {
  return `\`${name}\` must be a distinct service class for that`;
}
