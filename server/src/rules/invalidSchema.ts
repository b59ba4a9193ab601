// Whatever graphql-js refuses in a schema that passes the official rules.
import { isPlainlyValid, validate } from "../schema/validate";
import type { Walk } from "../schema/walk";
import type { TextFile } from "../project/textFile";
import type { Problem } from "./kit/problem";

/** `isThorough` skips the quick test that spares most schemas the full one. */
export function checkValidity(walk: Walk, ownFiles: ReadonlySet<TextFile>, isThorough = false): Problem[] {
  const { schema, service, collisions } = walk;
  if (!isThorough && collisions.every(({ kind }) => kind === "field") && isPlainlyValid(schema)) return [];
  return validate(schema).map(({ message, elements }) => {
    // graphql-js names an interface's element first, and the one that fails it last.
    const places = elements.flatMap(({ place }) => (place && ownFiles.has(place.file) ? [place] : []));
    const place = places.pop() ?? { file: service.scope.file, span: service.declaration.keyword };
    return {
      code: "INVALID_SCHEMA",
      message: `GraphQL tools refuse this schema: ${message}`,
      place,
      related: places
        .filter(({ span }) => span !== place.span)
        .map((other) => ({ place: other, message: "Also involved" })),
    };
  });
}
