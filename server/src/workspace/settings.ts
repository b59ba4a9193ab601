// The one schema of settings. `balgql.toml` and editors use the same keys.
import { isVersion } from "../project/library/version";
import { isTable, type Table } from "../project/toml";
import { type Code, isCode, type Severity, TITLES } from "../rules/codes";
import { suggest } from "../rules/kit/messages/wording";

export const SEVERITIES = ["error", "warning", "information", "hint", "off"] as const;
export const SYNTAX_ERROR_SCOPES = ["graphql", "all", "off"] as const;

export interface Settings {
  rules: Partial<Record<Code, Severity | "off">>;
  syntaxErrors: (typeof SYNTAX_ERROR_SCOPES)[number];
  /** False leaves what the compiler reports itself to WSO2's extension. */
  compilerDiagnostics: boolean;
  /** Where exported schemas are kept. Empty for the package's own folder. */
  schemaFolder: string;
  exportOnSave: boolean;
  inlayHints: boolean;
  codeLens: boolean;
  clients: ClientTarget[];
  /** Of `ballerina/graphql`. Empty to go by the lock file and the manifest. */
  libraryVersion: string;
  run: RunSettings;
}

/** Where an operation is sent when the user runs it, and how. */
interface RunSettings {
  /** Empty or absent for the service's own address on this machine. */
  url?: string;
  /** `${env:NAME}` in a value stands for a variable of the environment. */
  headers?: Record<string, string>;
  /** In seconds. */
  timeout?: number;
}

export const DEFAULT_TIMEOUT_SECONDS = 30;
const MAX_TIMEOUT_SECONDS = 86_400;

/** What a `graphql:Client` with this URL talks to: an SDL file, or the service in a `.bal` file or package folder. */
export interface ClientTarget {
  url: string;
  schema?: string;
  service?: string;
  /** Picks one of several services there. */
  basePath?: string;
}

export const DEFAULT_SETTINGS: Settings = {
  rules: {},
  syntaxErrors: "graphql",
  compilerDiagnostics: true,
  schemaFolder: "",
  exportOnSave: false,
  inlayHints: false,
  codeLens: true,
  clients: [],
  libraryVersion: "",
  run: { url: "", headers: {}, timeout: DEFAULT_TIMEOUT_SECONDS },
};

interface SettingFault {
  /** The innermost key at fault. */
  key: string;
  message: string;
}

type Complain = (key: string, message: string) => void;
type Reader<Value> = (value: unknown, key: string, complain: Complain) => Value | undefined;

const READERS: { [Key in keyof Settings]: Reader<Settings[Key]> } = {
  rules: readRules,
  syntaxErrors: oneOf(SYNTAX_ERROR_SCOPES),
  compilerDiagnostics: oneOf([true, false]),
  schemaFolder: readString,
  exportOnSave: oneOf([true, false]),
  inlayHints: oneOf([true, false]),
  codeLens: oneOf([true, false]),
  clients: readClients,
  libraryVersion: readVersion,
  run: readRun,
};

/** Keeps what is right, and names what is not. */
export function readSettings(table: Table): { settings: Partial<Settings>; faults: SettingFault[] } {
  const faults: SettingFault[] = [];
  const complain: Complain = (key, message) => faults.push({ key, message });
  const settings: Record<string, unknown> = {};
  for (const [key, given] of Object.entries(table)) {
    if (!isKey(key)) unknownKey("setting", key, READERS, complain);
    const value = isKey(key) ? READERS[key](given, key, complain) : undefined;
    if (value !== undefined) settings[key] = value;
  }
  return { settings, faults };
}

/** Later layers win, rule by rule and header by header. */
export function mergeSettings(...layers: Partial<Settings>[]): Settings {
  return layers.reduce<Settings>(
    (merged, layer) => ({
      ...merged,
      ...layer,
      rules: { ...merged.rules, ...layer.rules },
      run: { ...merged.run, ...layer.run, headers: { ...merged.run.headers, ...layer.run?.headers } },
    }),
    DEFAULT_SETTINGS,
  );
}

