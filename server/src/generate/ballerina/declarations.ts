// The Ballerina that a schema needs. Names, types and values are text, spelled for the file that they go to.
import type { Documentation } from "./documentation";

export interface Annotated {
  documentation: Documentation;
  /** As lines. */
  annotations: string[];
}

export type Declaration = Annotated & { name: string; isPrivate?: boolean } & (
    | ObjectDeclaration
    | { kind: "record"; isOpen: boolean; inclusions?: string[]; fields: RecordField[] }
    | { kind: "enum"; members: EnumMember[] }
    | { kind: "union"; members: string[] }
    | { kind: "constant"; type: string; value: string }
  );

export interface ObjectDeclaration {
  kind: "class" | "object type";
  isIsolated: boolean;
  inclusions: string[];
  /** What a class is given when it is made. */
  fields: { type: string; name: string }[];
  methods: Method[];
}

export interface Method extends Annotated {
  isIsolated: boolean;
  /** As in `resource function get books`. */
  head: string;
  parameters: string[];
  returnType: string;
  /** Its one statement. Absent in an object type. */
  body: string | undefined;
}

export interface RecordField extends Annotated {
  type: string;
  name: string;
  isOptional: boolean;
  defaultValue: string | undefined;
}

export interface EnumMember extends Annotated {
  name: string;
}
