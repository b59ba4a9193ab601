// The types that GraphQL allows where a type comes next.
import { print } from "graphql";
import { type Definition, isKind } from "../../project/module";
import { definitionOf, GRAPHQL, UUID } from "../../project/resolve";
import { isErrorType, type Scoped } from "../../project/types";
import { canBeId } from "../../rules/compiler/ids";
import { keptError } from "../../schema/members";
import type { Role, SchemaType } from "../../schema/model";
import type { Walk } from "../../schema/walk";
import { identifierText } from "../../syntax/read/names";
import type { Reference, TypeNode } from "../../syntax/summary";
import { candidatesAt, spell } from "./candidates";
import { type Completion, type Cursor, importing, type TypeKind } from "./offer";
import { isOtherService, objectAfter, rolesOfType } from "./owners";
import type { TypeSlot } from "./typeSlot";
import { nameOf, Validity } from "./validity";

/** Of named types. The editor asks again as more is typed. */
export const MAX_TYPES = 200;

const PRIMITIVES = ["string", "int", "float", "decimal", "boolean"];

const KINDS: Record<SchemaType["kind"], TypeKind | "scalar"> = {
  object: "record",
  input: "record",
  interface: "interface",
  union: "union",
  enum: "enum",
  scalar: "scalar",
};

const ROLES = { parameter: "input", result: "output" } as const;

export function rolesAt(cursor: Cursor, { holder }: TypeSlot): { roles: Role[]; walks: Walk[] } | undefined {
  if ("typeName" in holder) return rolesOfType(cursor, holder.typeName);
  const owner = objectAfter(cursor, holder.head);
  return owner && { roles: [ROLES[holder.kind]], walks: owner.walks };
}

export function typesAt(cursor: Cursor, slot: TypeSlot): Completion[] {
  const place = rolesAt(cursor, slot);
  return place ? new TypeOffers(cursor, slot, place.roles, place.walks).all() : [];
}

/** The whole type of a subscription is a stream, which cannot be an ID. */
export function wantsStream({ holder, containers }: TypeSlot): boolean {
  return holder.kind === "result" && holder.operation === "subscription" && containers.length === 0;
}

class TypeOffers {
  private readonly validity: Validity;
  /** The members before the `|` that are neither errors nor nil. Nothing stands for one that is not a plain name. */
  private readonly data: (Scoped<TypeNode> | undefined)[];

  constructor(
    private readonly cursor: Cursor,
    private readonly slot: TypeSlot,
    private readonly roles: Role[],
    walks: Walk[],
  ) {
    const { holder } = slot;
    this.validity = new Validity({
      home: walks[0]?.service.scope.module ?? cursor.scope().module,
      walks,
      pending: this.pendingUses(),
      takesUploads: holder.kind === "field" || (holder.kind === "parameter" && holder.operation === "mutation"),
    });
    this.data = slot.members
      .filter(([first]) => first !== "error" && first !== ")")
      .map((words) => this.referenceOf(words))
      .filter((member) => !member || !isErrorType(member));
  }

  all(): Completion[] {
    const { slot, data, roles } = this;
    const takesErrors = slot.isCompletion || (slot.members.length > 0 && roles.includes("output"));
    const takesData = !slot.isCompletion && !wantsStream(slot) && data.length === 0;
    const takesMembers =
      roles.includes("output") && data.length > 0 && data.every((one) => one && this.validity.canJoinUnion(one));
    if (slot.holder.kind === "union" && !takesMembers) return [];

    const offers = takesData ? this.primitives() : [];
    if (wantsStream(slot) && data.length === 0) {
      offers.push(...this.word("stream", { kind: "keyword", detail: "The events", template: "stream<$0>" }));
    }
    if (takesErrors && !slot.members.some(([first]) => first === "error")) {
      offers.push(...this.word(slot.isCompletion ? "error?" : "error", ERROR));
    }
    if (takesData) offers.push(...this.libraryTypes());
    if (slot.hasId && takesData) return offers;

    let count = 0;
    for (const { definition, spelling } of takesData || takesErrors ? candidatesAt(this.cursor, slot.prefix) : []) {
      if (roles.every((role) => this.validity.hasOtherRole(definition, role)) || this.isWritten(definition)) continue;
      const type = nameOf(definition);
      const fits = takesData || (takesMembers && this.validity.canJoinUnion(type));
      const offer = isErrorType(type) ? takesErrors && this.asError(type) : fits && this.asData(definition);
      if (offer) offers.push({ ...offer, ...spelling });
      if (offer && ++count === MAX_TYPES) break;
    }
    return offers;
  }

