// One look at a program: it makes the mends that do not get in each other's way.
import type { Node, Program, SourceFile, Type } from "typescript";
import { analyse, RULES } from "../../../checks/src/analyse.js";
import { signaturesOf } from "../../../checks/src/arguments/fields.js";
import { verdictOn } from "../../../checks/src/arguments/mend.js";
import { surveyOf } from "../../../checks/src/arguments/project.js";
import type { Site } from "../../../checks/src/arguments/sites.js";
import type { Mend } from "../../../checks/src/arguments/supply.js";
import { ts } from "../../../checks/src/compiler.js";
import { addImports, type Import } from "../../../checks/src/edit/add-imports.js";
import type { Edit } from "../../../checks/src/finding.js";
import { symbolOf } from "../../../checks/src/variables.js";
import { isSilenced } from "../check/silenced.js";
import { shown } from "../edit/change.js";
import type { Progress } from "../edit/progress.js";
import { isWithin, type Workspace } from "./workspace.js";

export interface Mended {
  readonly place: string;
  readonly verb: "fix" | "add";
  readonly text: string;
}

/** Each item is a line of the report. */
export interface Outcome {
  readonly mended: Mended[];
  readonly left: string[];
  readonly warnings: string[];
  readonly specs: number;
}

export function placeOf(node: Node): string {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return `${shown(file.fileName)}:${line + 1}:${character + 1}`;
}

/** The mends of one pass. Two that touch one place, or would add one thing, must take turns. */
export class Batch {
  readonly #files = new Map<SourceFile, { edits: Edit[]; imports: Import[]; names: string[] }>();
  readonly #classes = new Set<Type>();

  accept(file: SourceFile, { edits, imports, added }: Mend): boolean {
    const held = this.#files.get(file) ?? { edits: [], imports: [], names: [] };
    const isSame = (a: Import, b: Import) =>
      a.from === b.from && a.name === b.name && a.isType === b.isType;
    const fresh = imports.filter(
      (each) => !held.imports.some((other) => other.as === each.as && isSame(each, other)),
    );
    const clashes =
      edits.some((a) => held.edits.some((b) => a.start <= b.end && b.start <= a.end)) ||
      fresh.some((each) => held.imports.some(({ as }) => as === each.as)) ||
      added.some(({ name, type }) => held.names.includes(name) || this.#classes.has(type));
    if (clashes) return false;
    held.edits.push(...edits);
    held.imports.push(...fresh);
    held.names.push(...added.map(({ name }) => name));
    for (const { type } of added) this.#classes.add(type);
    this.#files.set(file, held);
    return true;
  }

  applyTo(workspace: Workspace): void {
    for (const [file, { edits, imports }] of this.#files)
      workspace.edit(file, [...edits, ...addImports(file, imports)]);
  }
}

/** The sentences that end a mend's line of the report. */
export function remarksOn({ added, doubts = [] }: Mend): string {
  const fields = `New field${added.length > 1 ? "s" : ""}: ${added.map(({ name }) => name).join(", ")}.`;
  return [...(added.length ? [fields] : []), ...doubts].map((each) => ` ${each}`).join("");
}

/** A changed parameter may cause these. They compile and may be meant, so they are only pointed out. */
const DOUBTS = ["no-crossed-arguments", "no-omitted-optional"] as const;

function warningsIn(program: Program, sites: readonly Site[]): string[] {
  return [...new Set(sites.map(({ call }) => call.getSourceFile()))].flatMap((file) =>
    DOUBTS.flatMap((name) =>
      analyse(ts, program, file, RULES[name])
        .filter(({ node }) => !isSilenced(node, `specwire/${name}`))
        .map(({ node, message }) => `${placeOf(node)}: warning: ${message}`),
    ),
  );
}

/** Mends the specs that are in the places, or whose targets are. */
export function runPass(
  program: Program,
  places: readonly string[],
  workspace: Workspace,
  progress: Progress,
): Outcome {
  const checker = program.getTypeChecker();
  const isAsked = ({ call, target }: Site) =>
    [
      call,
      symbolOf(checker, target)?.valueDeclaration,
      signaturesOf(checker, target)[0]?.declaration,
    ].some(
      (node) => node && places.some((place) => isWithin(node.getSourceFile().fileName, place)),
    );
  const sites = surveyOf(checker, program).sites.filter(isAsked);
  const batch = new Batch();
  const [mended, left]: [Mended[], string[]] = [[], []];
  for (const site of progress.over("Checking specs", sites)) {
    const file = site.call.getSourceFile();
    const verdict = verdictOn({ program, checker, file }, site);
    if (!verdict || isSilenced(site.target, "specwire/arguments-match")) continue;
    const { fault, mend, obstacle } = verdict;
    if (mend && batch.accept(file, mend))
      mended.push({ place: placeOf(site.target), verb: "fix", text: fault + remarksOn(mend) });
    else
      left.push(`${placeOf(site.target)}: left: ${fault} ${obstacle ?? "Run the command again."}`);
  }
  batch.applyTo(workspace);
  return {
    mended,
    left,
    warnings: mended.length ? [] : warningsIn(program, sites),
    specs: sites.length,
  };
}
