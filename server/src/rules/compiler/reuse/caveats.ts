// What code a separate input record may stop compiling.
import type { Package } from "../../../project/package";
import type { Hop } from "../../../schema/expansion";
import type { Code } from "../../../syntax/bodies/model";
import type { Context } from "../../kit/problem";
import { counterpartsOf, methodOf } from "../../kit/fixing/signatures";
import { type Form, formOf } from "./forms";
import type { InputRecord, ReusePlan } from "./plan";

const MAY_ASSIGN_TO_FIELD = /(?:\.'?\w+|"\])\s*[-+*/|&^]?=(?![=>])/;

/** As in `book.author.name = ` or `book["title"] += `: the variable, and the last field. */
interface Assignment {
  variable: string;
  field: string;
}

/** A stored input that becomes `readonly` would panic when other code assigns to it, so that counts too. */
export function costOfFreezing({ records }: ReusePlan, context: Context): (name: string) => number {
  const inResolvers = new Set(assignmentsTo(records, context).map(({ field }) => field));
  const anywhere = fieldsAssignedIn(context.package);
  return (name) => (inResolvers.has(name) ? 2 : anywhere.has(name) ? 1 : 0);
}

export function caveatsOf(forms: Map<InputRecord, Form>, context: Context): string[] {
  const caveats = new Set<string>();
  const assignments = assignmentsTo([...forms.keys()], context);
  const fieldNames = new Set([...forms.values()].flatMap(({ fields }) => fields.map(({ node }) => node.name.text)));
  for (const [{ expansion, children }, form] of forms) {
    const { name } = expansion.type;
    const before = formOf(expansion);
    const left = before.fields.filter((field) => !form.fields.includes(field));
    const names = left.map(({ node }) => `\`${node.name.text}\``).join(", ");
    if (left.length > 0) caveats.add(`without ${names}, which a client cannot send`);
    const isLacking = left.some(({ node }) => !node.isOptional);
    if (isLacking || (form.isOpen && !before.isOpen)) caveats.add(`it no longer fits where a \`${name}\` did`);

    const retyped = new Set(
      children.filter((child) => child.needsCopy && forms.has(child)).map((child) => child.definition),
    );
    const narrowed = expansion.steps.flatMap((step) =>
      step.kind === "use" && "declaration" in step.target && retyped.has(step.target) ? [step.hop?.field] : [],
    );
    for (const { variable, field } of assignments) {
      const isShutOut = before.isOpen && !form.isOpen && !fieldNames.has(field);
      if (field === form.frozen?.name.text || narrowed.includes(field) || isShutOut) {
        caveats.add(`the assignment to \`${field}\` of \`${variable}\` will need changing`);
      }
    }
  }
  return [...caveats];
}

/** Those to the parameters that take any of the records. */
function assignmentsTo(records: InputRecord[], context: Context): Assignment[] {
  const holders = new Set(records);
  for (const { parents } of holders) for (const parent of parents) holders.add(parent);
  return [...holders].flatMap(({ hops }) =>
    hops.flatMap((hop) =>
      codeAt(hop, context)
        .flatMap(assignmentsIn)
        .filter(({ variable }) => variable === hop.argument),
    ),
  );
}

function codeAt(hop: Hop, context: Context): Code[] {
  const method = methodOf(hop, context);
  const methods = method ? counterpartsOf(method, context.package) : [];
  return methods.flatMap(({ node, scope }) => scope.file.bodies.codeAt(node) ?? []);
}

function fieldsAssignedIn({ files }: Package): Set<string> {
  const assignments = files.flatMap(({ bodies }) => bodies.codeWith(MAY_ASSIGN_TO_FIELD)).flatMap(assignmentsIn);
  return new Set(assignments.map(({ field }) => field));
}

/** Those that start at `self` are left out. */
function assignmentsIn({ assignments }: Code): Assignment[] {
  return assignments.flatMap(({ target }) => {
    if (target.kind !== "access" || !target.field) return [];
    let root = target.object;
    while (root.kind === "access") root = root.object;
    const variable = root.kind === "variable" ? root.variable.name.text : root.kind === "reference" && root.name;
    return variable ? [{ variable, field: target.field.text }] : [];
  });
}
