// How a service's schema differs in meaning from an earlier one.
import {
  type ConstDirectiveNode,
  type ConstValueNode,
  DEFAULT_DEPRECATION_REASON,
  type InputValueDefinitionNode,
  Kind,
  OperationTypeNode,
  print,
} from "graphql";
import { truncated } from "../../rules/kit/messages/wording";
import { literalOf } from "../../schema/defaults";
import {
  BUILT_IN_SCALARS,
  type Element,
  type Field,
  innermostName,
  isSameReference,
  KIND_NAMES,
  ROOTS,
  rootsOf,
  type Schema,
  type SchemaType,
  type SourcePlace,
} from "../../schema/model";
import type { Walk } from "../../schema/walk";
import type { Span } from "../../syntax/summary";
import { type Aspect, type Difference, isRequired, type State, type Subject } from "./difference";
import type { MemberNode, Outline, TypeOutline } from "./outline";
import { isSameDefault, isSameText } from "./sameness";
import { unreadableDefaultsOf } from "./unreadableDefaults";

const MAX_QUOTED_LENGTH = 60;
const NONE: readonly Difference[] = [];
/** What a difference is about. */
type Site = Pick<Difference, "subject" | "coordinate" | "place" | "formerPlace">;

/** The verdict on each type and field, which lasts as long as both it and the node that it was compared with. */
const verdicts = new WeakMap<Element, { before: object; differences: readonly Difference[] }>();
/** The types that last matched an outline on their own, by position: far quicker than looking each one up. */
const settledTypes = new WeakMap<Outline, (SchemaType | undefined)[]>();

/** In the order of the schema, with what is gone last. After an edit, only what changed is compared again. */
export function compareSchemas(before: Outline, after: Walk): Difference[] {
  return new Comparison(before, after).differences();
}

class Comparison {
  private readonly schema: Schema;
  private unreadableDefaults: Set<Span> | undefined;
  /** Counts the verdicts that looked beyond their own element, and so cannot be kept. */
  private glancesAround = 0;

  constructor(
    private readonly before: Outline,
    private readonly walk: Walk,
  ) {
    this.schema = walk.schema;
  }

  differences(): Difference[] {
    const { before, schema } = this;
    const found = this.ofSchema();
    const settled = settledTypes.get(before) ?? [];
    settledTypes.set(before, settled);
    let kept = 0;
    let index = -1;
    for (const [name, type] of schema.types) {
      if (settled[++index] === type && !schema.interfaces.has(name) && !schema.entities?.has(name)) {
        kept++;
        continue;
      }
      const old = before.types.get(name);
      const [known, glances] = [found.length, this.glancesAround];
      if (old) {
        kept++;
        for (const difference of this.remember(type, old, () => this.ofType(old, type))) found.push(difference);
        if (old.kind === type.kind) found.push(...this.ofRelations(old, type));
      } else found.push(added({ subject: "type", coordinate: name, place: type.place }));
      settled[index] = found.length === known && this.glancesAround === glances ? type : undefined;
    }
    for (const [name, { node }] of kept < before.types.size ? before.types : []) {
      if (!schema.types.has(name)) found.push(removed(this.siteOf("type", name, node)));
    }
    return found;
  }

  private ofSchema(): Difference[] {
    const { before, schema } = this;
    const site: Site = { subject: "schema", coordinate: "" };
    const found = before.directives.map((name) => removed({ subject: "directive", coordinate: `@${name}` }));
    // `bal graphql` puts the service's description where it reads as that of `Query`.
    const was = before.description ?? before.types.get(ROOTS.query)?.description;
    found.push(...ofDescription(site, was, schema.description ?? schema.types.get(ROOTS.query)?.description));
    if (before.isSubgraph !== (schema.entities !== undefined)) {
      const message = `The service is ${before.isSubgraph ? "no longer" : "now"} a federation subgraph.`;
      found.push({ ...site, aspect: "federation", message, before: before.isSubgraph ? {} : undefined });
    }
    const roots = new Map(rootsOf(schema));
    for (const operation of Object.values(OperationTypeNode)) {
      const [old, now] = [before.roots.get(operation), roots.get(operation)?.name];
      const goesWithItsType = (!old && !before.types.has(now ?? "")) || (!now && !schema.types.has(old ?? ""));
      if (old === now || goesWithItsType) continue;
      const message = `The ${operation} type changed from ${quote(old)} to ${quote(now)}.`;
      found.push({ ...site, aspect: "shape", counterpart: operation, message, before: old ? {} : undefined });
    }
    return found;
  }

