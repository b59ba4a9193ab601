// Changes a schema into the nearest one that Ballerina can express, and that the code can safely grow into.

import type { Adaptation } from "./adaptation";
import { adaptDefaults } from "./defaults";
import { adaptFederation } from "./federation";
import { addPlaceholders, conformToInterfaces, matchArguments } from "./interfaces";
import { adaptMetadata } from "./metadata";
import { adaptMemberNames, adaptTypeNames } from "./names";
import { nestInterfaces, noteNestings, separateInterfaces } from "./overlaps";
import { dropEmpty, dropUnreached, replaceSingleMemberUnions } from "./reach";
import { chooseRecords, classesIn, separateShapes } from "./records";
import { adaptRoots, ensureQuery } from "./roots";
import { adaptScalars, checkChosenScalars } from "./scalars";
import { withholdUnsafe } from "./withhold";

/** The rules that can undo each other's work. Each says whether it changed anything, and then all start again. */
const RULES = [
  dropEmpty,
  replaceSingleMemberUnions,
  conformToInterfaces,
  addPlaceholders,
  withholdUnsafe,
  separateInterfaces,
  matchArguments,
];

export function adapt(adaptation: Adaptation): void {
  const { schema, notes } = adaptation;
  const prune = (): void => {
    for (const { place, name } of dropUnreached(schema)) notes.lose("UNREACHED", place, name);
  };
  const classes = classesIn(schema);
  checkChosenScalars(adaptation);
  adaptFederation(adaptation);
  adaptRoots(adaptation);
  prune();
  adaptMetadata(adaptation);
  adaptScalars(adaptation);
  adaptMemberNames(adaptation);
  replaceSingleMemberUnions(adaptation);
  adaptTypeNames(adaptation);
  nestInterfaces(adaptation);
  do {
    while (RULES.some((rule) => rule(adaptation)));
    prune();
    chooseRecords(adaptation, classes);
  } while (separateShapes(adaptation));
  noteNestings(adaptation);
  ensureQuery(adaptation);
  adaptDefaults(adaptation);
}
