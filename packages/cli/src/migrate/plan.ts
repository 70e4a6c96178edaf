// Turns what the readers found into changes that compile.
import type { Node, Program } from "typescript";
import { ts } from "../../../checks/src/compiler.js";
import type { FileChange } from "../edit/change.js";
import type { Progress } from "../edit/progress.js";
import type { Provider, Remark } from "./model.js";
import type { Project } from "./source/project.js";
import type { ConfigClass } from "./write/config-class.js";
import { Drafts } from "./write/draft.js";

export interface Written {
  readonly configs: readonly ConfigClass[];
  /** Where a moved class is handed to other code, so that it keeps its decorators. */
  readonly decorated: readonly Remark[];
  /** What the source cannot settle, for the user to look at. */
  readonly doubts: readonly Remark[];
  /** What to give to `specwire check`: a file and an export. */
  readonly roots: readonly (readonly [string, string])[];
  /** Whether anything still uses the library. */
  readonly isInUse: boolean;
}

/** One library's wiring in a project. */
export interface Wiring {
  readonly library: string;
  /** The application's, which the report counts. */
  readonly providers: readonly Provider[];
  /** Drafts the move of each provider that does not stay. It may find that more of them must. */
  write(drafts: Drafts): Written;
}

export interface Plan {
  /** The folder of the tsconfig. */
  readonly root: string;
  readonly changes: readonly FileChange[];
  readonly parts: readonly (Written & Pick<Wiring, "library" | "providers">)[];
  /** False if specwire is not installed, so that the result could not be compiled. */
  readonly isCompiled: boolean;
}

/** The old wiring was never checked, so it may give an argument that does not fit. */
function holdBackErrors(program: Program, { draft, name, owners }: ConfigClass): boolean {
  const file = program.getSourceFile(draft.path);
  const type = file?.statements.filter(ts.isClassDeclaration).find((at) => at.name?.text === name);
  const base: Node | undefined = type?.heritageClauses?.[0].types[0];
  const found = base && program.getTypeChecker().getTypeAtLocation(base).getSymbol();
  if (!type || !found?.declarations?.length) return false;
  for (const { start = -1, messageText } of program.getSemanticDiagnostics(file)) {
    const field = type.members.find(({ pos, end }) => pos <= start && start < end);
    const lines = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
    const cause = lines[lines.findIndex((line) => line.includes("[yields]")) + 1].trim();
    for (const provider of owners.get(field?.name?.getText() ?? "") ?? [])
      provider.stays ??= `its field would not compile: ${cause.replace(/\.$/, "").replace(/(?<=^.{140}).+/, "…")}`;
  }
  return true;
}

export function planFor(project: Project, wirings: readonly Wiring[], progress: Progress): Plan {
  const { root } = project;
  const staying = () =>
    wirings.flatMap(({ providers }) => providers).filter(({ stays }) => stays).length;
  // A file that was compiled in an earlier round and has not changed has nothing new to say.
  const compiled = new Set<string | undefined>();
  for (;;) {
    progress.step("Writing the configs");
    const count = staying();
    const drafts = new Drafts(project);
    const parts = wirings.map((wiring) => ({ ...wiring, ...wiring.write(drafts) }));
    if (staying() > count) continue;
    const changes = drafts.changes();
    const configs = parts.flatMap((part) => part.configs);
    const textOf = ({ draft }: ConfigClass) =>
      changes.find(({ path }) => path === draft.path)?.after;
    const fresh = configs.filter((config) => !compiled.has(textOf(config)));
    if (!fresh.length) return { root, changes, parts, isCompiled: true };

    const program = project.after(
      changes,
      configs.map(({ draft }) => draft.path),
    );
    let isCompiled = true;
    for (const config of progress.over("Compiling the configs", fresh))
      isCompiled &&= holdBackErrors(program, config);
    if (staying() === count) return { root, changes, parts, isCompiled };
    for (const config of fresh) compiled.add(textOf(config));
  }
}
