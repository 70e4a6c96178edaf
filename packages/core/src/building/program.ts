import type { Analysis } from "../graph/analysis.js";
import type { Graph } from "../graph/graph.js";
import type { Compiled, Program, RootStore } from "../lifecycle/store.js";
import { compile } from "./jit.js";

/** Tests lower it, to have every read compiled. */
export const jit = { hotReads: 200 };

const MAX_PROGRAMS = 512;

export const newProgram = (): Program => ({
  code: [],
  reads: [],
  waits: [],
  withOverride: undefined,
});

/** Counts a read that missed the cache, and gives the field's code once it is hot. */
export function codeFor(root: RootStore, id: number): Compiled | undefined {
  const { code, reads } = root.program;
  const count = reads[id] ?? 0;
  if (code[id] || count > jit.hotReads) return code[id];
  reads[id] = count + 1;
  return count === jit.hotReads ? compile(root, code, id) : undefined;
}

/**
 * By analysis, the program with no overrides. `withOverride` leads from it to the others, one field at
 * a time.
 */
const programs = new WeakMap<Analysis, { readonly root: Program; count: number }>();

/** One program serves all the configs of an analysis that override the same fields. */
export function programFor(analysis: Analysis, { overrides }: Graph): Program {
  let tree = programs.get(analysis);
  if (!tree || tree.count > MAX_PROGRAMS) {
    programs.set(analysis, (tree = { root: newProgram(), count: 0 }));
  }
  let program = tree.root;
  for (const id of overrides.keys()) {
    let next = program.withOverride?.get(id);
    if (!next) {
      (program.withOverride ??= new Map()).set(id, (next = newProgram()));
      tree.count++;
    }
    program = next;
  }
  return program;
}