  private primitives(): Completion[] {
    const scope = this.cursor.scope();
    return PRIMITIVES.flatMap((name) => {
      const node = { kind: "builtin", name, start: 0, end: 0 } as const;
      const fit = this.validity.fitOf({ node, scope }, this.roles[0] ?? "output");
      if (!fit || (this.slot.hasId && !canBeId(scope, node))) return [];
      return this.word(name, { kind: "scalar", detail: this.slot.hasId ? "ID" : print(fit.reference) });
    });
  }

  private libraryTypes(): Completion[] {
    const { holder, hasId, members, containers } = this.slot;
    if (hasId) return this.word("Uuid", { kind: "scalar", detail: "ID" }, UUID);
    if (holder.kind !== "parameter" || members.length + containers.length > 0) return [];
    const special = Object.entries(SPECIAL_PARAMETERS)
      .filter(([name]) => !holder.signature.some((word, at) => word === name && holder.signature[at - 1] === ":"))
      .flatMap(([name, detail]) => this.word(name, { kind: "class", detail }, GRAPHQL));
    const upload = holder.operation === "mutation" ? this.word("Upload", UPLOAD, GRAPHQL) : [];
    return [...special, ...upload];
  }

  private asError(type: Scoped<TypeNode>): Omit<Completion, "label"> | undefined {
    return keptError(type, this.cursor.subject.library) ? undefined : ERROR;
  }

  private asData(definition: Definition): Omit<Completion, "label"> | undefined {
    const { id: module } = definition.scope.module.options;
    if (module === GRAPHQL || isOtherService(definition)) return undefined;
    for (const role of this.roles) {
      const { reference, expansion } = this.validity.fitOf(nameOf(definition), role) ?? {};
      if (!reference) continue;
      const type = expansion?.type.definition === definition ? expansion.type : undefined;
      if (!type) return { kind: "scalar", detail: print(reference) };
      return {
        kind: isKind(definition, "class") ? "class" : KINDS[type.kind],
        detail: `${type.kind === "object" ? "type" : type.kind} ${type.name}`,
        type: { module, name: type.name, role },
      };
    }
    return undefined;
  }

  private word(name: string, offer: Omit<Completion, "label">, moduleId?: string): Completion[] {
    const from = moduleId === undefined ? undefined : importing(this.cursor, moduleId);
    const spelling = spell(this.cursor, name, from, this.slot.prefix);
    return spelling ? [{ ...offer, ...spelling }] : [];
  }

  private isWritten(definition: Definition): boolean {
    return this.slot.members.some((words) => this.definitionOf(words) === definition);
  }

  private pendingUses(): [Role, Definition][] {
    const { holder } = this.slot;
    if (holder.kind !== "result") return [];
    const words = holder.signature.slice(holder.signature.indexOf("("), holder.signature.indexOf("returns"));
    return words.flatMap((word, at): [Role, Definition][] => {
      const definition = this.definitionOf(words[at - 1] === ":" ? words.slice(at - 2, at + 1) : [word]);
      return definition ? [["input", definition]] : [];
    });
  }

  private definitionOf(words: string[]): Definition | undefined {
    const type = this.referenceOf(words);
    return type && definitionOf(type.scope, type.node);
  }

  /** Of `Book`, `shelf:Book` or either with a `?`. */
  private referenceOf(written: string[]): Scoped<Reference> | undefined {
    const words = written.filter((word) => word !== "?");
    const prefix = words[1] === ":" ? words[0] : undefined;
    if (words.length !== (prefix === undefined ? 1 : 3)) return undefined;
    const name = identifierText(words.at(-1) ?? "");
    return { node: { kind: "reference", prefix, name, start: 0, end: 0 }, scope: this.cursor.scope() };
  }
}

const ERROR = { kind: "error", detail: "An entry in the response's errors" } as const;
const UPLOAD = { kind: "scalar", detail: "scalar Upload" } as const;
const SPECIAL_PARAMETERS = {
  Context: "The request's context; not an argument",
  Field: "The field being resolved; not an argument",
};
