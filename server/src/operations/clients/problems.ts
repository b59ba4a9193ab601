// The problems of a package's client calls. Loaded only for a package that has some.
import { type ClientCall, clientCallsOf } from "./calls";
import { checkCall } from "./check";
import { documentsOf } from "../documentCache";
import { Values } from "./values";
import type { Package } from "../../project/package";
import type { TextFile } from "../../project/textFile";
import { mergeDuplicates } from "../../rules/locate";
import type { Problem } from "../../rules/kit/problem";
import { placeOf } from "../../schema/model";
import { SchemaFinder } from "./schemas";
import type { Workspace } from "../../workspace/workspace";

export function operationProblems(workspace: Workspace, subject: Package): Problem[] {
  const values = new Values(workspace.project.environment.parser, subject);
  const finder = new SchemaFinder(workspace, subject);
  const files = new Set<TextFile>(subject.files);
  const documents = documentsOf(subject);
  documents.age();
  const problems = clientCallsOf(values)
    .filter((call) => !call.isNearSyntaxError)
    .flatMap((call) => {
      const { schemas, isComplete } = finder.candidatesFor(call);
      const found = checkCall(values, call, documents.parse(call.document), isComplete ? schemas : []);
      return found.map((problem) => (files.has(problem.place.file) ? problem : onCall(problem, call)));
    });
  return [...finder.problems, ...mergeDuplicates(problems)];
}

/** A fault in another package's constant or record is shown where this one uses it. */
function onCall({ code, message, place }: Problem, { scope, documentArgument, target }: ClientCall): Problem {
  const node = (code === "RESPONSE_TYPE" && target) || documentArgument;
  const related = place.file.path.endsWith(".bal") ? [{ place, message: "Written here" }] : [];
  return { code, message, place: placeOf({ node, scope }), related };
}
