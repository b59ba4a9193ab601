// The edits that are timed, in any package: each can be made and undone without end.
import type { Position, Range } from "vscode-languageserver/node";
import { openWorkspace } from "../../server/src/host/openWorkspace";
import { findSources } from "../../server/src/project/disk/discover";
import type { SourceFile } from "../../server/src/project/sourceFile";
import { covers } from "../../server/src/project/spans";
import { isBuiltin } from "../../server/src/project/types";
import { analyse } from "../../server/src/rules/run";

/** Two texts that take turns at one place of a file. The first is there to begin with. */
export interface Toggle {
  path: string;
  at: Position;
  texts: [string, string];
}

interface Edits {
  /** Makes a record's `string` field `json`, which is an error. */
  field: Toggle;
  /** Puts a statement at the start of a resolver's body. */
  body: Toggle;
  /** In the resolver's file, each on a line of its own. */
  typing: Typing[];
}

/** A text that is typed key by key, with no bracket or quote closed by the editor. */
export interface Typing {
  path: string;
  offset: number;
  text: string;
}

const RESOLVER = `

    # Finds the names that start with a prefix.
    resource function get typedNames(string prefix, int first = 10) returns string[]|error {
        if prefix == "" {
            return error("Give a prefix.");
        }
        return [prefix];
    }`;
const RECORD = `

public type TypedBook record {|
    readonly int id;
    string title;
    string[] tags = [];
    decimal? price;
|};`;
const STATEMENT = `
        string typed = string \`SELECT name
            FROM book WHERE id = \${[1, 2].length()} AND title = \${"a"}\`;`;

/** The field is in the middle of those that the services reach. The resolver is in the middle of the largest file. */
export async function editsIn(folder: string): Promise<Edits> {
  const { project } = await openWorkspace();
  const [source] = findSources(project.fileSystem, folder);
  if (!source) throw new Error(`${folder} has no Ballerina source.`);
  const { services, files } = analyse(project.packageOf(source.path));
  const expansions = services.flatMap(({ visits }) =>
    visits.filter((visit) => visit.isChecked).map((visit) => visit.expansion),
  );
  const fields = expansions
    .flatMap(({ record }) => record?.fields ?? [])
    .filter(
      ({ node, scope }) => files.has(scope.file) && isBuiltin(node.type, "string") && node.annotations.length === 0,
    );
  const resolvers = expansions
    .flatMap((expansion) => expansion.resolvers)
    .filter(({ node, scope }) => files.has(scope.file) && node.body && scope.file.text[node.body.start] === "{");
  const [file] = resolvers.map(({ scope }) => scope.file).sort((a, b) => b.text.length - a.text.length);
  const field = fields[fields.length >> 1];
  const inFile = resolvers.filter(({ scope }) => scope.file === file).sort((a, b) => a.node.start - b.node.start);
  const resolver = inFile.find(({ node }) => node.start >= (file?.text.length ?? 0) / 2) ?? inFile.at(-1);
  if (!file || !field || !resolver?.node.body)
    throw new Error(`${folder} has no service with a string field and a block body.`);

  const toggle = ({ path, lines }: SourceFile, offset: number, texts: Toggle["texts"]): Toggle => ({
    path,
    at: lines.positionAt(offset),
    texts,
  });
  const { path } = file;
  const holder = file.summary.declarations.find((declaration) => covers(declaration, resolver.node)) ?? resolver.node;
  return {
    typing: [
      { path, offset: resolver.node.end, text: RESOLVER },
      { path, offset: holder.end, text: RECORD },
      { path, offset: resolver.node.body.start + 1, text: STATEMENT },
    ],
    field: toggle(field.scope.file, field.node.type.start, ["string", "json"]),
    body: toggle(resolver.scope.file, resolver.node.body.start + 1, ["", " int added = 1;"]),
  };
}

/** The change that the toggle makes on its given turn, counted from 0. */
export function turnOf({ at, texts }: Toggle, turn: number): [Range, string] {
  const [before, after] = turn % 2 === 0 ? texts : [texts[1], texts[0]];
  return [{ start: at, end: { ...at, character: at.character + before.length } }, after];
}
