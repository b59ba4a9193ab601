// What completion offers, and the import that an offer may need.
import type { Scope } from "../../project/module";
import type { Package } from "../../project/package";
import type { SourceFile } from "../../project/sourceFile";
import { addImports, prefixFor } from "../../rules/kit/fixing/imports";
import type { Edit } from "../../rules/kit/problem";
import type { Role } from "../../schema/model";
import type { Span } from "../../syntax/summary";
import type { Block } from "../kit/markdown";

export interface Completion {
  label: string;
  kind: "method" | "annotation" | "field" | "snippet" | "keyword" | "module" | "scalar" | TypeKind;
  detail: string;
  documentation?: Block[];
  /** Its documentation is worked out from this when the editor shows it. */
  type?: TypeKey;
  /** What to match the typed text against, if not the label. */
  filter?: string | undefined;
  /** What replaces the typed text, if not the label. In LSP's snippet syntax. */
  template?: string;
  /** Adds the import that it needs. */
  extraEdit?: Edit | undefined;
}

export type TypeKind = "record" | "class" | "interface" | "enum" | "union" | "error";

/** Plain data, as it goes to the editor and back. */
export interface TypeKey {
  module: string;
  name: string;
  role: Role;
}

export interface Cursor {
  subject: Package;
  file: SourceFile;
  /** Asking for it parses the module. */
  scope(): Scope;
  /** What has been typed of the name. */
  span: Span;
}

export interface Prefix {
  prefix: string;
  extraEdit: Edit | undefined;
}

/** The prefix by which the file names a module, with the import if it has none yet. */
export function importing(cursor: Cursor, moduleId: string): Prefix {
  const scope = cursor.scope();
  const { prefix, isImported } = prefixFor(scope, moduleId, new Map());
  if (isImported) return { prefix, extraEdit: undefined };
  const [organisation, module = ""] = moduleId.split("/");
  const isOwn = cursor.subject.moduleNamed(module)?.options.id === moduleId;
  return {
    prefix,
    extraEdit: addImports(scope, [[{ organisation: isOwn ? undefined : organisation, module }, prefix]])[0],
  };
}

/** For a client with no snippets: each placeholder becomes its text. */
export function withoutPlaceholders(template: string): string {
  return template.replace(/\$\{\d+:([^}]*)\}|\$\d+/g, "$1");
}
