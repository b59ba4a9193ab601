// Every rule. `compiler/` has what `bal build` reports, `runtime/` what compiles and then fails, and `advice/` the rest.
import { documentation } from "./advice/documentation";
import { hiddenNil } from "./advice/hiddenNil";
import { includedFields } from "./advice/includedFields";
import { parameterOrder } from "./advice/parameterOrder";
import { quotedNames } from "./advice/quotedNames";
import { accessors } from "./compiler/accessors";
import { aliases } from "./compiler/aliases";
import { annotations } from "./compiler/annotations";
import { defaults } from "./compiler/defaults";
import { duplicateMembers } from "./compiler/duplicateMembers";
import { duplicateNames } from "./compiler/duplicateNames";
import { federation } from "./compiler/federation";
import { ids } from "./compiler/ids";
import { includedMethods } from "./compiler/includedMethods";
import { inclusions } from "./compiler/inclusions";
import { interceptors } from "./compiler/interceptors";
import { interfaces } from "./compiler/interfaces";
import { invalidDefaults } from "./compiler/invalidDefaults";
import { keptErrors } from "./compiler/keptErrors";
import { libraryVersion } from "./compiler/libraryVersion";
import { listeners } from "./compiler/listeners";
import { missingTypes } from "./compiler/missingTypes";
import { paths } from "./compiler/paths";
import { pluginCrashes } from "./compiler/pluginCrashes";
import { predeclaredNames } from "./compiler/predeclaredNames";
import { prefetch } from "./compiler/prefetch";
import { qualifiers } from "./compiler/qualifiers";
import { requiredParameters } from "./compiler/requiredParameters";
import { reservedWords } from "./compiler/reservedWords";
import { reuse } from "./compiler/reuse";
import { serviceConfig } from "./compiler/serviceConfig";
import { text } from "./compiler/text";
import { types } from "./compiler/types";
import { unions } from "./compiler/unions";
import { uploads } from "./compiler/uploads";
import { attachedObjects } from "./runtime/attachedObjects";
import { brokenInputs } from "./runtime/brokenInputs";
import { caches } from "./runtime/caches";
import { collisions } from "./runtime/collisions";
import { context } from "./runtime/context";
import { entityKeys } from "./runtime/entityKeys";
import { entityReferences } from "./runtime/entityReferences";
import { enumValues } from "./runtime/enumValues";
import { ignoredDefaults } from "./runtime/ignoredDefaults";
import { interceptedIds } from "./runtime/interceptedIds";
import { invalidSchema } from "./runtime/invalidSchema";
import { listenerConflicts } from "./runtime/listeners";
import { messageRecords } from "./runtime/messageRecords";
import { openSubscriptions } from "./runtime/openSubscriptions";
import { recursiveRecords } from "./runtime/recursiveRecords";
import { settingRanges } from "./runtime/settingRanges";
import { unmappedTypes } from "./runtime/unmappedTypes";

export const RULES = [
  text,
  accessors,
  aliases,
  annotations,
  defaults,
  duplicateMembers,
  duplicateNames,
  federation,
  ids,
  includedMethods,
  inclusions,
  interceptors,
  interfaces,
  invalidDefaults,
  keptErrors,
  libraryVersion,
  listeners,
  missingTypes,
  paths,
  pluginCrashes,
  predeclaredNames,
  prefetch,
  qualifiers,
  requiredParameters,
  reservedWords,
  reuse,
  serviceConfig,
  types,
  unions,
  uploads,

  attachedObjects,
  brokenInputs,
  caches,
  collisions,
  context,
  entityKeys,
  entityReferences,
  enumValues,
  ignoredDefaults,
  interceptedIds,
  invalidSchema,
  listenerConflicts,
  messageRecords,
  openSubscriptions,
  recursiveRecords,
  settingRanges,
  unmappedTypes,

  documentation,
  hiddenNil,
  includedFields,
  parameterOrder,
  quotedNames,
];
