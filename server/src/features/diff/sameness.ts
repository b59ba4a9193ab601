// When two spellings say the same thing.
import { type ConstValueNode, Kind } from "graphql";
import { innermostName, type Schema, type TypeReference } from "../../schema/model";
import { misreadingsOf } from "../../schema/files/officialText";

/** White space does not count, nor does the wording of what a generator made up. */
export function isSameText(before = "", after = ""): boolean {
  if (before === after) return true;
  const essence = (text: string): string => (/^\[?auto-generated\b/.test(text) ? "" : text.replace(/\s+/g, ""));
  return [after, ...misreadingsOf(after)].some((reading) => essence(reading) === essence(before));
}

interface Leniency {
  /** `before` is from a file, and `bal graphql` may have written it. */
  mayBeOfficial: boolean;
  /** Whether that tool cannot read this default. It then writes `""` for a part, or leaves a field out. */
  isUnreadable(): boolean;
}

/** No default is as good as `null`, which is how Ballerina code sees an argument that was left out. */
export function isSameDefault(
  before: ConstValueNode | undefined,
  after: ConstValueNode | undefined,
  type: TypeReference | undefined,
  schema: Schema,
  leniency: Leniency,
): boolean {
  const isNull = (value: ConstValueNode | undefined): boolean => !value || value.kind === Kind.NULL;
  if (isNull(before) && isNull(after)) return true;
  const name = type && innermostName(type);
  const definition = schema.types.get(name ?? "");
  const mayHaveHoles = (): boolean => leniency.mayBeOfficial && leniency.isUnreadable();
  const isBlank = (value: ConstValueNode): boolean => value.kind === Kind.STRING && value.value === "";
  if (!before || !after) return false;
  if (isBlank(before) && leniency.mayBeOfficial) {
    const couldBeMeant = after.kind === Kind.STRING || (after.kind === Kind.NULL && name === "String");
    if (!couldBeMeant || isBlank(after) || mayHaveHoles()) return true;
  }

  if (before.kind === Kind.LIST && after.kind === Kind.LIST) {
    if (before.values.length !== after.values.length) return before.values.some(isBlank) && mayHaveHoles();
    return before.values.every((item, index) => isSameDefault(item, after.values[index], type, schema, leniency));
  }
  if (before.kind === Kind.OBJECT && after.kind === Kind.OBJECT) {
    const keys = new Set([...before.fields, ...after.fields].map((field) => field.name.value));
    return [...keys].every((key) => {
      const [was, is] = [before, after].map(({ fields }) => fields.find((field) => field.name.value === key)?.value);
      const fieldType = definition?.fields.find((field) => field.name === key)?.type;
      return isSameDefault(was, is, fieldType, schema, leniency) || (!was && mayHaveHoles());
    });
  }
  if (!("value" in before) || !("value" in after)) return false;
  if (isNumber(before) && isNumber(after)) return canonicalNumber(before.value) === canonicalNumber(after.value);
  // That tool writes an enum member or a string as the source has it, whichever of the two the type wants.
  const member = definition?.values.find((value) => value.name === after.value);
  return before.value === after.value || (leniency.mayBeOfficial && before.value === member?.ballerinaValue);
}

function isNumber(node: ConstValueNode): node is ConstValueNode & { kind: Kind.INT | Kind.FLOAT } {
  return node.kind === Kind.INT || node.kind === Kind.FLOAT;
}

/** Exact, as an int or a decimal has more digits than a JavaScript number. */
function canonicalNumber(text: string): string {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] = /^(-?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, "");
  const significant = digits.replace(/(?<!0)0+$/, "");
  return significant && `${sign}${significant}e${Number(exponent) - fraction.length + digits.length}`;
}
