// The text of a live preview, which holds on to the last good schema while the code is broken.
import { basename } from "node:path";
import { spellPlace } from "../../project/textFile";
import type { Schema } from "../../schema/model";
import { printSchema } from "../../schema/sdl";
import { blockersOf, type ExportTarget, labelOf } from "../../workspace/exportTargets";

interface PreviewText {
  text: string;
  isStale: boolean;
  reason?: string;
}

export class LivePreview {
  private shown: { schema: Schema; sdl: string } | undefined;
  private hasBeenGood = false;

  /** With no target, the service is gone, or too broken to be recognised. */
  update(target: ExportTarget | undefined): PreviewText {
    if (!target) return this.stale("The service is not in its file, or cannot be read.");
    const [blocker] = blockersOf(target.analysis, target.service);
    const { schema } = target.service;
    if ((!blocker || !this.hasBeenGood) && schema !== this.shown?.schema) {
      this.shown = { schema, sdl: printSchema(schema) };
    }
    if (blocker) {
      return this.stale(`${spellPlace(blocker.place)}: ${blocker.message}`);
    }
    this.hasBeenGood = true;
    return { text: this.under(`Live schema of ${labelOf(target)} in ${basename(target.file.path)}`), isStale: false };
  }

  private stale(reason: string): PreviewText {
    const state = this.hasBeenGood ? "OUT OF DATE: this is the last good schema" : "INCOMPLETE";
    return { text: this.under(`${state}. ${reason}`), isStale: true, reason };
  }

  private under(heading: string): string {
    return `# ${heading.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")}\n\n${this.shown?.sdl ?? ""}`;
  }
}
