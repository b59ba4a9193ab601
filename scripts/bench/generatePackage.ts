// A package of any size whose every type the service reaches: records, inputs, enums and classes with bodies.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const UNIT_LINES = 50;
const UNITS_PER_FILE = 20;

function unit(id: number, next: number | undefined): string {
  return `# A product of range ${id}.
#
# + title - As printed on the label
public type Product${id} record {|
    readonly int id;
    string title;
    string? summary;
    decimal price;
    string[] tags;
    Status${id} status;
    Stock${id}[] stock;
|};

public type Stock${id} record {|
    string warehouse;
    int count;
    int reserved${id};
    boolean counted?;
|};

public type Filter${id} record {|
    # Part of a title
    string? title = ();
    float minimum = 0.5;
    Status${id}[] statuses = [];
|};

public enum Status${id} {
    DRAFT_${id},
    LISTED_${id}
}

# The catalogue of range ${id}.
public distinct service class Catalogue${id} {
    private final Product${id}[] products = [];

    resource function get products(Filter${id} filter, int first = 10) returns Product${id}[]|error {
        return from Product${id} product in self.products
            where filter.title is () || product.title.includes(filter.title ?: "")
            limit first
            select product;
    }

    resource function get size(graphql:Context context) returns int {
        return self.products.length();
    }

    resource function get next() returns ${next === undefined ? "string" : `Catalogue${next}`}? => ();
}

`;
}

/** Files have 1,000 lines each, beside the service's own. */
export function generatePackage(folder: string, lines: number): void {
  const files = lines / (UNIT_LINES * UNITS_PER_FILE);
  const resolvers: string[] = [];
  mkdirSync(folder, { recursive: true });
  for (let file = 0; file < files; file++) {
    const ids = Array.from({ length: UNITS_PER_FILE }, (_, index) => file * UNITS_PER_FILE + index);
    const units = ids.map((id, index) => unit(id, ids[index + 1]));
    writeFileSync(join(folder, `range${file}.bal`), `import ballerina/graphql;\n${units.join("")}`);
    resolvers.push(`    resource function get range${file}() returns Catalogue${ids[0]} => new;\n`);
  }
  const service = `service /shop on new graphql:Listener(9090) {\n${resolvers.join("")}}\n`;
  writeFileSync(join(folder, "service.bal"), `import ballerina/graphql;\n\n${service}`);
  writeFileSync(join(folder, "Ballerina.toml"), '[package]\norg = "bench"\nname = "shop"\nversion = "0.1.0"\n');
}

/** A service with its types in one file of about 60 lines. */
export function generateFile(path: string): void {
  const service =
    "service /shop on new graphql:Listener(9090) {\n    resource function get all() returns Catalogue0 => new;\n}\n";
  writeFileSync(path, `import ballerina/graphql;\n\n${unit(0, undefined)}${service}`);
}
