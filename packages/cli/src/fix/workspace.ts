// The programs that a run works on, and the changes that it has made so far, in memory.
import { existsSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { Program, SourceFile } from "typescript";
import { ts } from "../../../checks/src/compiler.js";
import type { Edit } from "../../../checks/src/finding.js";
import { hostFor, projectAt, type Project } from "../check/source-program.js";
import { applyEdits, shown, type FileChange } from "../edit/change.js";
import { formatted } from "../edit/prettier.js";
import { tsconfigFor } from "../load/tsconfig.js";
import { UsageError } from "../terminal.js";

export const isWithin = (path: string, place: string): boolean =>
  resolve(path) === place || resolve(path).startsWith(place.endsWith(sep) ? place : place + sep);

function projectsOfFolder(folder: string, given: string | undefined): Project[] {
  const below = ts.sys.readDirectory(folder, [".json"], ["**/node_modules"], ["**/tsconfig.json"]);
  const above = ts.findConfigFile(folder, existsSync);
  const tsconfigs = new Set(
    (given ? [given] : [...below, above ?? []].flat()).map((path) => resolve(path)),
  );
  const projects: Project[] = [];
  for (const tsconfig of tsconfigs) {
    const project = projectAt(ts, tsconfig);
    for (const path of project.references) if (existsSync(path)) tsconfigs.add(resolve(path));
    if (project.files.some((file) => isWithin(file, folder))) projects.push(project);
  }
  if (projects.length) return projects;
  throw new UsageError(
    `No tsconfig.json includes a file in ${shown(folder) || "this folder"}. Name a config's file, or give --tsconfig.`,
  );
}

/** The projects that hold the places, which are absolute paths. */
export function projectsOf(places: readonly string[], given: string | undefined): Project[] {
  const projects = places.flatMap((place) => {
    const stats = statSync(place, { throwIfNoEntry: false });
    if (!stats) throw new UsageError(`${shown(place)} is not a file or folder.`);
    return stats.isDirectory()
      ? projectsOfFolder(place, given)
      : projectAt(ts, tsconfigFor(place, given)?.path, place);
  });
  return [...new Map(projects.map((project) => [project.files.join(), project])).values()];
}

export class Workspace {
  readonly #changes = new Map<string, FileChange>();
  readonly #unformatted = new Set<string>();
  #parsed = new Map<string, SourceFile | undefined>();
  #project?: Project;

  get changes(): FileChange[] {
    return [...this.#changes.values()].filter(({ before, after }) => before !== after);
  }

  /** The project with the changes so far. Only the files that changed are parsed again. */
  programOf(project: Project): Program {
    if (project !== this.#project)
      [this.#project, this.#parsed] = [project, new Map<string, SourceFile>()];
    const host = hostFor(ts, project.options);
    const parse = host.getSourceFile.bind(host);
    host.readFile = (path) => this.#changes.get(resolve(path))?.after ?? ts.sys.readFile(path);
    host.getSourceFile = (path, options) => {
      if (!this.#parsed.has(path)) this.#parsed.set(path, parse(path, options));
      return this.#parsed.get(path);
    };
    return ts.createProgram(project.files, project.options, host);
  }

  /** Formats what was edited since the last time, so that later line numbers are those of the result. */
  async format(): Promise<void> {
    const edited = this.changes.filter(({ path }) => this.#unformatted.delete(path));
    for (const change of await formatted(edited)) this.#changes.set(change.path, change);
  }

  edit(file: SourceFile, edits: readonly Edit[]): void {
    const path = resolve(file.fileName);
    const before = this.#changes.get(path)?.before ?? file.text;
    this.#changes.set(path, { path, before, after: applyEdits(file.text, edits) });
    this.#unformatted.add(path);
    this.#parsed.delete(file.fileName);
  }
}
