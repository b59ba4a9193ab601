import type { SchemaType, SourcePlace } from "../../schema/model";

export type Subject =
  "schema" | "directive" | "type" | "field" | "argument" | "input field" | "enum value" | "union member" | "interface";

/** `shape` is a type's kind, the type of a field or an argument, or the type that serves an operation. */
export type Aspect = "presence" | "shape" | "default" | "description" | "deprecation" | "federation";

/** One way in which a service's schema is not what it was. */
export interface Difference {
  subject: Subject;
  aspect: Aspect;
  /** As in `Query.book(id:)`. Empty for the schema itself. */
  coordinate: string;
  /** The other type of a union's member or of an interface, or the operation whose type changed. */
  counterpart?: string;
  /** It holds no position. */
  message: string;
  /** Of the element, or of what held it if it is gone. Absent where only the service is left to point at. */
  place?: SourcePlace | undefined;
  /** Where it was, if the earlier schema came from source. */
  formerPlace?: SourcePlace | undefined;
  /** Each is absent on the side that lacks the element. */
  before?: State | undefined;
  after?: State | undefined;
}

export interface State {
  kind?: SchemaType["kind"];
  /** Both as SDL spells them. */
  type?: string;
  defaultValue?: string | undefined;
}

/** Whether clients must give a value for it. */
export function isRequired(subject: Subject, { type, defaultValue }: State = {}): boolean {
  return subject !== "field" && type?.endsWith("!") === true && defaultValue === undefined;
}
