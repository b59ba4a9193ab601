// One record, or two of one shape, as both an input and an output.
import { coordinateOf } from "../../../schema/expansion";
import type { Reuse } from "../../../schema/walk";
import { defineRule, error, type Report } from "../../kit/rule";
import { wayTo } from "../../kit/messages/wayFromResolver";
import { separateInput } from "./separateInput";

export const reuse = defineRule({
  codes: {
    GRAPHQL_114: error("An input record used as an output"),
    GRAPHQL_115: error("An output record used as an input"),
  },

  onService({ walk }, report) {
    for (const one of walk.reuses) explain(one, report);
  },
});

function explain({ visit, earlier }: Reuse, report: Report<typeof reuse>): void {
  const { type, role } = visit.expansion;
  const other = earlier.expansion;
  const hop = earlier.step?.hop;
  const where = hop ? `the ${other.role} of \`${coordinateOf(hop)}\`` : `an ${other.role}`;
  const message =
    type.definition === other.type.definition
      ? `\`${type.name}\` is already ${where}, and GraphQL needs separate input and output types. Declare a second ` +
        "record for the input. It must differ in shape, as the compiler takes a mere copy for the same record."
      : `\`${type.name}\` has the same fields as \`${other.type.name}\`, which is already ${where}. The compiler compares ` +
        "records by shape, not by name, so it sees one record used both ways. Make them differ: mark a field of one " +
        "`readonly`, make one open and the other closed, or change a field.";
  const use = earlier.step
    ? [{ place: earlier.step.place, message: `\`${other.type.name}\` is an ${other.role} here` }]
    : [];
  const way = wayTo(earlier)
    .slice(0, -1)
    .map((step) => ({ ...step, message: `As an ${other.role}: ${step.message}` }));
  const input = (role === "input" ? type : other.type).definition;
  report(role === "input" ? "GRAPHQL_115" : "GRAPHQL_114", undefined, message, {
    visit,
    related: [...use, ...way],
    fixes: input && ((context, onlySafe) => (onlySafe ? [] : separateInput(input, context))),
  });
}
