// What the code that makes the edits shares.
import type { Scope } from "../../project/module";
import type { Scoped } from "../../project/types";
import { Draft } from "../../rules/kit/fixing/draft";
import type { Edit } from "../../rules/kit/problem";
import type { Metadata } from "../../syntax/summary";
import type { Adaptation } from "../adapt/adaptation";
import type { Documentation } from "../ballerina/documentation";
import type { ExistingCode } from "../existing/code";
import { Modules } from "../existing/modules";
import { Declarer } from "./declare";
import { documenting } from "./insertions";
import { Spelling } from "./spelling";

export class Writer {
  readonly code: ExistingCode;
  readonly draft: Draft;
  readonly modules: Modules;
  readonly spelling: Spelling;
  readonly declarer: Declarer;
  /** The types, and the parts of existing types, by their coordinates. */
  readonly added: string[] = [];
  private readonly prefixes: [Scope, Edit][] = [];

  constructor(readonly adaptation: Adaptation) {
    this.code = adaptation.code;
    this.draft = new Draft(this.code.context);
    this.modules = new Modules(adaptation.schema, this.code);
    this.spelling = new Spelling(adaptation, this.modules, this.draft);
    this.declarer = new Declarer(adaptation, this.spelling, this.draft);
  }

  edit(scope: Scope, ...edits: Edit[]): void {
    for (const edit of edits) this.draft.add(scope, edit);
  }

  /** For text that belongs to what follows it. A new member at the same offset must not come between the two. */
  prefix(scope: Scope, ...edits: Edit[]): void {
    for (const edit of edits) this.prefixes.push([scope, edit]);
  }

  /** Nothing if the edits need an import that cannot be made. */
  finish(): Edit[] | undefined {
    for (const [scope, edit] of this.prefixes) this.edit(scope, edit);
    return this.draft.finish("")[0]?.edits;
  }

  document({ node, scope }: Scoped<Metadata>, documentation: Documentation): void {
    this.prefix(scope, ...documenting(scope.file, node, documentation));
  }
}
