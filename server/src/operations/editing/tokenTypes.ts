/** The LSP semantic token types that documents are coloured with. Apart, so that announcing them loads nothing. */
export const DOCUMENT_TOKEN_TYPES = [
  "keyword",
  "function",
  "property",
  "parameter",
  "variable",
  "type",
  "enumMember",
  "decorator",
  "string",
  "number",
  "comment",
  "operator",
] as const;

export type DocumentTokenType = (typeof DOCUMENT_TOKEN_TYPES)[number];
