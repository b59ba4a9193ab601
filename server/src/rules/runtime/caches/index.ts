// Caches that are never made, that do nothing, or that hold what must not be held.
import type { Library } from "../../../project/library/version";
import { defineRule, warning } from "../../kit/rule";
import { settingRanges } from "../settingRanges";
import { checkInvalidations } from "./invalidations";
import { cachesOf } from "./model";
import { checkRepeatedAnswers } from "./mutations";
import { checkMutationsAndSubscriptions } from "./operations";
import { checkAges, checkTable } from "./table";

export const caches = defineRule({
  codes: {
    ...settingRanges.codes,
    BROKEN_CACHE: warning("A cache that makes a field fail, or repeat an old answer"),
    INEFFECTIVE_CACHE: warning("A cache setting or an invalidation that does nothing"),
  },

  onService({ package: { library }, walk }, report) {
    if (!isModelled(library)) return;
    const found = cachesOf(walk);
    if (found.ofService.isAbsent && found.ofResolvers.length === 0) return;
    checkTable(found, report);
    checkAges(found, report);
    checkMutationsAndSubscriptions(walk, found, report);
  },

  onBodies(context, report) {
    if (isModelled(context.package.library)) checkRepeatedAnswers(context, report);
  },

  onPackageBodies(context, report) {
    if (isModelled(context.package.library)) checkInvalidations(context, report);
  },
});

function isModelled(library: Library): boolean {
  return library.likelyHas("hasResolverCache") && !library.isNewerThanModelled;
}