  private ofType(old: TypeOutline, type: SchemaType): Difference[] {
    const { name, kind } = type;
    const site = this.siteOf("type", name, old.node, type.place);
    if (old.kind !== kind) {
      const message = `\`${name}\` changed from ${KIND_NAMES[old.kind]} to ${KIND_NAMES[kind]}.`;
      return [{ ...site, aspect: "shape", message, before: { kind: old.kind }, after: { kind } }];
    }
    const isDescribed = kind !== "scalar" && name !== ROOTS.query;
    const subject = kind === "enum" ? "enum value" : kind === "input" ? "input field" : "field";
    const members = kind === "enum" ? type.values : type.fields;
    return [
      ...(isDescribed ? ofDescription(site, old.description, type.description) : []),
      ...this.ofMembers(subject, (member) => `${name}.${member}`, old.members, members, type.place),
    ];
  }

  private ofMembers(
    subject: Subject,
    coordinateOf: (name: string) => string,
    before: ReadonlyMap<string, MemberNode>,
    members: readonly (Element | Field)[],
    holder: SourcePlace | undefined,
  ): Difference[] {
    const found: Difference[] = [];
    let kept = 0;
    for (const member of members) {
      const old = before.get(member.name);
      const site = (): Site => this.siteOf(subject, coordinateOf(member.name), old, member.place ?? holder);
      if (old) kept++;
      if (old) found.push(...this.remember(member, old, () => this.ofMember(site(), old, member)));
      else found.push(added(site(), this.stateOf(member)));
    }
    if (kept === before.size) return found;
    const names = new Set(members.map(({ name }) => name));
    for (const [name, old] of before) {
      if (!names.has(name)) found.push(removed(this.siteOf(subject, coordinateOf(name), old, holder), stateOf(old)));
    }
    return found;
  }

  private ofMember(site: Site, old: MemberNode, member: Element | Field): Difference[] {
    const found = [
      ...ofDescription(site, old.description?.value, member.description),
      ...ofDeprecation(site, old, member),
    ];
    if (!("type" in old) || !("type" in member)) return found;
    const changed = (aspect: Aspect, noun: string, key: "type" | "defaultValue"): void => {
      const [before, after] = [stateOf(old), this.stateOf(member)];
      const message = `The ${noun} of \`${site.coordinate}\` changed from ${quote(before[key])} to ${quote(after[key])}.`;
      found.push({ ...site, aspect, message, before, after });
    };
    if (!isSameReference(old.type, member.type)) changed("shape", "type", "type");
    if (old.kind === Kind.INPUT_VALUE_DEFINITION) {
      if (!this.hasSameDefault(old, member)) changed("default", "default", "defaultValue");
      return found;
    }
    const oldArguments = new Map(old.arguments?.map((argument) => [argument.name.value, argument]));
    const coordinateOf = (name: string): string => `${site.coordinate}(${name}:)`;
    return found.concat(this.ofMembers("argument", coordinateOf, oldArguments, member.arguments, member.place));
  }

  private hasSameDefault(old: InputValueDefinitionNode, field: Field): boolean {
    return isSameDefault(old.defaultValue, this.defaultOf(field), field.type, this.schema, {
      mayBeOfficial: !this.before.origins,
      isUnreadable: () => {
        this.glancesAround++;
        return (this.unreadableDefaults ??= unreadableDefaultsOf(this.walk)).has(field.place.span);
      },
    });
  }

  /** These can change while the type itself does not. */
  private ofRelations(old: TypeOutline, { name, kind, members, place }: SchemaType): readonly Difference[] {
    const links = kind === "union" ? members : (this.schema.interfaces.get(name) ?? []);
    const { keys = [], isResolvable = true } =
      (this.before.hidesKeys ? undefined : this.schema.entities?.get(name)) ?? {};
    if (links.length + old.links.length + keys.length + old.directives.length === 0) return NONE;
    this.glancesAround++;

    const site = this.siteOf(kind === "union" ? "union member" : "interface", name, old.node, place);
    const sentence = (link: string, when: string): string =>
      `\`${name}\` ${when} ${kind === "union" ? "includes" : "implements"} \`${link}\`.`;
    const federation = { ...site, subject: "type", aspect: "federation" } as const;
    const [oldKeys, newKeys] = [old.directives.flatMap(keyOf), keys.map((key) => spellKey(key, isResolvable))];
    return [
      ...without(links, old.links).map((link) => ({
        ...added(site),
        counterpart: link,
        message: sentence(link, "now"),
      })),
      ...without(old.links, links).map((link) => ({
        ...removed(site),
        counterpart: link,
        message: sentence(link, "no longer"),
      })),
      ...without(newKeys, oldKeys).map((key) => ({ ...federation, message: `\`${name}\` now has the key ${key}.` })),
      ...without(oldKeys, newKeys).map((key) => ({
        ...federation,
        message: `\`${name}\` no longer has the key ${key}.`,
        before: {},
      })),
    ];
  }

