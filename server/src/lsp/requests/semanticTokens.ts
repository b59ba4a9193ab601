import { type SemanticTokens, SemanticTokensBuilder } from "vscode-languageserver/node";
import { tokensInDocuments } from "../../features/operations/editing";
import { DOCUMENT_TOKEN_TYPES } from "../../operations/editing/tokenTypes";
import type { Source } from "../request";

/** Only GraphQL documents are coloured. With none the answer is null, which lets another server colour the file. */
export async function semanticTokens({ session, file }: Source): Promise<SemanticTokens | null> {
  const tokens = await tokensInDocuments(session.workspace, file);
  if (tokens.length === 0) return null;
  const builder = new SemanticTokensBuilder();
  for (const { span, type } of tokens) {
    const { line, character } = file.lines.positionAt(span.start);
    builder.push(line, character, span.end - span.start, DOCUMENT_TOKEN_TYPES.indexOf(type), 0);
  }
  return { data: builder.build().data };
}