function isKey(key: string): key is keyof Settings {
  return Object.hasOwn(READERS, key);
}

function unknownKey(noun: string, key: string, known: object, complain: Complain): void {
  complain(key, `There is no ${noun} \`${key}\`.${suggest(key, Object.keys(known))}`);
}

function oneOf<const Value>(choices: readonly Value[]): Reader<Value> {
  return (value, key, complain) => {
    const chosen = choices.find((choice) => choice === value);
    const listed = choices.map((choice) => JSON.stringify(choice)).join(", ");
    if (chosen === undefined) complain(key, `\`${key}\` must be one of ${listed}.`);
    return chosen;
  };
}

function readString(value: unknown, key: string, complain: Complain): string | undefined {
  if (typeof value === "string") return value;
  complain(key, `\`${key}\` must be a string.`);
  return undefined;
}

function readVersion(value: unknown, key: string, complain: Complain): string | undefined {
  if (typeof value === "string" && (value === "" || isVersion(value))) return value;
  complain(key, `\`${key}\` must be a whole version in quotes, such as "1.14.0".`);
  return undefined;
}

function readRules(value: unknown, key: string, complain: Complain): Settings["rules"] {
  const rules: Settings["rules"] = {};
  if (!isTable(value)) complain(key, `\`${key}\` must be a table of codes and severities.`);
  for (const [code, given] of isTable(value) ? Object.entries(value) : []) {
    if (!isCode(code)) unknownKey("diagnostic code", code, TITLES, complain);
    else {
      const severity = oneOf(SEVERITIES)(given, code, complain);
      if (severity) rules[code] = severity;
    }
  }
  return rules;
}

const RUN_READERS: { [Key in keyof Required<RunSettings>]: Reader<RunSettings[Key]> } = {
  url: readString,
  headers(value, key, complain) {
    // Lua cannot tell an empty table from an empty list.
    if (Array.isArray(value) && value.length === 0) return {};
    if (isTable(value) && Object.values(value).every((one) => typeof one === "string"))
      return { ...value } as Record<string, string>;
    complain(key, `\`${key}\` must be a table of names and strings.`);
    return undefined;
  },
  timeout(value, key, complain) {
    if (typeof value === "number" && value > 0 && value <= MAX_TIMEOUT_SECONDS) return value;
    complain(key, `\`${key}\` must be a number of seconds, above 0 and at most ${MAX_TIMEOUT_SECONDS}.`);
    return undefined;
  },
};

function readRun(value: unknown, key: string, complain: Complain): RunSettings {
  const run: Record<string, unknown> = {};
  if (!isTable(value)) complain(key, `\`${key}\` must be a table, with \`url\`, \`headers\` or \`timeout\`.`);
  for (const [name, given] of isTable(value) ? Object.entries(value) : []) {
    if (!Object.hasOwn(RUN_READERS, name)) unknownKey("run setting", name, RUN_READERS, complain);
    else if (given !== null) {
      const read = RUN_READERS[name as keyof RunSettings](given, name, complain);
      if (read !== undefined) run[name] = read;
    }
  }
  return run;
}

const CLIENT_KEYS = { url: true, schema: true, service: true, basePath: true } satisfies Record<
  keyof ClientTarget,
  true
>;

function readClients(value: unknown, key: string, complain: Complain): ClientTarget[] | undefined {
  if (!Array.isArray(value) || !value.every(isTable)) {
    complain(key, `\`${key}\` must be a list of tables, each with a \`url\`.`);
    return undefined;
  }
  return value.flatMap((entry): ClientTarget[] => {
    const target: Record<string, string | undefined> = {};
    for (const [name, given] of Object.entries(entry)) {
      if (Object.hasOwn(CLIENT_KEYS, name)) target[name] = readString(given, name, complain);
      else unknownKey("client setting", name, CLIENT_KEYS, complain);
    }
    const { url, schema, service } = target;
    if (url !== undefined && (schema === undefined) !== (service === undefined)) return [{ ...target, url }];
    complain(key, `Each of \`${key}\` needs a \`url\`, and either a \`schema\` or a \`service\`.`);
    return [];
  });
}
