// What one piece declares.
import { type Item, readItems } from "../read/declarations";
import { readNested } from "../read/nested";
import { readObjectBody } from "../read/objects";
import type { Source } from "../read/source";
import type { ClassDefinition, ObjectBody, Service, Span, SyntaxFault } from "../summary";
import type { Syntax } from "../tree/syntax";
import { isHolder } from "./parsePiece";

export type Holder = Service | ClassDefinition;
export type Members = Pick<ObjectBody, "inclusions" | "fields" | "methods" | "broken">;

export interface Contents {
  /** What it adds to the service or class that it starts in. `closer` is set if that ends here. */
  continued: (Members & { closer: Span | undefined }) | undefined;
  items: Item[];
  /** The service or class that starts here and goes on past the piece. It is among the items, with no members. */
  opened: (Members & { index: number }) | undefined;
  lost: Span[];
  /** One that is before the piece is on the stand-in, and so belongs on the brace of the service or class. */
  faults: SyntaxFault[];
}

export interface Extent extends Span {
  startsInside: boolean;
  endsInside: boolean;
}

const noMembers = (broken: boolean): Members => ({ inclusions: [], fields: [], methods: [], broken });

export function readContents(source: Source, root: Syntax, extent: Extent, faults: SyntaxFault[]): Contents {
  const lost = source.damage.lost.map(({ start, end }) => ({ start: Math.max(start, extent.start), end }));
  const contents: Contents = { continued: undefined, items: [], opened: undefined, lost, faults };
  const goesOn = (node: Syntax): boolean => extent.endsInside && node.end > extent.end;
  for (const node of root.parts) {
    if (node.start < extent.start && isHolder(node)) {
      const closer = goesOn(node) ? undefined : { start: node.end, end: node.end };
      contents.continued = { ...membersOf(readObjectBody(source, node, "class")), closer };
      contents.items = readNested(source, node);
      continue;
    }
    const items = readItems(source, node);
    const [holder] = items;
    if (holder && "methods" in holder && goesOn(node)) {
      contents.opened = { ...membersOf(holder), index: contents.items.length };
      Object.assign(holder, noMembers(false));
    }
    for (const item of items) contents.items.push(item);
  }
  if (extent.startsInside && !contents.continued) {
    // Repair took out the stand-in.
    const closer = extent.endsInside && !contents.opened ? undefined : { start: extent.start, end: extent.start };
    contents.continued = { ...noMembers(true), closer };
  }
  return contents;
}

function membersOf({ inclusions, fields, methods, broken }: Members): Members {
  return { inclusions, fields, methods, broken };
}
