// Separates a service's input records from its outputs: writes the new records, and uses them in the parameters.
import { docsOf, isDeprecated } from "../../../project/documentation";
import { type Definition, isKind, type Scope } from "../../../project/module";
import { definitionOf } from "../../../project/resolve";
import { leavesOf, recordBodyOf, type Scoped } from "../../../project/types";
import type { Expansion } from "../../../schema/expansion";
import { tokenAfter } from "../../../syntax/recovery/tokens";
import type { RecordField, Reference, Span, TypeNode } from "../../../syntax/summary";
import { documentation } from "../../advice/documentation";
import { Draft, isPublic, referencesIn, type Substitute } from "../../kit/fixing/draft";
import { addMembers, asDocumentation, findToken, indentAt, indentUnit, insert, reindent } from "../../kit/fixing/edits";
import { pascalCase } from "../../kit/fixing/identifiers";
import type { Context, Fix } from "../../kit/problem";
import { findingsOf } from "../../kit/rule";
import { typesAgreeingWith } from "../../kit/fixing/signatures";
import { bracketed } from "../../kit/fixing/writeInPlace";
import { caveatsOf, costOfFreezing } from "./caveats";
import { useExistingInput } from "./existingInput";
import { chooseForms, type Form, formOf } from "./forms";
import { type InputRecord, outputsFreedBy, planSeparation, type ReusePlan } from "./plan";

/** Never safe: it names new types in the schema, and narrows what the parameters take. */
export function separateInput(input: Definition, context: Context): Fix[] {
  const plan = planSeparation(input, context);
  return [...useExistingInput(plan, context), ...writeInputs(plan, context)];
}

function writeInputs(plan: ReusePlan, context: Context): Fix[] {
  const hops = plan.records.filter(({ needsCopy }) => needsCopy).flatMap((record) => record.hops);
  const parameters = hops.flatMap((hop) => typesAgreeingWith(hop, context));
  const forms = chooseForms(plan, costOfFreezing(plan, context));
  const [first] = plan.records;
  if (!forms || !first) return [];

  const changedInPlace = plan.records.filter(({ needsCopy }) => !needsCopy).map(({ definition }) => definition);
  const users = [...parameters, ...changedInPlace.map(({ declaration, scope }) => ({ node: declaration, scope }))];
  const writer = new Writer(context, forms, users);
  for (const type of new Map(parameters.map((one) => [one.node, one])).values()) writer.retype(type);
  for (const [record, form] of forms) writer.write(record, form);
  // A record that is now only an output is described in another place.
  for (const output of outputsFreedBy(plan, context)) writer.describeAsOutput(output, context);

  const name = first.definition.declaration.name.text;
  const copy = writer.copies.get(first.definition);
  const action = copy ? `Declare \`${copy.name}\` for the input` : `Give \`${name}\` a shape of its own`;
  const caveats = caveatsOf(forms, context);
  return writer.draft.finish(caveats.length > 0 ? `${action} (${caveats.join("; ")})` : action);
}

interface Copy {
  name: string;
  /** What it is declared after. */
  anchor: Scoped<Span>;
  isPublic: boolean;
}

class Writer {
  readonly draft: Draft;
  readonly copies = new Map<Definition, Copy>();

  constructor(context: Context, forms: Map<InputRecord, Form>, users: Scoped<Span>[]) {
    this.draft = new Draft(context);
    const modules = new Set(users.map(({ scope }) => scope.module));
    for (const { definition } of [...forms.keys()].filter(({ needsCopy }) => needsCopy)) {
      const { declaration, scope } = definition;
      // The compiler reads defaults only in the service's module, so a copy goes to its users if they are in one.
      const staysBeside = modules.size > 1 ? context.files.has(scope.file) : modules.has(scope.module);
      const anchor = staysBeside || !users[0] ? { node: declaration, scope } : users[0];
      const name = this.draft.newTypeName(anchor.scope, `${pascalCase(declaration.name.text)}Input`);
      this.copies.set(definition, { name, anchor, isPublic: staysBeside ? isPublic(definition) : modules.size > 1 });
    }
  }

  /** Points a type at the copies. */
  retype({ node, scope }: Scoped<TypeNode>): void {
    for (const reference of referencesIn(node)) {
      const text = this.substituteIn(scope)({ node: reference, scope });
      if (text !== undefined) this.draft.replace({ node: reference, scope }, text);
    }
  }

  write(record: InputRecord, form: Form): void {
    const copy = this.copies.get(record.definition);
    if (copy) this.writeCopy(record, form, copy);
    else this.change(record, form);
  }

