// Whatever graphql-js refuses in a schema that passes the official rules.
import type { TextFile } from "../../project/textFile";
import { isPlainlyValid, validate } from "../../schema/validate";
import type { Walk } from "../../schema/walk";
import type { Problem } from "../kit/problem";
import { defineRule } from "../kit/rule";

export const invalidSchema = defineRule({
  codes: {},

  onWholeService({ walk, files }, report) {
    // A quick test spares most schemas the full one.
    if (walk.collisions.every(({ kind }) => kind === "field") && isPlainlyValid(walk.schema)) return;
    for (const { place, message, related } of checkValidity(walk, files))
      report("INVALID_SCHEMA", place, message, { related });
  },
});

export function checkValidity({ schema, service }: Walk, ownFiles: ReadonlySet<TextFile>): Problem[] {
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
