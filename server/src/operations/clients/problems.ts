// The problems of a package's client calls. Loaded only for a package that has some.
import type { Package } from "../../project/package";
import type { TextFile } from "../../project/textFile";
import type { Problem } from "../../rules/kit/problem";
import { mergeDuplicates } from "../../rules/locate";
import { placeOf } from "../../schema/model";
import type { Workspace } from "../../workspace/workspace";
import type { ClientCall } from "./calls";
import { checkCall } from "./check";
import { clientDocumentsOf } from "./documents";

export function operationProblems(workspace: Workspace, subject: Package): Problem[] {
  const { documents, values, problems: ofSettings } = clientDocumentsOf(workspace, subject);
  const files = new Set<TextFile>(subject.files);
  const problems = documents
    .filter(({ call }) => !call.isNearSyntaxError)
    .flatMap(({ call, parse, candidates: { schemas, isComplete } }) => {
      const found = checkCall(values, call, parse, isComplete ? schemas : []);
      return found.map((problem) => (files.has(problem.place.file) ? problem : onCall(problem, call)));
    });
  return [...ofSettings, ...mergeDuplicates(problems)];
}

/** A fault in another package's constant or record is shown where this one uses it. */
function onCall({ code, message, place }: Problem, { scope, documentArgument, target }: ClientCall): Problem {
  const node = (code === "RESPONSE_TYPE" && target) || documentArgument;
  const related = place.file.path.endsWith(".bal") ? [{ place, message: "Written here" }] : [];
  return { code, message, place: placeOf({ node, scope }), related };
}
