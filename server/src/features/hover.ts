// The GraphQL that the code under the pointer becomes.
import { print } from "graphql";
import type { Package } from "../project/package";
import type { SourceFile } from "../project/sourceFile";
import { counted } from "../rules/kit/messages/wording";
import { analyse, type Analysis, type ServiceAnalysis } from "../rules/run";
import { specialParameterOf } from "../schema/mapType";
import type { Field, Schema } from "../schema/model";
import { printField, printType, SdlBuilder } from "../schema/sdl";
import type { Span } from "../syntax/summary";
import { libraryItemAt } from "./completion/libraryNames";
import { coordinateOfEntry, type Entry } from "../schema/coordinates";
import { blockersOf } from "../workspace/exportTargets";
import { type Block, inlineCode } from "./kit/markdown";
import { scopeOf } from "./kit/nameAtCursor";
import { countsOf, labelOfService } from "./kit/serviceLabels";
import { type Match, subjectAt } from "./kit/elementAtCursor";

export interface Hover {
  span: Span;
  blocks: Block[];
}

/** A link that opens the schema of a service, at one of its elements if that is named. */
export type SchemaLink = (service: ServiceAnalysis, coordinate?: string) => string;

interface Setting {
  analysis: Analysis;
  linkTo: SchemaLink | undefined;
}

/** SDL is cut sooner where the rest is one click away. */
const MAX_LINES = { withLink: 16, withoutLink: 60 };
const MAX_LENGTH = 6000;
/** Of a field that many records include. */
const MAX_SECTIONS = 5;

export function hoverAt(subject: Package, file: SourceFile, offset: number, linkTo?: SchemaLink): Hover | undefined {
  const scope = subject.usesGraphql ? scopeOf(subject, file) : undefined;
  if (!scope) return undefined;
  const analysis = analyse(subject);
  const setting = { analysis, linkTo };
  const found = subjectAt(analysis.services, scope, offset);
  if (found?.kind === "not an argument") {
    const special = specialParameterOf({ node: found.parameter.type, scope });
    const why = special
      ? `the runtime passes ${special === "Context" ? "the request's context" : "the field being resolved"} here`
      : "a rest parameter never is";
    const prose = `${inlineCode(found.parameter.name.text)} is not a GraphQL argument: ${why}.`;
    return { span: found.span, blocks: [{ prose }, ...ofMatches(found.matches, setting)] };
  }
  const item = libraryItemAt(file, offset);
  if (item || !found) return item;
  const blocks = found.kind === "service" ? ofService(found.service, setting) : ofMatches(found.matches, setting);
  return { span: found.span, blocks };
}

function ofService(service: ServiceAnalysis, setting: Setting): Block[] {
  const builder = new SdlBuilder(service.schema);
  const types = [...service.schema.types.values()];
  const maxLines = maxLinesIn(setting);
  // Printing all of a large schema would take far longer than finding it.
  const definitions =
    types.length > maxLines
      ? types.slice(0, maxLines).map((type) => builder.type(type))
      : builder.document().definitions;
  const printed: string[] = [];
  let lines = 0;
  for (const definition of definitions) {
    if (lines > maxLines + 1) break;
    const text = print(definition);
    lines += text.split("\n").length + 1;
    printed.push(text);
  }
  const blockers = blockersOf(setting.analysis, service).length;
  const warning = `This schema is incomplete: whatever is at fault is left out (${counted(blockers, "problem")}).`;
  const body = [...(blockers > 0 ? [{ prose: warning }] : []), sdl(printed.join("\n\n"))];
  const title = `GraphQL service ${inlineCode(labelOfService(service))}: ${countsOf(service.schema)}`;
  return shortened(title, body, setting, service);
}

/** Services in which it is the same share a section. */
function ofMatches(matches: Match[], setting: Setting): Block[] {
  const sections = new Map<string, Match & { title: string; body: Block[]; labels: Set<string> }>();
  for (const match of matches) {
    const [title, body] = [titleOf(match.entry), bodyOf(match.service, match.entry)];
    const key = JSON.stringify([title, body]);
    const section = sections.get(key) ?? { ...match, title, body, labels: new Set() };
    sections.set(key, section);
    section.labels.add(inlineCode(labelOfService(match.service)));
  }
  const shown = [...sections.values()].slice(0, MAX_SECTIONS);
  return [
    ...shown.flatMap(({ title, body, labels, service, entry }) => {
      const heading = setting.analysis.services.length > 1 ? `${title} in ${[...labels].join(", ")}` : title;
      return shortened(heading, body, setting, service, coordinateOfEntry(entry));
    }),
    ...(sections.size > shown.length ? [{ prose: `…and ${sections.size - shown.length} more.` }] : []),
  ];
}

function maxLinesIn({ linkTo }: Setting): number {
  return linkTo ? MAX_LINES.withLink : MAX_LINES.withoutLink;
}

/** The link to the rest goes in the title, where it is seen without scrolling. */
function shortened(title: string, body: Block[], setting: Setting, ...target: Parameters<SchemaLink>): Block[] {
  const blocks = body.flatMap((block): Block[] => {
    if (!("code" in block)) return [block];
    const code = block.code
      .split("\n", maxLinesIn(setting))
      .join("\n")
      .slice(0, MAX_LENGTH)
      .replace(/\p{Cs}$/u, "");
    if (code === block.code) return [block];
    return [sdl(code.trimEnd()), { prose: "…cut here. **Show Schema** has it all." }];
  });
  const link = blocks.length > body.length ? setting.linkTo?.(...target) : undefined;
  return [{ prose: link ? `${title} · [Show Schema](${link})` : title }, ...blocks];
}

function titleOf(entry: Entry): string {
  const isInput = entry.owner.kind === "input";
  const noun = {
    type: `${entry.owner.kind === "object" ? "output" : entry.owner.kind} type`,
    field: isInput ? "input field" : "field",
    argument: "argument",
    value: "enum value",
  }[entry.kind];
  return `GraphQL ${noun} ${inlineCode(coordinateOfEntry(entry))}`;
}

function bodyOf({ schema, visits }: ServiceAnalysis, entry: Entry): Block[] {
  const { owner } = entry;
  if (entry.kind === "value")
    return [sdl(printType(schema, { ...owner, description: undefined, values: [entry.element] }))];
  if (entry.kind !== "type") return ofField(schema, entry.element, entry.kind === "argument" || owner.kind === "input");
  const isPartial =
    owner.fields.some(isFaulty) ||
    visits.some(
      ({ expansion }) => expansion.type === owner && (expansion.isIncomplete || expansion.misfits.length > 0),
    );
  return [sdl(printType(schema, owner)), ...(isPartial ? [PARTIAL] : [])];
}

const PARTIAL: Block = { prose: "This is incomplete: whatever is at fault is left out." };

function ofField(schema: Schema, field: Field, isInput: boolean): Block[] {
  const printed = printField(schema, field, isInput ? "input" : "output");
  if (printed === undefined) return [{ prose: "Its Ballerina type is at fault, so it has no GraphQL type." }];
  return [sdl(printed), ...(isFaulty(field) ? [PARTIAL] : [])];
}

function isFaulty(field: Field): boolean {
  return !field.type || field.arguments.some(isFaulty);
}

function sdl(code: string): Block {
  return { language: "graphql", code };
}