  describeAsOutput(output: Expansion, context: Context): void {
    const scope = output.type.definition?.scope;
    const moves = findingsOf(output, [documentation.onType]).flatMap((finding) => finding.fixes?.(context) ?? []);
    if (scope) for (const edit of moves.flatMap(({ edits }) => edits)) this.draft.add(scope, edit);
  }

  private writeCopy({ definition, expansion }: InputRecord, form: Form, copy: Copy): void {
    const target = copy.anchor.scope;
    const { description } = docsOf(definition.declaration);
    const fields = form.fields.map((field) => `\n${this.fieldText(field, definition, form, target)}`).join("");
    const body = reindent(fields, "", indentUnit(target.file));
    const type = `${expansion.record?.isPlain ? "" : "readonly & "}record ${form.isOpen ? `{${body}\n}` : `{|${body}\n|}`}`;
    const head = `${description === undefined ? "" : `${asDocumentation(description)}\n`}${copy.isPublic ? "public " : ""}`;
    this.draft.declare(copy.anchor, `${head}type ${copy.name} ${type};`);
  }

  private change({ definition, expansion }: InputRecord, form: Form): void {
    const { scope } = definition;
    const { file } = scope;
    const body = recordBodyOf(definition);
    if (!body) return;
    const overrides: string[] = [];
    for (const field of form.fields) {
      const { node } = field;
      if (body.fields.includes(node)) {
        if (node === form.frozen) this.draft.add(scope, insert(file, startOfType(field), "readonly "));
        this.retype({ node: node.type, scope });
      } else if (node === form.frozen || this.holdsCopy({ node: node.type, scope: field.scope })) {
        overrides.push(this.fieldText(field, definition, form, scope));
      }
    }
    if (overrides.length > 0) this.draft.add(scope, addMembers(file, body, overrides));
    if (form.isOpen === formOf(expansion).isOpen) return;
    const opener = findToken(file, body, form.isOpen ? "{|" : "{");
    const closer = { start: body.end - (form.isOpen ? 2 : 1), end: body.end };
    if (opener) this.draft.replace({ node: opener, scope }, form.isOpen ? "{" : "{|");
    this.draft.replace({ node: closer, scope }, form.isOpen ? "}" : "|}");
  }

  /** An input field is described on itself, and cannot be deprecated. */
  private fieldText(field: Scoped<RecordField>, owner: Definition, form: Form, target: Scope): string {
    const { node, scope } = field;
    const copy = (part: Span, substitute?: Substitute): string =>
      reindent(this.draft.copy({ node: part, scope }, target, substitute), indentAt(scope.file, node.name.start), "");
    const description = docsOf(node).description ?? docsOf(owner.declaration).parameters.get(node.name.text)?.text;
    const annotations = node.annotations.filter((one) => !isDeprecated({ ...node, annotations: [one] }));
    const mark = node.isReadonly || node === form.frozen ? "readonly " : "";
    const value = node.defaultValue ? ` = ${copy(node.defaultValue)}` : node.isOptional ? "?" : "";
    return [
      ...(description ? [asDocumentation(description)] : []),
      ...annotations.map((annotation) => copy(annotation)),
      `${mark}${copy(node.type, this.substituteIn(target))} ${scope.file.textOf(node.name)}${value};`,
    ].join("\n");
  }

  /** A name for a type that holds a copied record, such as `type MaybeBook Book?`, is written out. */
  private substituteIn(target: Scope, opened: Definition[] = []): Substitute {
    return (reference: Scoped<Reference>) => {
      const definition = definitionOf(reference.scope, reference.node);
      const copy = definition && this.copies.get(definition);
      if (copy) return this.draft.spell(target, copy.anchor.scope.module.options.id, copy.name);
      if (!definition || !isKind(definition, "type") || opened.includes(definition)) return undefined;
      if (recordBodyOf(definition) || !this.holdsCopy(reference)) return undefined;
      const meaning = { node: definition.declaration.type, scope: definition.scope };
      const text = this.draft.copy(meaning, target, this.substituteIn(target, [...opened, definition]));
      return bracketed(text, meaning.node, reference);
    };
  }

  private holdsCopy(type: Scoped<TypeNode>): boolean {
    const leaves = leavesOf(type, (node) =>
      "members" in node ? node.members : "inner" in node ? [node.inner] : undefined,
    );
    return [...this.copies.keys()].some((definition) => leaves.some(({ node }) => node === recordBodyOf(definition)));
  }
}

/** With the brackets that the summary leaves out. */
function startOfType({ node, scope }: Scoped<RecordField>): number {
  const metadata = node.annotations.at(-1) ?? node.documentation;
  return tokenAfter(scope.file.text, metadata?.end ?? node.start)?.start ?? node.type.start;
}
