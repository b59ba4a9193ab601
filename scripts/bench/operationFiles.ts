// A workspace of 1,000 files of operations, and how soon each kind of edit of its service reaches them.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Editor } from "./editor";
import { type Toggle, turnOf } from "./edits";
import { generatePackage } from "./generatePackage";
import { median } from "./measure";

const FILES = 1000;
/** A package of 10,000 lines has 10 root fields, each the head of a chain of 20 catalogues. */
const [RANGES, DEPTHS] = [10, 20];
const ROUNDS = 9;

interface Times {
  /** From an edit that breaks every file: to the open file's warning, and to the last warning. */
  open: number;
  all: number;
  /** From an edit that breaks five files, the last of the workspace among them, to the last warning. */
  few: number;
}

export async function timeOperationFiles(server: string[], folder: string): Promise<Times> {
  generateWorkspace(folder);
  const service = toggleAt(join(folder, "api/service.bal"), "version", "versions");
  const record = toggleAt(join(folder, `api/range${RANGES - 1}.bal`), "summary", "abstract");
  const opened = pathOf(folder, FILES / 2);
  const editor = new Editor(server);
  await editor.initialize(folder);
  for (const path of [opened, service.path, record.path]) await editor.open(path);

  const times: Record<keyof Times, number[]> = { open: [], all: [], few: [] };
  /** Only the diagnostics that change are sent, so their number tells when an edit has been dealt with. */
  const breakAndMend = async (field: Toggle, round: number, affected: number): Promise<Map<string, number>> => {
    // With a new name each time, no result of an earlier round can be used again.
    const toggle: Toggle = { ...field, texts: [field.texts[0], `${field.texts[1]}${round}`] };
    const edit = async (turn: number): Promise<Map<string, number>> => {
      const arrivals = editor.nextDiagnostics(affected, ".graphql");
      await editor.edit(...turnOf(toggle, turn), toggle.path);
      return arrivals;
    };
    const arrivals = await edit(0);
    await edit(1);
    return arrivals;
  };
  for (let round = 0; round <= ROUNDS; round++) {
    const all = await breakAndMend(service, round, FILES);
    const few = await breakAndMend(record, round, FILES / (RANGES * DEPTHS));
    if ([...all.keys()][0] !== opened) throw new Error("The open file was not checked first.");
    if (round === 0) continue;
    times.open.push(all.get(opened) ?? NaN);
    times.all.push(Math.max(...all.values()));
    times.few.push(Math.max(...few.values()));
  }
  await editor.close();
  return { open: median(times.open), all: median(times.all), few: median(times.few) };
}

function generateWorkspace(folder: string): void {
  const api = join(folder, "api");
  generatePackage(api, RANGES * 1000);
  const service = readFileSync(join(api, "service.bal"), "utf8");
  writeFileSync(
    join(api, "service.bal"),
    service.replace(/\}\n$/, "    resource function get version() returns int => 1;\n}\n"),
  );
  writeFileSync(join(folder, ".graphqlrc.yml"), "schema: api/service.bal\ndocuments: web/**/*.graphql\n");
  for (let index = 0; index < FILES; index++) {
    const [range, depth] = [index % RANGES, Math.floor(index / RANGES) % DEPTHS];
    const products =
      "products(filter: {title: $title}, first: 5) { id title summary price tags status stock { warehouse count } }";
    const selection = `${"next { size ".repeat(depth)}${products}${" }".repeat(depth)}`;
    mkdirSync(join(pathOf(folder, index), ".."), { recursive: true });
    writeFileSync(
      pathOf(folder, index),
      `query Page${index}($title: String) {\n  version\n  range${range} { ${selection} }\n}\n`,
    );
  }
}

function pathOf(folder: string, index: number): string {
  const name = String(index).padStart(3, "0");
  return join(folder, "web", name.slice(0, 1), `page${name}.graphql`);
}

/** Renames the last field of that name in the file. */
function toggleAt(path: string, name: string, other: string): Toggle {
  const text = readFileSync(path, "utf8");
  const lines = text.slice(0, text.lastIndexOf(name)).split("\n");
  return { path, at: { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 }, texts: [name, other] };
}
