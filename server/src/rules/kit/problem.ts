import type { Package } from "../../project/package";
import type { Place, TextFile } from "../../project/textFile";
import type { Site } from "../../schema/expansion";
import type { Visit, Walk } from "../../schema/walk";

/** What a rule has found, before settings give it a severity. */
export interface Problem {
  code: string;
  /** What is wrong, then what to do. It holds no position, as it outlives edits that move text. */
  message: string;
  place: Place;
  related?: Related[];
  /** Computed on demand, against the text as it is then. With `onlySafe`, others may be left out to save work. */
  fixes?: (onlySafe?: boolean) => Fix[];
  /** The cause is in a type of another package, which the user can only do without, however many faults it has. */
  isInLibrary?: boolean;
  /** Of a stale schema: the file, if it has something that the code could be given. */
  newerSchema?: TextFile | undefined;
}

export interface Related {
  place: Place;
  message: string;
  /** A step on the way from the resolver. One on the problem's own line says nothing, and is not shown. */
  isOnTheWay?: boolean;
}

/** A problem in one declaration, which does not yet know how a service reaches it. */
export interface Finding extends Omit<Problem, "place" | "fixes"> {
  /** Absent if it belongs on the type's use. */
  place: Place | undefined;
  /** Its `place` is where the type is named, if the finding is on the type's declaration. */
  site?: Pick<Site, "hop" | "via"> & { role?: Site["role"]; place?: Place };
  /** How the service reaches it, for a hook that is handed the whole service. */
  visit?: Visit;
  /** Advice, which is of no use to someone who cannot edit the declaration. */
  isAdvice?: boolean;
  /** Those that would edit a file outside the package are dropped. */
  fixes?: (context: Context, onlySafe?: boolean) => Fix[];
}

/** The service that has reached a finding, and its package. */
export interface Context {
  package: Package;
  files: ReadonlySet<TextFile>;
  walk: Walk;
}

export interface Fix {
  title: string;
  edits: Edit[];
  /** Whether it cannot change what the program does. Only then does `--fix` apply it. */
  isSafe: boolean;
  /** What it counts on besides its own text, such as a name being free. Two that share one are not applied at once. */
  claims?: string[];
}

export interface Edit extends Place {
  text: string;
}
