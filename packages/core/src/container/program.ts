import type { Analysis } from "../resolver/analysis.js";
import type { Graph } from "../resolver/graph.js";
import { compile, type Compiled } from "./jit.js";
import type { RootStore } from "./store.js";

/** Tests lower it, to have every read compiled. */
export const jit = { hotReads: 200 };

const MAX_PROGRAMS = 512;

/** Generated code for all the configs of one analysis that override the same fields. */
export class Program {
  readonly withOverride = new Map<number, Program>();
  readonly code: (Compiled | undefined)[] = [];
  readonly #reads: (number | undefined)[] = [];

  /** Counts a read that missed the cache, and gives the field's code once it is hot. */
  entry(root: RootStore, id: number): Compiled | undefined {
    const compiled = this.code[id];
    if (compiled) return compiled;
    const reads = this.#reads[id] ?? 0;
    if (reads > jit.hotReads) return undefined;
    this.#reads[id] = reads + 1;
    return reads === jit.hotReads ? compile(root, this.code, id) : undefined;
  }
}

/** The programs of one analysis, as a tree with one step for each overridden field. */
const programs = new WeakMap<Analysis, { readonly root: Program; count: number }>();

export function programFor(analysis: Analysis, { overrides }: Graph): Program {
  let tree = programs.get(analysis);
  if (!tree || tree.count > MAX_PROGRAMS) {
    programs.set(analysis, (tree = { root: new Program(), count: 0 }));
  }
  let program = tree.root;
  for (const id of overrides.keys()) {
    let next = program.withOverride.get(id);
    if (!next) {
      program.withOverride.set(id, (next = new Program()));
      tree.count++;
    }
    program = next;
  }
  return program;
}
