// Sends the diagnostics of the files in which they changed, and clears those that are gone.
import type { Connection, Diagnostic as LspDiagnostic } from "vscode-languageserver/node";
import type { Diagnostic } from "../../features/diagnostics/diagnostics";
import { certainOf } from "../../features/diagnostics/detachedFiles";
import type { Package } from "../../project/package";
import { isWithin } from "../../project/paths";
import type { Project } from "../../project/project";
import { remembered } from "../../project/caches/remembered";
import { type Recipient, toDiagnostic } from "../convert";
import type { Documents } from "../documents";

interface Parts extends Recipient {
  connection: Connection;
  documents: Documents;
  project: Project;
}

interface Report {
  subject: Package;
  byPath: Map<string, LspDiagnostic[]>;
  /** The files that its related locations are in. */
  mentions: Set<string>;
}

const NONE = JSON.stringify([]);

export class Publisher {
  /** The newest first. Packages can share a file: their `balgql.toml`. */
  private reports: Report[] = [];
  /** Of files of operations and graphql-configs, for each that has any. */
  private readonly ofFiles = new Map<string, LspDiagnostic[]>();
  /** As JSON, for each file that has any. */
  private readonly shown = new Map<string, string>();
  private readonly unanswered = new Set<string>();

  constructor(private readonly parts: Parts) {}

  /** Editors move marks along with the text, so a new version gets its diagnostics even if they read the same. */
  acknowledge(path: string): void {
    this.unanswered.add(path);
  }

  packagesPointingInto(path: string): Package[] {
    return this.reports.filter(({ mentions }) => mentions.has(path)).map(({ subject }) => subject);
  }

  publish(subject: Package, diagnostics: Diagnostic[]): void {
    const { documents, project } = this.parts;
    const open = documents.paths.filter((path) => mayHold(subject, path) && project.packageOf(path) === subject);
    const report: Report = { subject, byPath: new Map(open.map((path) => [path, []])), mentions: new Set() };
    for (const diagnostic of certainOf(subject, diagnostics)) {
      const { path } = diagnostic.place.file;
      remembered(report.byPath, path, (): LspDiagnostic[] => []).push(toDiagnostic(this.parts, diagnostic));
      for (const { place } of diagnostic.related) report.mentions.add(place.file.path);
    }
    this.replace((old) => old.key === subject.key, report);
  }

  /** A package with no open file is not followed, so what is known of it could only go stale. */
  keepOnly(open: Set<Package>): void {
    this.replace((subject) => !open.has(subject));
    this.unanswered.clear();
  }

  publishFile(path: string, diagnostics: Diagnostic[]): void {
    if (diagnostics.length === 0) this.ofFiles.delete(path);
    else
      this.ofFiles.set(
        path,
        diagnostics.map((one) => toDiagnostic(this.parts, one)),
      );
    this.send(path);
  }

  keepOnlyFiles(paths: Set<string>): void {
    for (const path of this.ofFiles.keys()) if (!paths.has(path)) this.publishFile(path, []);
  }

  private replace(isOld: (subject: Package) => boolean, report?: Report): void {
    const added = report ? [report] : [];
    const removed = this.reports.filter(({ subject }) => isOld(subject));
    this.reports = [...added, ...this.reports.filter((one) => !removed.includes(one))];
    for (const path of new Set([...added, ...removed].flatMap(({ byPath }) => [...byPath.keys()]))) this.send(path);
  }

  private send(path: string): void {
    const { connection, documents, uris } = this.parts;
    const diagnostics =
      this.ofFiles.get(path) ?? this.reports.find(({ byPath }) => byPath.has(path))?.byPath.get(path) ?? [];
    const json = JSON.stringify(diagnostics);
    if (!this.unanswered.delete(path) && json === (this.shown.get(path) ?? NONE)) return;
    if (json === NONE) this.shown.delete(path);
    else this.shown.set(path, json);
    void connection.sendDiagnostics({ uri: uris.of(path), version: documents.versionOf(path), diagnostics });
  }
}

/** Asking the project for the package of any other file would have it read. */
function mayHold(subject: Package, path: string): boolean {
  return subject.manifest ? isWithin(subject.root, path) : path === subject.key;
}