  private stateOf(member: Element | Field): State {
    if (!("type" in member) || !member.type) return {};
    const value = this.defaultOf(member);
    return { type: print(member.type), defaultValue: value && print(value) };
  }

  private defaultOf({ type, defaultValue }: Field): ConstValueNode | undefined {
    if (!type || !defaultValue) return undefined;
    const isEmpty = defaultValue.kind === "list" && defaultValue.items.length === 0;
    if (!isEmpty && !BUILT_IN_SCALARS.has(innermostName(type))) this.glancesAround++;
    return literalOf(defaultValue, type, this.schema);
  }

  private siteOf(subject: Subject, coordinate: string, old: object | undefined, place?: SourcePlace): Site {
    return { subject, coordinate, place, formerPlace: old && this.before.origins?.get(old)?.place };
  }

  private remember(element: Element, before: object, compare: () => Difference[]): readonly Difference[] {
    const known = verdicts.get(element);
    if (known?.before === before) return known.differences;
    const glances = this.glancesAround;
    const differences = compare();
    if (this.glancesAround === glances) verdicts.set(element, { before, differences });
    return differences;
  }
}

function added(site: Site, after: State = {}): Difference {
  const message = `The ${isRequired(site.subject, after) ? "required " : ""}${site.subject} \`${site.coordinate}\` was added.`;
  return { ...site, aspect: "presence", message, after };
}

function removed(site: Site, before: State = {}): Difference {
  return { ...site, aspect: "presence", message: `The ${site.subject} \`${site.coordinate}\` was removed.`, before };
}

function ofDescription(site: Site, before: string | undefined, after: string | undefined): Difference[] {
  if (isSameText(before, after)) return [];
  const verb = isSameText(before) ? "was added" : isSameText(after) ? "was removed" : "changed";
  const message = `The description of ${site.coordinate ? `\`${site.coordinate}\`` : "the schema"} ${verb}.`;
  return [{ ...site, aspect: "description", message }];
}

function ofDeprecation(site: Site, old: MemberNode, { deprecation }: Element): Difference[] {
  const directive = old.directives?.find(({ name }) => name.value === "deprecated");
  const report = (message: string): Difference[] => [{ ...site, aspect: "deprecation", message }];
  if (!directive && !deprecation) return [];
  if (!directive || !deprecation)
    return report(`\`${site.coordinate}\` is ${directive ? "no longer" : "now"} deprecated.`);
  const [was, is] = [argumentOf(directive, "reason"), deprecation.reason].map((reason) =>
    typeof reason === "string" && reason !== DEFAULT_DEPRECATION_REASON ? reason : "",
  );
  return isSameText(was, is) ? [] : report(`The reason why \`${site.coordinate}\` is deprecated changed.`);
}

function stateOf(node: MemberNode): State {
  const value = "defaultValue" in node ? node.defaultValue : undefined;
  return "type" in node ? { type: print(node.type), defaultValue: value && print(value) } : {};
}

function keyOf(directive: ConstDirectiveNode): string[] {
  if (directive.name.value !== "key") return [];
  return [spellKey(String(argumentOf(directive, "fields")), argumentOf(directive, "resolvable") !== false)];
}

function spellKey(fields: string, isResolvable: boolean): string {
  return `\`${fields.match(/\w+|[^\s,]/g)?.join(" ") ?? ""}\`${isResolvable ? "" : " (not resolvable)"}`;
}

function argumentOf(directive: ConstDirectiveNode, wanted: string): string | boolean | undefined {
  const value = directive.arguments?.find(({ name }) => name.value === wanted)?.value;
  return value && "value" in value ? value.value : undefined;
}

function without(names: readonly string[], others: readonly string[]): string[] {
  const excluded = new Set(others);
  return names.filter((name) => !excluded.has(name));
}

function quote(text: string | undefined): string {
  if (text === undefined) return "none";
  return `\`${truncated(text, MAX_QUOTED_LENGTH)}\``;
}
