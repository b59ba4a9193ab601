import type { Scoped } from "../../../project/types";
import type { TypeNode } from "../../../syntax/summary";
import { insert, replace } from "./edits";
import type { Edit } from "../problem";

export function withNil({ node, scope: { file } }: Scoped<TypeNode>): Edit {
  return "members" in node ? replace(file, node, `(${file.textOf(node)})?`) : insert(file, node.end, "?");
}
