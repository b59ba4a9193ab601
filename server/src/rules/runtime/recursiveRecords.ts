// An output record that holds itself, on which some releases of the library overflow the stack.
import type { Expansion } from "../../schema/expansion";
import { capitalised } from "../kit/fixing/identifiers";
import { inspectedAtStart, type Output, outputsOf } from "../kit/reading/outputs";
import { defineRule, warning } from "../kit/rule";
import { inVersion } from "../kit/messages/versions";

const MAX_RELATED = 20;

export const recursiveRecords = defineRule({
  codes: { RECURSIVE_RECORD: warning("An output record that holds itself") },

  onService({ package: { library }, walk }, report) {
    if (!library.has("overflowsOnRecursiveRecord")) return;
    // Most schemas have no cycle, and to see that takes no search of what the library inspects.
    if (cyclesAmong(walk.visits.map(({ expansion }) => expansion)).length === 0) return;
    const [first, ...others] = cyclesAmong(inspectedAtStart(walk.service));
    if (!first) return;

    const fault = "such a record overflows the stack as the service starts";
    const remedy = "Make it a service class, or use another version.";
    const message = `${describe(first)}. ${capitalised(inVersion(library, "overflowsOnRecursiveRecord", fault, remedy))}`;
    report("RECURSIVE_RECORD", first.step.place, message, {
      visit: walk.visits.find(({ expansion }) => expansion === first.holder),
      related: others.slice(0, MAX_RELATED).map((other) => ({ place: other.step.place, message: describe(other) })),
    });
  },
});

/** The field that closes a cycle. */
interface Closure extends Output {
  holder: Expansion;
}

function describe({ target, holder, step }: Closure): string {
  return `\`${target.type.name}\` holds itself through \`${holder.type.name}.${step.hop?.field}\``;
}

/** Only records count: the library comes to each resolver of a class once. */
function cyclesAmong(types: Iterable<Expansion>): Closure[] {
  const closures: Closure[] = [];
  const isOpen = new Map<Expansion, boolean>();
  const stack: { holder: Expansion; outputs: Output[] }[] = [];
  const enter = (holder: Expansion): void => {
    if (!holder.record || holder.role !== "output" || isOpen.has(holder)) return;
    isOpen.set(holder, true);
    stack.push({ holder, outputs: outputsOf(holder).reverse() });
  };
  for (const type of types) {
    enter(type);
    for (let top; (top = stack.at(-1));) {
      const output = top.outputs.pop();
      if (!output) {
        isOpen.set(top.holder, false);
        stack.pop();
      } else if (isOpen.get(output.target)) closures.push({ ...output, holder: top.holder });
      else enter(output.target);
    }
  }
  return closures;
}
