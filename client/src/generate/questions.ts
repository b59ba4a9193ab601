// What the user is asked before a service is generated. Each question gives nothing if it is dismissed.
import { dirname, relative, resolve } from "node:path";
import { type QuickPickItem, QuickPickItemKind, Uri, window, workspace } from "vscode";
import { type GenerateArguments, SCALAR_TYPES } from "../../../server/src/lsp/protocol";
import { itemFor } from "../chooseService";
import type { Server } from "../server";

const TITLE = "Generate Service from Schema";
const MAX_SCHEMAS = 200;

/** `selected` are the files that the explorer's menu was opened on. */
export async function askForRequest(server: Server, selected: Uri[]): Promise<GenerateArguments | undefined> {
  const files = selected.length > 0 ? selected : await askForSchemas();
  if (!files?.[0]) return undefined;
  const schemas = files.map(String);

  const services = await server.execute("balgql.listServices", undefined);
  const existing = services.map((service) => ({ ...itemFor(service), label: `Add to ${service.label}` }));
  const fresh = { label: "New service…", detail: "In a folder of your choice", service: undefined };
  const options = { title: TITLE, placeHolder: "Choose where the code goes", matchOnDescription: true };
  const chosen = existing.length > 0 ? await window.showQuickPick([fresh, ...existing], options) : fresh;
  if (chosen?.service) return { schemas, output: chosen.service.uri, service: chosen.service.id };

  const output = chosen && (await askForFolder(files[0]));
  if (output === undefined) return undefined;
  const { customScalars } = await server.execute("balgql.generate", { schemas, output, dryRun: true });
  return askForChoices({ schemas, output, useRecords: false, scalars: {} }, customScalars);
}

async function askForSchemas(): Promise<Uri[] | undefined> {
  const active = window.activeTextEditor?.document;
  if (active?.languageId === "graphql" && active.uri.scheme === "file") return [active.uri];
  const found = await workspace.findFiles("**/*.{graphql,graphqls,gql}", "**/node_modules/**", MAX_SCHEMAS);
  const items = found.map((uri) => ({ label: workspace.asRelativePath(uri), uri }));
  items.sort((a, b) => a.label.localeCompare(b.label));
  const browse = { label: "Browse…", description: "for several files, or introspection JSON", uri: undefined };
  const chosen = await window.showQuickPick([...items, browse], { title: TITLE, placeHolder: "Choose the schema" });
  if (!chosen || chosen.uri) return chosen && [chosen.uri];
  const filters = { "GraphQL schemas": ["graphql", "graphqls", "gql", "json"] };
  return window.showOpenDialog({ title: TITLE, canSelectMany: true, filters });
}

async function askForFolder(schema: Uri): Promise<string | undefined> {
  const base = workspace.getWorkspaceFolder(schema)?.uri.fsPath ?? dirname(schema.fsPath);
  const answer = await window.showInputBox({
    title: TITLE,
    prompt: `The folder of the package, relative to ${base}. It is made if it is not there.`,
    value: relative(base, dirname(schema.fsPath)) || ".",
  });
  return answer === undefined ? undefined : Uri.file(resolve(base, answer.trim())).toString();
}

/** One list shows every choice, and comes back after each change. */
async function askForChoices(
  request: GenerateArguments,
  customScalars: string[],
): Promise<GenerateArguments | undefined> {
  for (const scalars = { ...request.scalars }; ;) {
    const items: (QuickPickItem & { useRecords?: boolean })[] = [
      { label: "Generate with classes", detail: "Each field has a resolver", useRecords: false },
      { label: "Generate with records", detail: "Object types are plain data where they can be", useRecords: true },
      { label: "types of custom scalars", kind: QuickPickItemKind.Separator },
      ...customScalars.map((name) => ({ label: name, description: scalars[name] ?? "string" })),
    ];
    const chosen = await window.showQuickPick(items, {
      title: TITLE,
      placeHolder: "Choose how object types are written",
    });
    if (!chosen || chosen.useRecords !== undefined)
      return chosen && { ...request, useRecords: chosen.useRecords, scalars };
    const types = SCALAR_TYPES.map((label) => ({ label }));
    const type = await window.showQuickPick(types, { title: TITLE, placeHolder: `Choose the type of ${chosen.label}` });
    if (type) scalars[chosen.label] = type.label;
  }
}
