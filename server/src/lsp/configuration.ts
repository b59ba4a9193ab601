// The editor's settings, from whichever of LSP's three channels the client uses.
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { type Connection, DidChangeConfigurationNotification, MessageType } from "vscode-languageserver/node";
import { readSettings } from "../workspace/settings";
import { isTable, type Table } from "../project/toml";
import type { Workspace } from "../workspace/workspace";
import type { ClientSupport } from "./clientSupport";
import type { Messages } from "./messages";
import { type InitializationOptions, SETTINGS_SECTION } from "./protocol";

/** In the same section, and read by the client alone. */
const CLIENT_KEYS = ["trace"];
const OPTION_KEYS = [
  "settings",
  "clientCommands",
  "virtualDocuments",
  "untrustedWorkspace",
] satisfies (keyof InitializationOptions)[];
/** A client that never answers must not cost the user their diagnostics. */
const PATIENCE_MS = 250;
const NAP_MS = 10;

interface Parts {
  connection: Connection;
  client: ClientSupport;
  messages: Messages;
  workspace: Workspace;
}

export class Configuration {
  /** Checks, saves and commands wait for this, so that none goes by settings that the user has just changed. */
  arrived: Promise<unknown> = Promise.resolve();
  private initial: Table = {};
  private complaint = "";

  constructor(
    private readonly parts: Parts,
    private readonly onChange: () => void,
  ) {}

  start(): void {
    const { client, connection } = this.parts;
    const options: Table = { ...client.options };
    const nested = options.settings ?? options[SETTINGS_SECTION];
    this.initial = isTable(nested) ? nested : without(options, [...OPTION_KEYS, SETTINGS_SECTION]);
    this.apply({});
    if (client.configurationRegistration) {
      this.parts.messages.inBackground("Registering for settings", () =>
        connection.client.register(DidChangeConfigurationNotification.type, { section: SETTINGS_SECTION }),
      );
    }
    if (!client.configuration) return;
    const pulled = this.pull();
    if (!options.settings) this.arrived = Promise.race([pulled, patience()]);
  }

  changed(settings: unknown): void {
    const section = isTable(settings) ? settings[SETTINGS_SECTION] : undefined;
    if (isTable(section)) this.apply(section);
    else if (this.parts.client.configuration) this.arrived = Promise.race([this.pull(), patience()]);
  }

  private async pull(): Promise<void> {
    const { connection } = this.parts;
    const section: unknown = await connection.workspace.getConfiguration(SETTINGS_SECTION).catch(() => undefined);
    this.apply(isTable(section) ? section : {});
  }

  private apply(section: Table): void {
    const { workspace, messages } = this.parts;
    const { settings, faults } = readSettings(tidy({ ...this.initial, ...section }));
    const complaint = faults.map(({ message }) => message).join(" ");
    if (complaint && complaint !== this.complaint) {
      messages.tell(MessageType.Warning, `Check your ${SETTINGS_SECTION} settings. ${complaint}`);
    }
    this.complaint = complaint;
    if (isDeepStrictEqual(settings, workspace.editorSettings)) return;
    workspace.editorSettings = settings;
    this.onChange();
  }
}

/** Counted in naps, so that it does not run out while the process is held up and the answer waits to be read. */
async function patience(): Promise<void> {
  for (let waited = 0; waited < PATIENCE_MS; waited += NAP_MS) await sleep(NAP_MS, undefined, { ref: false });
}

/** Editors send null for a setting that is not set, and Lua cannot tell an empty table from an empty list. */
function tidy(table: Table): Table {
  const isUnset = (value: unknown): boolean => value === null || (Array.isArray(value) && value.length === 0);
  return without(table, [...CLIENT_KEYS, ...Object.keys(table).filter((key) => isUnset(table[key]))]);
}

function without(table: Table, keys: string[]): Table {
  return Object.fromEntries(Object.entries(table).filter(([key]) => !keys.includes(key)));
}
