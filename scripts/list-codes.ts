// Writes the diagnostic codes into package.json, from which VS Code completes them in settings. Usage: npm run codes
import { readFileSync, writeFileSync } from "node:fs";
import { TITLES } from "../server/src/rules/codes";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
manifest.contributes.configuration.properties["ballerinaGraphql.rules"].propertyNames.enum = Object.keys(TITLES).sort();
writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
