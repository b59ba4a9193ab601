// One warning for a fault of the library that touches many places.
import type { Place } from "../../../project/textFile";
import type { Context, Related } from "../problem";

export interface Instance {
  place: Place;
  /** As in `Query.books(limit:)`. */
  coordinate: string;
}

interface Together<One> {
  /** The warning goes here. */
  first: One;
  related: Related[];
  /** A sentence with a space before it, or nothing. */
  others: string;
}

/** Nothing if none of them is the user's to change. */
export function together<One extends Instance>(instances: One[], { files }: Context): Together<One> | undefined {
  const [first, ...rest] = instances.filter(({ place }) => files.has(place.file));
  if (!first) return undefined;
  const related = rest.map(({ place, coordinate }) => ({ place, message: `Likewise \`${coordinate}\`` }));
  const more = rest.length > 1 ? ` and ${rest.length - 1} more` : "";
  return { first, related, others: rest[0] ? ` The same goes for \`${rest[0].coordinate}\`${more}.` : "" };
}
