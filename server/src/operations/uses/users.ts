// Today's operations, with the schemas that they are sent to, and those that they would have been sent to earlier.
import { findSources } from "../../project/disk/discover";
import { remembered } from "../../project/caches/remembered";
import { contentOf, type Place, pointIn, TextFile } from "../../project/textFile";
import { placeOf } from "../../schema/model";
import type { Workspace } from "../../workspace/workspace";
import type { Sender } from "../clients/calls";
import { mayHaveClientCalls } from "../clients/clue";
import { clientDocumentsOf } from "../clients/documents";
import { SchemaFinder } from "../clients/schemas";
import type { GraphqlDocument } from "../document";
import { configuredSchemas } from "../files/configuredSchemas";
import { FileDocuments } from "../files/documents";
import type { Home } from "../files/homes";
import { operationFilesUnder } from "../files/listing";
import type { Served } from "../schemas/served";
import { packagesUnder } from "../schemas/services";

/** A client's call, or a file of operations. */
export interface User {
  place: Place;
  /** Absent for a call whose document is known only at run time. */
  document: GraphqlDocument | undefined;
  schemas: Served[];
  /** What its URL or its graphql-config would have led to. A service that is gone is found only here. */
  formerSchemas: Served[];
  /** Set for a file that no graphql-config takes. Such a file goes by its package and its root fields. */
  loose?: { packageRoot: string | undefined; rootFields: string[] };
}

export interface Users {
  users: User[];
  /** What may hide others: folders and source that cannot be read, and settings that lead to no schema. */
  obstacles: Place[];
}

/** `earlier` is the same workspace at another revision. */
export function usersIn(workspace: Workspace, earlier: Workspace | undefined): Users {
  const found = [inClients(workspace, earlier), inFiles(workspace, earlier)];
  return { users: found.flatMap(({ users }) => users), obstacles: found.flatMap((one) => one.obstacles) };
}

function inClients(workspace: Workspace, earlier: Workspace | undefined): Users {
  const found: Users = { users: [], obstacles: [] };
  const packages = new Set(workspace.folders.flatMap((folder) => packagesUnder(workspace, folder)));
  for (const subject of packages) {
    if (subject.usesGraphql)
      found.obstacles.push(...subject.files.filter(({ refusal }) => refusal).map((file) => pointIn(file)));
    if (!mayHaveClientCalls(subject)) continue;
    const { documents, blindCalls } = clientDocumentsOf(workspace, subject);
    const finder = new SchemaFinder(workspace, subject);
    const path = subject.files[0]?.path ?? subject.root;
    const formerFinder = earlier && new SchemaFinder(earlier, earlier.project.packageOf(path));
    const add = (call: Sender, document?: GraphqlDocument): void => {
      const { schemas } = finder.candidatesFor(call);
      const formerSchemas = formerFinder?.candidatesFor(call).schemas ?? [];
      found.users.push({ place: placeOf({ node: call.method, scope: call.scope }), document, schemas, formerSchemas });
    };
    for (const document of documents) add(document.call, document);
    for (const call of blindCalls) add(call);
    found.obstacles.push(...finder.problems.map(({ place }) => place));
  }
  return found;
}

function inFiles(workspace: Workspace, earlier: Workspace | undefined): Users {
  const documents = new FileDocuments(workspace);
  const former = new Map<Home, Served[]>();
  const users = operationFilesUnder(workspace, workspace.folders).map((file): User => {
    const document = documents.of(file);
    const home = documents.homes.of(file.path);
    const user = { place: pointIn(file), document, schemas: document.candidates.schemas };
    if (typeof home !== "object") {
      const rootFields = documents.rootFieldsOf(file).map(({ text }) => text);
      return { ...user, formerSchemas: [], loose: { packageRoot: home, rootFields } };
    }
    const formerSchemas = remembered(former, home, () =>
      earlier ? configuredSchemas(earlier, home).candidates.schemas : [],
    );
    return { ...user, formerSchemas };
  });
  const unlisted = workspace.folders
    .flatMap((folder) => [...findSources(workspace.project.fileSystem, folder)])
    .filter(({ kind }) => kind !== "source")
    .map(({ path }) => pointIn(new TextFile(path, contentOf(""))));
  return { users, obstacles: [...unlisted, ...documents.problems.map(({ place }) => place)] };
}
