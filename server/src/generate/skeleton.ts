// What a new service starts as: a manifest, and a service with no resolvers yet.
import { identifier } from "../rules/kit/fixing/identifiers";

export function manifestFor(folderName: string): string {
  // A package's name has no other characters, and no `_` at either end or twice in a row.
  const words =
    folderName
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z\d]+/g) ?? [];
  const name =
    words
      .join("_")
      .toLowerCase()
      .replace(/^[\d_]+/, "") || "graphql_service";
  return `[package]\norg = "example"\nname = "${name}"\nversion = "0.1.0"\n`;
}

export function emptyService(basePath: string, port: string): string {
  const path = basePath.split("/").filter(Boolean).map(identifier).join("/");
  return `import ballerina/graphql;

configurable int ${port} = 9090;

service ${path && `/${path} `}on new graphql:Listener(${port}) {
}
`;
}
