import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { useCompiler } from "../../../checks/src/compiler.js";
import { isSpecwireFile } from "../../../checks/src/library.js";
import { compilerAt, type Project } from "../check/source-program.js";
import { diffOf, shown } from "../edit/change.js";
import { Progress } from "../edit/progress.js";
import { refuseSyntaxErrors } from "../edit/syntax-errors.js";
import { writeAll } from "../edit/write.js";
import { partsOfTarget } from "../load-class.js";
import { FAILED, plain, print, UsageError } from "../terminal.js";
import { addClass, type Named } from "./add.js";
import { runPass, type Outcome } from "./pass.js";
import { projectsOf, Workspace } from "./workspace.js";

export interface FixFlags {
  readonly add?: readonly string[];
  readonly dryRun?: boolean;
  readonly tsconfig?: string;
}

/** Each pass makes at least one mend, and nearly always all of them. */
const MAX_PASSES = 20;

function named(target: string): Named {
  const { file, name } = existsSync(target)
    ? { file: target, name: undefined }
    : partsOfTarget(target);
  if (!existsSync(file)) throw new UsageError(`${file} is not a file or folder.`);
  return { path: realpathSync(file), name };
}

class Run {
  readonly workspace = new Workspace();
  readonly progress = new Progress();
  readonly outcomes: Outcome[] = [];
  hasSeenSpecwire = false;

  #read(project: Project) {
    this.progress.step(`Reading ${shown(project.tsconfig ?? project.files[0])}`);
    const program = this.workspace.programOf(project);
    const hasSpecwire = program.getSourceFiles().some(isSpecwireFile);
    if (hasSpecwire) refuseSyntaxErrors(program, project.files);
    this.hasSeenSpecwire ||= hasSpecwire;
    return program;
  }

  add(projects: readonly Project[], added: Named, places: readonly Named[]): void {
    const project = projects.find(({ files }) => files.includes(added.path)) ?? projects[0];
    const files = [...new Set([...project.files, added.path])];
    const holder = files.length > project.files.length ? { ...project, files } : project;
    const outcome = addClass(this.#read(holder), added, places, this.workspace);
    if (!outcome)
      throw new UsageError(
        `${shown(added.path)} is not a source file. Name a class as path/to/file.ts#ClassName.`,
      );
    this.outcomes.push(outcome);
  }

  /** One mend may let another be made, so it goes on until a second run would change nothing. */
  async mend(project: Project, paths: readonly string[]): Promise<void> {
    for (let passes = 1; ; passes++) {
      await this.workspace.format();
      const outcome = runPass(this.#read(project), paths, this.workspace, this.progress);
      const isLast = !outcome.mended.length || passes === MAX_PASSES;
      this.outcomes.push(isLast ? outcome : { ...outcome, left: [], specs: 0 });
      if (isLast) return;
    }
  }
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export async function fix(targets: readonly string[], flags: FixFlags): Promise<void> {
  const places = targets.map(named);
  const additions = (flags.add ?? []).map(named);
  const paths = places.length ? places.map(({ path }) => path) : [process.cwd()];
  if (flags.tsconfig && !existsSync(flags.tsconfig))
    throw new UsageError(`${flags.tsconfig} is not a file.`);
  const { compiler, note } = compilerAt(join(paths[0], "tsconfig.json"));
  useCompiler(compiler);
  if (note) console.error(`note: ${note}`);

  const run = new Run();
  try {
    const projects = projectsOf(paths, flags.tsconfig && resolve(flags.tsconfig));
    for (const added of additions) run.add(projects, added, places);
    for (const project of projects) await run.mend(project, paths);
  } finally {
    run.progress.clear();
  }
  if (!run.hasSeenSpecwire)
    throw new UsageError(
      "No code there has specwire's types. Is specwire installed, and imported by a config?",
    );

  await run.workspace.format();
  const { changes } = run.workspace;
  if (!flags.dryRun) writeAll(changes);
  else if (changes.length) print(diffOf(changes));
  // A file may be in several projects.
  const linesOf = (pick: (outcome: Outcome) => string[]) => [
    ...new Set(run.outcomes.flatMap(pick)),
  ];
  const mended = linesOf((outcome) =>
    outcome.mended.map(
      ({ place, verb, text }) =>
        `${place}: ${flags.dryRun ? `would ${verb}` : `${verb}ed`}: ${text}`,
    ),
  );
  const [left, warnings] = [linesOf(({ left }) => left), linesOf(({ warnings }) => warnings)];
  const specs = run.outcomes.reduce((sum, outcome) => sum + outcome.specs, 0);
  const summary = changes.length
    ? `${flags.dryRun ? "Would change" : "Changed"} ${counted(changes.length, "file")}`
    : `Nothing changed in ${counted(specs, "spec")}`;
  // With --dry-run, standard output holds the diff alone.
  const say = flags.dryRun ? console.error : print;
  for (const line of [...mended, ...warnings, ...left]) say(plain(line));
  say(`${summary}${left.length ? `; ${left.length} left for you` : ""}.`);
  if (left.length) process.exitCode = FAILED;
}
