// The page that explains each code. The build cuts them from docs/rules.md, and puts them beside the program.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Code } from "../rules/codes";

const FOLDER = join(__dirname, "rules");
const FOLDER_URL = pathToFileURL(FOLDER).href;

export function explanationPath(code: Code): string {
  return join(FOLDER, `${code}.md`);
}

export function explanationUrl(code: Code): string {
  return `${FOLDER_URL}/${code}.md`;
}
