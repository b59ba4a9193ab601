import { dirname, join, relative, resolve } from "node:path";
import { nearestMissing } from "../api/paths";
import { GitFailure, Repository } from "../host/git/repository";
import { findRevision } from "../host/git/revision";
import { nodeFileSystem } from "../host/nodeFileSystem";
import { suggest } from "../rules/kit/messages/wording";
import { schemaFileOfBytes } from "../schema/files/read";
import { defineCommand, EXIT, Failure, UsageError } from "./command";
import { caveatsIn, type Comparison, fails } from "./diff/changes";
import { FORMATS } from "./diff/formats";
import { compareWithFile } from "./diff/withFile";
import { compareWithRevision } from "./diff/withRevision";
import { noSuchPath } from "./paths";
import { loadSchemaOperand, spellSchemaOperand } from "./schemaOperand";
import { rootOf } from "./sources";
import { complain, print } from "./terminal";

export const command = defineCommand({
  operands: "<schema file | - | git revision> [path…]",
  description:
    "Lists the changes to each service's schema as breaking, dangerous or safe, and fails if one is breaking. " +
    "It names the operations that each one breaks, in `.graphql` files and in Ballerina clients. " +
    "A schema file holds SDL or introspection JSON, and `-` reads one from standard input. " +
    "With a revision, the old schema is generated from the Ballerina source that git has; the work tree is not touched.",
  options: {
    service: { short: "s", value: "base-path", help: "Only the service with this base path" },
    "only-used": { help: "Fail only for changes that break an operation in the repository" },
    format: {
      value: "format",
      choices: ["text", "json", "markdown"],
      help: "text (the default), json, or markdown for a pull request",
    },
  },
  examples: [
    "balgql diff HEAD",
    "balgql diff origin/main --format markdown",
    "balgql diff origin/main --only-used",
    "balgql diff schema_graphql.graphql service.bal",
    "balgql diff v1.2.0:schemas/api.graphql -s /api",
  ],
  async run({ operands: [base, ...paths], options }) {
    if (!base) throw new UsageError("`diff` needs a schema file or a git revision, as in `balgql diff HEAD`.");
    const comparison = await compare(base, paths, options.service).catch((error: unknown) => {
      throw error instanceof GitFailure ? new Failure(error.message) : error;
    });
    comparison.countsOnlyUsed = options["only-used"];
    for (const { message } of caveatsIn(comparison)) complain(message);
    print(FORMATS[options.format ?? "text"](comparison));
    return fails(comparison) ? EXIT.failed : EXIT.fine;
  },
});

async function compare(base: string, paths: string[], basePath: string | undefined): Promise<Comparison> {
  const path = resolve(base);
  const kind = nodeFileSystem.stat(path)?.kind;
  const hint = `The schema file or revision comes first, as in \`balgql diff HEAD ${base}\`.`;
  if (kind === "file" && base.endsWith(".bal")) throw new UsageError(`\`${base}\` is Ballerina source. ${hint}`);
  const named = await loadSchemaOperand(base);
  if (named) return compareWithFile(spellSchemaOperand(base), named, paths, basePath);

  const roots = (paths.length > 0 ? paths : ["."]).map(realRootOf);
  const repository = Repository.around(folderAround(roots[0] ?? process.cwd()));
  const found = repository instanceof Repository ? findRevision(base, repository, process.cwd()) : undefined;
  if (!found) {
    if (kind === "folder") throw new UsageError(`\`${base}\` is a folder. ${hint}`);
    throw /^[^:]*\.(graphqls?|gql|json)$/.test(base) ? noSuchPath(base) : noSuchRevision(base, repository);
  }
  if (found.kind === "commit") return compareWithRevision(found, roots, basePath);

  const bytes = found.repository.blobs([found.id]).get(found.id) ?? new Uint8Array();
  return compareWithFile(base, schemaFileOfBytes(base.replace(/^[^:]*:/, ""), bytes), paths, basePath);
}

/** git knows a repository by its real path. A path that is gone may still be in the revision. */
function realRootOf(given: string): string {
  const root = nodeFileSystem.stat(resolve(given)) ? rootOf(given) : resolve(given);
  const folder = folderAround(root);
  return join(nodeFileSystem.realPath(folder), relative(folder, root));
}

function folderAround(path: string): string {
  return nodeFileSystem.stat(path)?.kind === "folder" ? path : dirname(nearestMissing(path));
}

function noSuchRevision(base: string, repository: Repository | { reason: string }): UsageError {
  const start = `\`${base}\` is neither a file nor a git revision`;
  if (!(repository instanceof Repository)) return new UsageError(`${start}: ${repository.reason}.`);
  const names = repository.names();
  const remote = names.find((name) => name === `origin/${base}`);
  const hint = remote
    ? ` Did you mean \`${remote}\`?`
    : base.includes("..")
      ? " Name one revision: it is compared with the work tree."
      : suggest(base, ["HEAD", ...names]);
  return new UsageError(
    `${start}.${hint}${repository.isShallow ? " This clone is shallow, so it may need fetching." : ""}`,
  );
}
