// Types that pass the compiler's checks, and that its schema generator has no type for.
import type { Misfit, MisfitReason } from "../../schema/expansion";
import { replace } from "../kit/fixing/edits";
import { nameRecord } from "../kit/fixing/newTypes";
import type { Fix } from "../kit/problem";
import { defineRule } from "../kit/rule";
import { quoteType } from "../kit/messages/wording";
import { writeInPlace } from "../kit/fixing/writeInPlace";

export const unmappedTypes = defineRule({
  codes: {},

  onRootOrType({ misfits }, report) {
    for (const site of misfits) {
      if (site.reason.kind !== "unmapped") continue;
      const { what } = site.reason;
      const message = `${quoteType(site.type.node)} passes the compiler's checks, but its schema generator has no type for ${UNMAPPED[what]}`;
      const fix = what === "anonymous record" ? nameRecord : what === "int subtype" ? useInt : writeInPlace;
      report("STARTUP_FAILURE", site.place, message, { site, fixes: (context) => fix(site, context) });
    }
  },
});

const UNMAPPED: Record<Extract<MisfitReason, { kind: "unmapped" }>["what"], string> = {
  "named array": "a named array type, so the service fails to start. Write the array type in place.",
  "int subtype": "a subtype of `int`, so the service fails to start. Use `int`, or mark the value with `@graphql:ID`.",
  "named intersection":
    "a name for `readonly & T` unless T is a record written in place, so the service cannot run. Write `readonly & T` where it is used.",
  "anonymous record": "a readonly record with no name, so the service fails to start. Declare it with `type`.",
  constant: "a single constant value, so the service fails to start. Use an enum, or the constant's basic type.",
};

function useInt({ place: { file, span } }: Misfit): Fix[] {
  return [{ title: "Use `int`", edits: [replace(file, span, "int")], isSafe: false }];
}
