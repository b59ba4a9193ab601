import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { temporaryFolder, writeFiles } from "../../support/folders";
import { eventually } from "./eventually";
import { ROOT } from "./workspace";

const run = promisify(execFile);

const INSTALL_FOLDER =
  process.env.CODE_SERVER_DIR || join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "balgql/code-server");
const ENTRY = join(INSTALL_FOLDER, "node_modules/code-server/out/node/entry.js");

const SERVE = [
  "--bind-addr=127.0.0.1:0",
  "--auth=none",
  "--disable-telemetry",
  "--disable-update-check",
  "--disable-getting-started-override",
  "--disable-proxy",
];

interface CodeServer {
  address: string;
  stop(): Promise<void>;
}

let packaged: Promise<string> | undefined;

/** The extension as users get it, packaged once for the whole run. `BALGQL_VSIX` names a ready one. */
export async function packagedExtension(): Promise<string> {
  if (process.env.BALGQL_VSIX) return process.env.BALGQL_VSIX;
  packaged ??= (async () => {
    const vsix = join(temporaryFolder(), "extension.vsix");
    await run(process.execPath, [join(ROOT, "scripts/package.mjs"), "--out", vsix]);
    return vsix;
  })();
  return packaged;
}

/** Starts a VS Code server that has these extensions and user settings, and nothing from any earlier run. */
export async function startCodeServer(extensions: string[], settings: object, trustsAll: boolean): Promise<CodeServer> {
  if (!existsSync(ENTRY)) throw new Error(`No code-server in ${INSTALL_FOLDER}. Run scripts/install-code-server.sh.`);

  const home = temporaryFolder();
  writeFiles(home, { "data/User/settings.json": JSON.stringify(settings) });
  const command = [ENTRY, `--user-data-dir=${join(home, "data")}`, `--extensions-dir=${join(home, "extensions")}`];
  // An empty gallery keeps it off the network. With the hook, it would hand over to the VS Code that runs the tests.
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: "{}",
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    VSCODE_IPC_HOOK_CLI: undefined,
  };
  await run(process.execPath, [...command, ...extensions.map((vsix) => `--install-extension=${vsix}`)], { env });

  // In a process group of its own, so that its extension hosts and their language servers can be ended with it.
  const trust = trustsAll ? ["--disable-workspace-trust"] : [];
  const server = spawn(process.execPath, [...command, ...SERVE, ...trust], { env, detached: true });
  const exited = once(server, "exit");
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (data) => (log += data));

  const kill = () => {
    try {
      process.kill(-server.pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  };
  process.prependOnceListener("exit", kill);
  const stop = async () => {
    process.off("exit", kill);
    kill();
    await exited;
  };

  try {
    const address = await eventually(() => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+(?=\/)/.exec(log) ?? [];
      if (!found) throw new Error(`code-server did not start:\n${log}`);
      return found;
    });
    return { address, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
