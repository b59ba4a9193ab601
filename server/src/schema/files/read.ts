// The one reader of schema files: SDL, or the JSON that answers an introspection query.
import {
  type ASTNode,
  type DocumentNode,
  GraphQLError,
  isExecutableDefinitionNode,
  parse,
  type SourceLocation,
} from "graphql";
import { decode } from "../../project/encoding";
import { type FileSystem, reasonOf } from "../../project/disk/fileSystem";
import { Lines } from "../../project/lines";
import { type Content, type Place, refused, TextFile } from "../../project/textFile";
import { documentOfIntrospection, IntrospectionFault } from "./introspection";
import { repairOfficialText } from "./officialText";

/** The JSON of a large public API is well over the limit of a source file. */
const MAX_SCHEMA_MEGABYTES = 64;
export const MAX_SCHEMA_BYTES = MAX_SCHEMA_MEGABYTES * 2 ** 20;

/** No GraphQL document starts so. */
const JSON_START = /^\s*(\{\s*["}]|\[)/;

/** It is parsed, not validated. */
export interface SchemaDocument {
  document: DocumentNode;
  /** Introspection shows no applied directives but the standard ones, and its nodes have no places. */
  format: "sdl" | "introspection";
}

export interface SchemaFault {
  /** Ends a sentence that starts with the file's name, as in "is empty". It has no full stop. */
  fault: string;
  /** Where SDL stops being a schema. Operations have that only if locations are asked for. */
  at?: SourceLocation | undefined;
}

export function loadSchemaFile(fileSystem: FileSystem, path: string): TextFile {
  if ((fileSystem.stat(path)?.size ?? 0) > MAX_SCHEMA_BYTES) return new TextFile(path, tooLarge());
  try {
    return schemaFileOfBytes(path, fileSystem.readFile(path));
  } catch (error) {
    return new TextFile(path, refused("UNREADABLE", `This file cannot be read: ${reasonOf(error)}.`));
  }
}

/** For what comes from a pipe or from git. */
export function schemaFileOfBytes(path: string, bytes: Uint8Array): TextFile {
  if (bytes.length > MAX_SCHEMA_BYTES) return new TextFile(path, tooLarge());
  const { text, encoding, refusal } = decode(bytes);
  return new TextFile(path, refusal === undefined ? { text, encoding } : refused("UNREADABLE", refusal));
}

/** Locations keep every token in memory, so they are left out unless they are asked for. */
export function readSchema(
  { text, refusal }: Pick<TextFile, "text"> & Partial<Pick<TextFile, "refusal">>,
  { withLocations = false } = {},
): SchemaDocument | SchemaFault {
  if (refusal) return { fault: refusal.message.replace(/^This file |\.$/g, "") };
  if (text.trim() === "") return { fault: "is empty" };
  if (/^\s*<[!?a-z]/i.test(text)) return { fault: "holds HTML or XML, not a schema" };
  try {
    if (JSON_START.test(text)) return { document: documentOfIntrospection(JSON.parse(text)), format: "introspection" };
    const document = parseSdl(text, withLocations);
    const operation = document.definitions.find(isExecutableDefinitionNode);
    if (!operation) return { document, format: "sdl" };
    return { fault: "holds operations, not a schema", at: operation.loc?.startToken };
  } catch (error) {
    return { fault: faultOf(error, text), at: error instanceof GraphQLError ? error.locations?.[0] : undefined };
  }
}

/** Of a node's first token, such as a name. Offsets would not do, as the text that was parsed may be a repaired one. */
export function placeInSchema(file: TextFile, { loc }: ASTNode): Place | undefined {
  if (!loc) return undefined;
  const { line, column, start, end } = loc.startToken;
  const offset = file.lines.offsetAt({ line: line - 1, character: column - 1 });
  return { file, span: { start: offset, end: Math.min(offset + end - start, file.text.length) } };
}

/** The repair comes first, as some of what `bal graphql` writes would parse with another meaning. */
function parseSdl(text: string, withLocations: boolean): DocumentNode {
  const options = { noLocation: !withLocations };
  try {
    return parse(repairOfficialText(text), options);
  } catch {
    return parse(text, options);
  }
}

function faultOf(error: unknown, text: string): string {
  if (error instanceof RangeError) return "is nested too deeply to be read";
  if (error instanceof IntrospectionFault) return error.message.replace(/\.$/, "");
  if (error instanceof SyntaxError) {
    const [detail = "", offset] = error.message.replace(/\s+/g, " ").split(/(?: in JSON)? at position /);
    const where = offset ? `line ${new Lines(text).positionAt(parseInt(offset)).line + 1}: ` : "";
    return `is not valid JSON (${where}${detail})`;
  }
  if (!(error instanceof GraphQLError)) throw error;
  const detail = error.message.replace(/^Syntax Error: |\.$/g, "").slice(0, 100);
  return `is not GraphQL (line ${error.locations?.[0]?.line ?? 1}: ${detail})`;
}

function tooLarge(): Content {
  return refused("LIMIT", `This file is over the limit of ${MAX_SCHEMA_MEGABYTES} MiB for a schema.`);
}
