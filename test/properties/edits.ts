// Random edits of a package, from a slip of one key to a change of meaning.
import fc from "fast-check";

const TYPES = [
  "json",
  "int",
  "string?",
  "Book",
  "Filter",
  "Reader",
  "Missing",
  "Node",
  "Genre",
  "graphql:Context",
  "error",
];
const SCRAPS = [
  "{",
  "}",
  "|};",
  ";",
  "(",
  "?",
  '"',
  "`",
  "# Words\n",
  "// note\n",
  "\n",
  " ",
  "@deprecated ",
  "😀",
  "distinct ",
];
const DECLARATIONS = [
  "type Missing record {| int id; |};\n",
  "type Book record {| json twice; |};\n",
  "type Missing Book;\n",
  "const Missing = 1;\n",
  "import ballerina/http as graphql;\n",
  "distinct service class Late {\n    *Node;\n    resource function get nodeId() returns string => f();\n}\n",
  "type Query record {| int __id; |};\n",
];

const position = fc.nat(9999);
const edit = (kind, more = {}) => fc.record({ kind: fc.constant(kind), file: fc.nat(), at: position, ...more });

export const randomEdit = fc.oneof(
  edit("insert", { text: fc.constantFrom(...SCRAPS) }),
  edit("delete", { length: fc.integer({ min: 1, max: 30 }) }),
  { weight: 3, arbitrary: edit("retype", { text: fc.constantFrom(...TYPES) }) },
  edit("declare", { text: fc.constantFrom(...DECLARATIONS) }),
  edit("drop line"),
  edit("swap"),
  edit("body"),
  { weight: 2, arbitrary: edit("restore") },
);

export function applyEdit(text, original, { kind, at, text: inserted, length }) {
  const offset = Math.floor((at / 10_000) * text.length);
  const replaceOne = (pattern, replacement) => {
    const matches = [...text.matchAll(pattern)];
    const match = matches[at % matches.length];
    return match ? text.slice(0, match.index) + replacement(match) + text.slice(match.index + match[0].length) : text;
  };
  switch (kind) {
    case "insert":
      return (text.slice(0, offset) + inserted + text.slice(offset)).toWellFormed();
    case "delete":
      return (text.slice(0, offset) + text.slice(offset + length)).toWellFormed();
    case "retype":
      return replaceOne(/\b(string|int|float|boolean|decimal|[A-Z][a-z]+)\b/g, () => inserted);
    case "declare":
      return inserted.startsWith("import") ? inserted + text : replaceOne(/^(?=type|distinct|enum)/gm, () => inserted);
    case "drop line":
      return replaceOne(/^.*\n/gm, () => "");
    case "swap":
      return replaceOne(/^(\w[^]*?\n\|?};?\n)(\w[^]*?\n\|?};?\n)/gm, ([, first, second]) => second + first);
    case "body":
      return replaceOne(/fetch\(/g, () => "fetch(0,\n");
    default:
      return original;
  }
}
