// Turns away the messages that come at the wrong time or in the wrong shape, so that no handler has to.
import { ErrorCodes, ResponseError } from "vscode-languageserver/node";
import { isTable } from "../../project/toml";
import {
  complaintAbout,
  IN_DOCUMENT,
  isString,
  isUri,
  listOf,
  optional,
  RANGE,
  type Shape,
  WITH_URI,
} from "./parameters";
import { PREVIEW_CLOSED } from "../protocol";
import { ROUTES } from "../routes";

export type Stage = "starting" | "serving" | "shut down";

const strings = optional(listOf(isString));

/** Of the messages that are not among the routes. */
const SHAPES: Record<string, Shape> = {
  initialize: {
    capabilities: {
      textDocument: optional({
        hover: optional({ contentFormat: strings }),
        completion: optional({ completionItem: optional({ documentationFormat: strings }) }),
      }),
    },
    rootUri: optional(isUri),
    workspaceFolders: optional(listOf(WITH_URI)),
    initializationOptions: (options) => !isTable(options) || strings(options.clientCommands),
  },
  "textDocument/didOpen": { textDocument: { uri: isUri, languageId: isString, text: isString } },
  "textDocument/didChange": { ...IN_DOCUMENT, contentChanges: listOf({ text: isString, range: optional(RANGE) }) },
  "textDocument/didClose": IN_DOCUMENT,
  "textDocument/didSave": IN_DOCUMENT,
  "workspace/didChangeWatchedFiles": { changes: listOf({ uri: isString }) },
  "workspace/didChangeWorkspaceFolders": { event: { added: listOf(WITH_URI), removed: listOf(WITH_URI) } },
  [PREVIEW_CLOSED]: WITH_URI,
};

/** The error that LSP names for this request or notification, unless it may pass. */
export function refusalOf(stage: Stage, method: string, params: unknown): ResponseError | undefined {
  if (method === "exit") return undefined;
  if (stage === "shut down") return new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down.");
  if (stage === "starting" && method !== "initialize") {
    return new ResponseError(ErrorCodes.ServerNotInitialized, `Send initialize before ${method}.`);
  }
  if (stage === "serving" && method === "initialize") {
    return new ResponseError(ErrorCodes.InvalidRequest, "The server has already been initialized.");
  }
  const shape = Object.hasOwn(SHAPES, method) ? SHAPES[method] : ROUTES[method]?.params;
  const complaint = shape && complaintAbout(method, shape, params);
  return complaint === undefined ? undefined : new ResponseError(ErrorCodes.InvalidParams, complaint);
}
