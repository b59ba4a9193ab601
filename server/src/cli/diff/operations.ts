// Where `diff` looks for operations, and what it says of those that it could not judge.
import { spellLocation } from "../../api/paths";
import type { Gap, Usage, UsageFinder } from "../../features/diff/usage";
import type { Environment } from "../../project/project";
import type { TextFile } from "../../project/textFile";
import { atMost } from "../../rules/kit/messages/wording";
import type { ExportTarget } from "../../workspace/exportTargets";
import { Workspace } from "../../workspace/workspace";
import { locationOf } from "../paths";

type FindUsage = (before: ExportTarget | TextFile, after: ExportTarget | undefined) => Promise<Usage>;

export interface Caveat {
  message: string;
  /** Whether it keeps `--only-used` from letting a change pass. */
  isFatal: boolean;
}

const MAX_PLACES = 5;

const GAPS: Record<Gap["kind"], (service: string, places: string) => string> = {
  unreadable: (service, places) =>
    `Operations of ${service} may be hidden by errors in ${places}, so no change can pass as unused. Run \`balgql check\`, and mend them.`,
  partial: (service, places) =>
    `Not all that is sent to ${service} is written out in ${places}. What is added to it elsewhere may break unnoticed.`,
  unplaced: (service, places) =>
    `No schema is known for ${places}. If it is that of ${service}, name it in a graphql-config, or under \`clients\` in balgql.toml.`,
};

/** Nothing is loaded or read until a change is breaking. */
export function usageIn(folders: string[], today: Environment, then?: Environment): FindUsage {
  let finder: UsageFinder | undefined;
  const open = (environment: Environment): Workspace => Object.assign(new Workspace(environment), { folders });
  return async (before, after) => {
    finder ??= new (await import("../../features/diff/usage")).UsageFinder(open(today), then && open(then));
    return finder.usageOf(before, after);
  };
}

export function caveatsOf(label: string, { operations, gaps }: Usage): Caveat[] {
  const service = `\`${label}\``;
  const caveats = Object.entries(GAPS).flatMap(([kind, say]) => {
    const places = new Set(
      gaps.filter((gap) => gap.kind === kind).map(({ place }) => spellLocation(locationOf(place))),
    );
    const listed = atMost(MAX_PLACES, [...places], (place) => `\`${place}\``).join(", ");
    return places.size > 0 ? [{ message: say(service, listed), isFatal: kind === "unreadable" }] : [];
  });
  if (operations.length > 0 || caveats.some(({ isFatal }) => isFatal)) return caveats;
  const message = `No operation of ${service} was found, so all its changes pass as unused. If it has clients, \`--only-used\` does not protect them.`;
  return [{ message, isFatal: false }, ...caveats];
}
