// Where the code says something else than the schema. Mending that would change what the user wrote.
import { type ConstValueNode, DEFAULT_DEPRECATION_REASON, Kind, print } from "graphql";
import type { Place } from "../../project/textFile";
import { literalOf } from "../../schema/defaults";
import { type Element, type Field, KIND_NAMES, type SchemaType } from "../../schema/model";
import type { Adaptation } from "../adapt/adaptation";
import { named, type Part, typeInSdl, type WantedField, type WantedType } from "../wanted/model";

/** With `isFinal`, nothing more is to be added, so a description, a deprecation or a key that is lacking counts too. */
export function listMismatches(adaptation: Adaptation, { isFinal }: { isFinal: boolean }): void {
  new Comparison(adaptation, isFinal).run();
}

class Comparison {
  private readonly service: Place;

  constructor(
    private readonly adaptation: Adaptation,
    private readonly isFinal: boolean,
  ) {
    const { declaration, scope } = adaptation.code.walk.service;
    this.service = { file: scope.file, span: declaration.keyword };
  }

  run(): void {
    const { schema, code } = this.adaptation;
    const served = code.walk.schema;
    const wanted = new Map(schema.types.map((type) => [type.name, type]));
    this.compareTexts("the schema", { name: "", description: served.description }, schema);
    if (served.entities && !schema.isSubgraph) this.differs(undefined, schema, "The service", "a subgraph", "none");
    if (this.isFinal && !served.entities && schema.isSubgraph)
      this.differs(undefined, schema, "The service", "no subgraph", "one");
    for (const { type } of code.all) {
      const counterpart = wanted.get(type.name);
      if (counterpart) this.compareTypes(type, counterpart);
      else if (type.kind !== "scalar" && type.fields.length + type.values.length + type.members.length > 0) {
        this.extra(type.place, type.name);
      }
    }
  }

  private compareTypes(type: SchemaType, wanted: WantedType): void {
    const { name, place } = type;
    const { interfaces, entities } = this.adaptation.code.walk.schema;
    if (type.kind !== wanted.kind) {
      this.differs(place, wanted, `\`${name}\``, KIND_NAMES[type.kind], KIND_NAMES[wanted.kind]);
      return;
    }
    this.compareTexts(`\`${name}\``, type, wanted);
    for (const one of type.members) if (!named(wanted.members, one)) this.extra(place, `${name} = ${one}`);
    for (const one of interfaces.get(name) ?? [])
      if (!named(wanted.interfaces, one)) this.extra(place, `${name} implements ${one}`);
    for (const field of type.fields) this.compareFields(`${name}.${field.name}`, field, wanted.fields);
    for (const value of type.values) {
      const counterpart = named(wanted.values, value.name);
      if (counterpart) this.compareTexts(`\`${name}.${value.name}\``, value, counterpart);
      else this.extra(value.place, `${name}.${value.name}`);
    }
    const [keys, wantedKeys] = [entities?.get(name), wanted.entity].map(spellKeys);
    if ((this.isFinal || keys) && keys !== wantedKeys)
      this.differs(place, wanted, `The key of \`${name}\``, keys, wantedKeys);
  }

  private compareFields(coordinate: string, field: Field, candidates: WantedField[]): void {
    const { place, type, defaultValue } = field;
    const wanted = named(candidates, field.name);
    if (!wanted) return this.extra(place, coordinate);
    const subject = `\`${coordinate}\``;
    this.compareTexts(subject, field, wanted);
    for (const one of field.arguments) this.compareFields(`${coordinate}(${one.name}:)`, one, wanted.arguments);
    if (!type) return;
    const value = defaultValue && literalOf(defaultValue, type, this.adaptation.code.walk.schema);
    if (print(type) !== typeInSdl(wanted)) {
      this.differs(place, wanted, `The type of ${subject}`, `\`${print(type)}\``, `\`${typeInSdl(wanted)}\``);
    } else if (essenceOf(value) !== essenceOf(wanted.defaultValue)) {
      const [ours, theirs] = [value, wanted.defaultValue].map((one) => one && `\`${print(one)}\``);
      this.differs(place, wanted, `The default of ${subject}`, ours, theirs);
    }
  }

  private compareTexts(subject: string, element: Element, wanted: Omit<Part, "name">): void {
    const { description, deprecation, place } = element;
    const report = (message: string): void => this.report("DIFFERS", place, message, wanted);
    if (description && !/^\[?auto-generated\b/.test(description) && !isSameText(description, wanted.description)) {
      report(`The description of ${subject} is ${wanted.description ? "another in" : "not in"} the schema.`);
    }
    if (this.isFinal && !description && wanted.description) report(`The description of ${subject} is not in the code.`);
    if (this.isFinal && !deprecation && wanted.deprecation)
      report(`${subject} is deprecated in the schema, and not in the code.`);
    if (!deprecation) return;
    const [ours, theirs] = [deprecation, wanted.deprecation].map((one) => one?.reason ?? DEFAULT_DEPRECATION_REASON);
    if (!wanted.deprecation) report(`${subject} is deprecated in the code, and not in the schema.`);
    else if (!isSameText(ours, theirs)) report(`${subject} is deprecated for another reason in the schema.`);
  }

  private extra(place: Place | undefined, coordinate: string): void {
    this.report("NOT_IN_SCHEMA", place, `\`${coordinate}\` is in the code, and not in the schema.`);
  }

  private differs(
    place: Place | undefined,
    wanted: Pick<Part, "place">,
    subject: string,
    ours = "none",
    theirs = "none",
  ): void {
    this.report("DIFFERS", place, `${subject} is ${ours} in the code, and ${theirs} in the schema.`, wanted);
  }

  private report(code: string, place: Place | undefined, message: string, wanted?: Pick<Part, "place">): void {
    const related = wanted ? [{ place: wanted.place, message: "The schema has it here." }] : [];
    this.adaptation.notes.left.push({ code, message, place: place ?? this.service, related });
  }
}

function isSameText(a = "", b = ""): boolean {
  return a === b || a.replace(/\s+/g, "") === b.replace(/\s+/g, "");
}

function spellKeys(entity: WantedType["entity"]): string | undefined {
  const keys = entity?.keys.map((key) => `\`${key.match(/\w+|[^\s,]/g)?.join(" ") ?? ""}\``).sort();
  return keys && keys.join(" or ") + (entity?.isResolvable ? "" : " (not resolvable)");
}

/** Equal for two spellings of one value. Ballerina cannot tell null from what is left out, or an ID's two forms apart. */
function essenceOf(value: ConstValueNode | undefined): string {
  if (!value || value.kind === Kind.NULL) return "";
  if (value.kind === Kind.LIST) return `[${value.values.map((item) => `${essenceOf(item)},`).join("")}]`;
  if (value.kind !== Kind.OBJECT) {
    const isNumber = value.kind === Kind.INT || value.kind === Kind.FLOAT;
    return JSON.stringify(String(isNumber ? Number(value.value) : value.value));
  }
  const given = value.fields.filter((field) => field.value.kind !== Kind.NULL);
  return `{${given
    .map((field) => `${field.name.value}:${essenceOf(field.value)}`)
    .sort()
    .join()}}`;
}
