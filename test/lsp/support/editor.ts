// An editor for tests. It talks to the real server over streams, about files in a temporary folder.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { openWorkspace } from "../../../server/src/host/openWorkspace";
import { serve } from "../../../server/src/lsp/connection/lifecycle";
import { Workspace } from "../../../server/src/workspace/workspace";
import { temporaryFolder, writeFiles } from "../../support/folders";
import { filesOf } from "../../support/workspace";

export const CAPABLE = {
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    hover: { contentFormat: ["markdown", "plaintext"] },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [1] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "source"] } } },
  },
  workspace: {
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    codeLens: { refreshSupport: true },
  },
  window: { workDoneProgress: true, showDocument: { support: true } },
};

const running = new Set<Editor>();

/** For `afterEach`. It also fails a test in which the server logged a fault. */
export async function closeEditors() {
  const editors = [...running];
  running.clear();
  for (const editor of editors) await editor.connection.sendRequest("shutdown");
  const logs = editors.flatMap((editor) => editor.all("window/logMessage"));
  assert.deepEqual(
    logs.filter(({ type }) => type === 1),
    [],
  );
}

/** `source` is as `filesOf` takes it, or the files themselves. */
export async function startEditor(source, options = {}) {
  const [toServer, toClient] = [new PassThrough(), new PassThrough()];
  const { environment } = (await openWorkspace()).project;
  // A copy, which a test may tamper with.
  const workspace = new Workspace({ ...environment, fileSystem: { ...environment.fileSystem } });
  serve(toServer, toClient, workspace);
  const editor = new Editor(toClient, toServer, source, options.folderName);
  editor.workspace = workspace;
  if (options.isInitialized === false) return editor;
  running.add(editor);
  await editor.initialize(options);
  return editor;
}

export class Editor {
  connection;
  workspace;
  folder;
  /** Everything that the server has sent of its own accord, in order. */
  received = [];
  /** How the server's requests are answered, by method. */
  answers = {};
  settings = null;
  private documents = new Map();
  private waiters = new Set<() => void>();

  constructor(input, output, source, folderName = "shop") {
    this.folder = join(temporaryFolder(), folderName);
    writeFiles(this.folder, typeof source === "string" ? filesOf(source) : source);
    const note = (method, params) => {
      this.received.push({ method, params });
      for (const waiter of this.waiters) waiter();
    };
    const reader = new StreamMessageReader(input);
    // After a server that ends between a header and its body, this timer would repeat for ever.
    reader.partialMessageTimeout = 0;
    this.connection = createMessageConnection(reader, new StreamMessageWriter(output));
    this.connection.onNotification(note);
    this.connection.onUnhandledProgress((params) => note("$/progress", params));
    this.connection.onRequest((method, params) => {
      note(method, params);
      return this.answers[method]?.(params) ?? (method === "workspace/configuration" ? [this.settings] : null);
    });
    this.connection.listen();
  }

  async initialize({ capabilities = CAPABLE, initializationOptions, settings = null } = {}) {
    this.settings = settings;
    const rootUri = pathToFileURL(this.folder).href;
    const result = await this.request("initialize", { processId: null, rootUri, capabilities, initializationOptions });
    await this.notify("initialized", {});
    return result;
  }

  path = (name) => join(this.folder, name);
  /** A name with a scheme is a URI already. */
  uri = (name) => (/^[a-z-]+:/.test(name) ? name : pathToFileURL(this.path(name)).href);
  read = (name) => readFileSync(this.path(name), "utf8");
  write = (files) => writeFiles(this.folder, files);
  text = (name) => this.documents.get(name)?.getText() ?? this.read(name);
  notify = (method, params) => this.connection.sendNotification(method, params);
  request = (method, params, ...token) => this.connection.sendRequest(method, params, ...token);
  execute = (command, argument) => this.request("workspace/executeCommand", { command, arguments: [argument] });
  all = (method) => this.received.filter((one) => one.method === method).map(({ params }) => params);
  published = (name) => this.all("textDocument/publishDiagnostics").filter(({ uri }) => uri === this.uri(name));
  codes = (name) =>
    this.published(name)
      .at(-1)
      ?.diagnostics.map(({ code }) => code) ?? [];
  about = (name, params) => ({ textDocument: { uri: this.uri(name) }, ...params });
  ask = (method, name, marked, params) =>
    this.request(
      `textDocument/${method}`,
      this.about(name, { position: positionIn(this.text(name), marked), ...params }),
    );

  /** Gives the first truthy result of `find`, which is tried after each message. */
  until(find) {
    return new Promise((resolve) => {
      const attempt = () => {
        const found = find();
        if (!found) return;
        this.waiters.delete(attempt);
        resolve(found);
      };
      this.waiters.add(attempt);
      attempt();
    });
  }

  expectCodes(name, codes) {
    return this.until(() => this.codes(name).join() === codes.join());
  }

  /** Those for the version that the editor now holds. */
  async diagnostics(name) {
    const { version } = this.documents.get(name);
    return (await this.until(() => this.published(name).findLast((one) => one.version === version))).diagnostics;
  }

  startOpening(name, text = this.read(name)) {
    this.documents.set(name, TextDocument.create(this.uri(name), "ballerina", 1, text));
    return this.notify("textDocument/didOpen", {
      textDocument: { uri: this.uri(name), languageId: "ballerina", version: 1, text },
    });
  }

  async open(name, text) {
    await this.startOpening(name, text);
    return this.diagnostics(name);
  }

  startReplacing(name, old, text) {
    const document = this.documents.get(name);
    const start = document.getText().indexOf(old);
    assert.notEqual(start, -1, `${name} has no "${old}"`);
    return this.change(name, [
      { range: { start: document.positionAt(start), end: document.positionAt(start + old.length) }, text },
    ]);
  }

  async replace(name, old, text) {
    await this.startReplacing(name, old, text);
    return this.diagnostics(name);
  }

  change(name, contentChanges) {
    const document = this.documents.get(name);
    TextDocument.update(document, contentChanges, document.version + 1);
    return this.notify("textDocument/didChange", {
      textDocument: { uri: document.uri, version: document.version },
      contentChanges,
    });
  }

  apply(name, edits) {
    return this.change(name, [{ text: TextDocument.applyEdits(this.documents.get(name), edits) }]);
  }

  save(name) {
    this.write({ [name]: this.text(name) });
    return this.notify("textDocument/didSave", this.about(name));
  }

  close(name) {
    this.documents.delete(name);
    return this.notify("textDocument/didClose", this.about(name));
  }

  reportChanges(...names) {
    return this.notify("workspace/didChangeWatchedFiles", {
      changes: names.map((name) => ({ uri: this.uri(name), type: 2 })),
    });
  }
}

/** `marked` is a part of the text, with `‸` at the position. */
export function positionIn(text, marked) {
  const start = text.indexOf(marked.replace("‸", ""));
  assert.notEqual(start, -1, `There is no "${marked}"`);
  return TextDocument.create("", "", 0, text).positionAt(start + Math.max(0, marked.indexOf("‸")));
}

export function textAt(text, range) {
  return TextDocument.create("", "", 0, text).getText(range);
}

export const SHOP = `
//- service.bal
import ballerina/graphql;

service /shop on new graphql:Listener(9090) {
    resource function get book(int id) returns Book? {
        return ();
    }

    remote function add(NewBook book) returns Book => {...book, genre: POETRY};
}
//- types.bal
type Book record {|
    string title;
    Genre genre;
|};

type NewBook record {|
    string title;
|};

enum Genre { POETRY, PROSE }
`;
