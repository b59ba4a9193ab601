// What users are told about the way from their schema to the code.
import { versionsFreeOf } from "../project/library/version";
import type { Place } from "../project/textFile";
import { counted } from "../rules/kit/messages/wording";

/** Each kind of loss, as what Ballerina lacks and what was done about it. */
const LOSSES = {
  CUSTOM_SCALAR: "Ballerina has no custom scalars, so a built-in scalar stands in for each. You can choose which.",
  DIRECTIVE: "Ballerina has no directives but `@deprecated` and `@key`, so the others are left out.",
  DEPRECATED_INPUT: "Ballerina cannot deprecate an argument or an input field, so these are not deprecated.",
  DEFAULT: "Ballerina cannot give these their defaults, so they have none.",
  NULL_DEFAULT: "Ballerina takes a default of `null` for no default. Resolvers get nil all the same.",
  DESCRIPTION: "Ballerina would misread a part of these descriptions, so that part is escaped.",
  ROOT: "Ballerina's root types have the standard names, no description and no interface, and are no field's type.",
  RENAMED: "These names are reserved or taken in Ballerina, so they are changed.",
  RESERVED_FIELD: "Ballerina reserves these names for federation, so the fields are left out.",
  UPLOAD: "Only a mutation's argument can be an upload or a flat list of them, so these are strings.",
  SUBSCRIPTION_ID: "A Ballerina subscription cannot return an ID, so these return strings.",
  SINGLE_MEMBER: "Ballerina has no union of one member, so the member stands in for the union.",
  OVERLAP:
    "A Ballerina type cannot include two interfaces that share a field, so one of them implements the other, or gives up the field.",
  EXTRA_ARGUMENT: "In Ballerina a field has only the arguments that its interface gives it, so these are left out.",
  IMPLEMENTS: "These types cannot implement these interfaces in Ballerina, so they do not.",
  PLACEHOLDER: "Ballerina needs an implementation of each interface, and a query field, so placeholders are added.",
  ENTITY: "In Ballerina only object types have keys, and either all of a type's keys are resolvable or none is.",
  EMPTY: "Ballerina has no empty types, so these are left out, with the fields that use them.",
  UNREACHED: "A service serves only the types that its root fields lead to, so these are left out.",
  REPEATED: "The schema declares these twice, so the first of each is taken.",
  // With these the schema is kept, and something else needs care.
  IGNORED_DEFAULT: `When a request leaves out one of these arguments, recent versions of ballerina/graphql give the resolver the type's zero value, not the default. ${versionsFreeOf("ignoresArgumentDefaults")}`,
  RECURSIVE_RECORD: `These records now hold themselves, so on recent versions of ballerina/graphql the service will not start. Make them service classes. ${versionsFreeOf("overflowsOnRecursiveRecord")}`,
  REQUIRED_FIELD: "These records have gained required fields. Code that makes such a record must now give them.",
};

type Loss = keyof typeof LOSSES;

export interface Note {
  code: string;
  message: string;
  place: Place;
  /** Of a note that sums up many, each one. */
  related: { place: Place; message: string }[];
}

const MAX_NAMED = 3;

export class Notes {
  /** How the code still differs from the schema, one by one. */
  readonly left: Note[] = [];
  private readonly losses = new Map<Loss, Map<string, { place: Place; subject: string }>>();

  /** `subject` is a coordinate such as `Book.title`, and `detail` ends a sentence that starts with it. */
  lose(loss: Loss, place: Place, subject: string, detail?: string): void {
    const known = this.losses.get(loss) ?? new Map<string, { place: Place; subject: string }>();
    this.losses.set(loss, known.set(`\`${subject}\`${detail ? ` ${detail}.` : ""}`, { place, subject }));
  }

  /** Something that the schema has gained, and that is not safe to add. `reason` ends a sentence. */
  withhold(place: Place, subject: string, reason: string, obstacle?: Place): void {
    const related = obstacle ? [{ place: obstacle, message: "This is in the way." }] : [];
    this.left.push({ code: "NOT_ADDED", message: `\`${subject}\` is not added: ${reason}.`, place, related });
  }

  subjectsOf(loss: Loss): string[] {
    return [...new Set([...(this.losses.get(loss)?.values() ?? [])].map(({ subject }) => subject))];
  }

  /** One for each kind of loss. */
  get warnings(): Note[] {
    return [...this.losses].flatMap(([code, cases]) => {
      const related = [...cases].map(([message, { place }]) => ({ place, message }));
      const subjects = this.subjectsOf(code).map((subject) => `\`${subject}\``);
      const more = subjects.length > MAX_NAMED ? ` and ${subjects.length - MAX_NAMED} more` : "";
      const count = counted(related.length, "case");
      const message = `${LOSSES[code]} ${count}: ${subjects.slice(0, MAX_NAMED).join(", ")}${more}.`;
      return related[0] ? [{ code, message, place: related[0].place, related }] : [];
    });
  }
}
