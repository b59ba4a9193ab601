// A GraphQL file activates the extension, but most projects that have one have nothing to do with Ballerina.
import { Disposable, type TextDocument, workspace } from "vscode";

const CONFIGS = "**/{.graphqlrc*,graphql.config.*,.graphqlconfig*,package.json}";
const NAMES_BALLERINA = /\.bal\b|ballerina-graphql\/loader/;
const MAX_CONFIGS = 200;

/** Calls back, perhaps more than once, when the workspace has Ballerina source or a graphql-config that names some. */
export function onBallerinaNear(callback: () => void): Disposable {
  const isBallerina = ({ languageId }: TextDocument): boolean => languageId === "ballerina";
  if (workspace.textDocuments.some(isBallerina)) callback();
  else void isInWorkspace().then((isNear) => isNear && callback());
  return Disposable.from(
    workspace.onDidOpenTextDocument((document) => isBallerina(document) && callback()),
    workspace.onDidSaveTextDocument((document) => NAMES_BALLERINA.test(document.getText()) && callback()),
  );
}

async function isInWorkspace(): Promise<boolean> {
  const find = (glob: string, most: number): ReturnType<typeof workspace.findFiles> =>
    workspace.findFiles(glob, "**/node_modules/**", most);
  if ((await find("**/{*.bal,Ballerina.toml}", 1)).length > 0) return true;
  for (const uri of await find(CONFIGS, MAX_CONFIGS)) {
    const text = await workspace.fs.readFile(uri).then(
      (bytes) => Buffer.from(bytes).toString(),
      () => "",
    );
    if (NAMES_BALLERINA.test(text)) return true;
  }
  return false;
}
