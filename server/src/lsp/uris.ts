// Between the client's URIs and the project's paths.
import { dirname, isAbsolute, relative, sep } from "node:path";
import { URI } from "vscode-uri";
import { foldersAbove } from "../project/paths";

/** A buffer with no file is named by its URI, so a `git:` copy never stands in for the file itself. */
export function pathOf(uri: string): string {
  if (!/^file:/i.test(uri)) return uri;
  const path = URI.parse(uri).fsPath;
  return isAbsolute(path) ? path.replace(/(?<=[^:])[\\/]$/, "") : uri;
}

/** Clients compare URIs as text, and differ in what they escape and in the case of a drive letter. */
export class Uris {
  private readonly spellings = new Map<string, string>();

  /** Notes how the client spells a file or a folder, and with that the folders above it. Gives its path. */
  learn(uri: string): string {
    const path = pathOf(uri);
    this.spellings.set(path, uri);
    let spelling = uri.replace(/\/$/, "");
    for (const folder of isAbsolute(path) ? foldersAbove(path) : []) {
      spelling = spelling.slice(0, spelling.lastIndexOf("/"));
      if (dirname(folder) !== folder || sep !== "/") this.spellings.set(folder, spelling);
    }
    return path;
  }

  /** Whether the client can open it. The stand-in for a library that is not installed is nowhere. */
  has(path: string): boolean {
    return isAbsolute(path) || this.spellings.has(path);
  }

  of(path: string): string {
    const known = this.spellings.get(path);
    if (known !== undefined) return known;
    for (const folder of foldersAbove(path)) {
      const spelling = this.spellings.get(folder)?.replace(/\/$/, "");
      if (spelling) return [spelling, ...relative(folder, path).split(sep).map(encodeURIComponent)].join("/");
    }
    return URI.file(path).toString();
  }
}
