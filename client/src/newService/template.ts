// The package that "New Service" writes.

const SERVICE = `import ballerina/graphql;

# A book on the shelf.
#
# + id - The book's number
# + title - The title on its cover
public type Book record {|
    readonly int id;
    string title;
|};

table<Book> key(id) shelf = table [
    {id: 1, title: "Emma"}
];

// Start it with \`bal run\`, and try it at http://localhost:9090/graphiql.
@graphql:ServiceConfig {
    graphiql: {
        enabled: true
    }
}
service /graphql on new graphql:Listener(9090) {

    // A \`get\` resource is a query.
    resource function get books() returns Book[] {
        return shelf.toArray();
    }

    resource function get book(int id) returns Book? {
        return shelf[id];
    }

    // A remote method is a mutation.
    remote function addBook(string title) returns Book {
        Book book = {id: shelf.length() + 1, title: title};
        shelf.add(book);
        return book;
    }
}
`;

export const SERVICE_FILE = "service.bal";
const MAX_NAME_LENGTH = 256;

/** By file name. */
export function filesOfPackage(folderName: string): Record<string, string> {
  return {
    "Ballerina.toml": `[package]\norg = "example"\nname = "${packageNameFor(folderName)}"\nversion = "0.1.0"\n`,
    [SERVICE_FILE]: SERVICE,
  };
}

/** Ballerina takes ASCII letters and digits, with single underscores between them, and no digit first. */
function packageNameFor(folderName: string): string {
  const words =
    folderName
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.join("_").replace(/^(?=\d)/, "app_");
  return name.slice(0, MAX_NAME_LENGTH).replace(/_$/, "") || "app";
}
