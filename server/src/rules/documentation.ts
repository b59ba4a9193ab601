// A record's field is described in one place if the record is an output, and in another if it is an input.
import { docsOf } from "../project/documentation";
import { withoutReadonly } from "../project/types";
import type { Expansion } from "../schema/expansion";
import type { Span } from "../syntax/summary";
import { moveToField, moveToRecord } from "./fixes/documentation";
import { gather } from "./kit/gather";
import type { Finding } from "./kit/problem";

export function checkDocumentation({ role, type: { definition } }: Expansion): Finding[] {
  if (definition?.declaration.kind !== "type") return [];
  const { declaration, scope } = definition;
  const record = withoutReadonly(declaration.type) ?? declaration.type;
  if (record.kind !== "record") return [];
  const { parameters } = docsOf(declaration);
  const lost = (span: Span, reason: string, fixes: Finding["fixes"]): Finding[] => [
    {
      code: "LOST_DOCUMENTATION",
      message: `This does not reach the schema: ${reason}`,
      place: { file: scope.file, span },
      isAdvice: true,
      fixes,
    },
  ];
  return gather(record.fields, (field) => {
    const name = field.name.text;
    const onRecord = parameters.get(name);
    const onField = docsOf(field).description === undefined ? undefined : field.documentation;
    if (role === "output" && onField && !onRecord?.text) {
      return lost(
        onField,
        `an output field takes its description from the record's documentation. Write it there, as \`# + ${name} - …\`.`,
        () => moveToRecord(scope.file, declaration, field),
      );
    }
    if (role === "input" && onRecord?.text && !onField) {
      return lost(
        onRecord.span,
        `an input field takes its description from the comment on the field itself. Write it above \`${name}\`.`,
        () => moveToField(scope.file, declaration, field, onRecord),
      );
    }
    return [];
  });
}
