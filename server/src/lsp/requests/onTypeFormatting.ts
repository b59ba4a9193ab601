import type { DocumentOnTypeFormattingParams, TextEdit } from "vscode-languageserver/node";
import { mendClosers } from "../../features/autoClosing";
import { toRange } from "../convert";
import { aboutSource, offsetOf } from "../request";

export const onTypeFormatting = aboutSource((source, params: DocumentOnTypeFormattingParams): TextEdit[] =>
  mendClosers(source.file, offsetOf(source, params), params.ch).map((edit) => ({
    range: toRange(edit),
    newText: edit.text,
  })),
);
