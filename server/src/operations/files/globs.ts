// The globs of a graphql-config, which start from its folder.
import { isAbsolute, posix, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";

export class Globs {
  private readonly wanted: string[];
  private readonly isWanted: (path: string) => boolean;
  private readonly isUnwanted: (path: string) => boolean;

  constructor(
    private readonly folder: string,
    globs: string[],
  ) {
    const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);
    this.wanted = globs.filter((glob) => !isNegated(glob)).map((glob) => this.plain(glob));
    this.isWanted = matcherOf(this.wanted);
    this.isUnwanted = matcherOf(globs.filter(isNegated).map((glob) => this.plain(glob.slice(1))));
  }

  /** The folders, or single files, that hold all that can match. */
  get bases(): string[] {
    return this.wanted.map((glob) => resolve(this.folder, picomatch.scan(glob).base));
  }

  match(path: string): boolean {
    const plain = this.plain(path);
    return this.isWanted(plain) && !this.isUnwanted(plain);
  }

  /** Whether a glob that starts with `!` takes the file out. */
  refuse(path: string): boolean {
    return this.isUnwanted(this.plain(path));
  }

  private plain(path: string): string {
    const fromFolder = isAbsolute(path) ? relative(this.folder, path).replaceAll(sep, "/") : path;
    return posix.normalize(fromFolder).replace(/\/$/, "");
  }
}

export function isGlob(text: string): boolean {
  return picomatch.scan(text).isGlob;
}

/** The name of a folder stands for all that is in it. */
function matcherOf(globs: string[]): (path: string) => boolean {
  const all = globs.filter(Boolean).flatMap((glob) => (isGlob(glob) ? glob : [glob, `${glob}/**`]));
  return picomatch(all, { dot: true });
}
