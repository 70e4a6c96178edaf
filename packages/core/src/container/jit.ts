// Generates code for the fields that are read often. The source holds numbers and fixed text only:
// classes, functions and names reach it through the array `k`.
import { flagsOf, REACHES_LAZY, type Analysis } from "../resolver/analysis.js";
import type { Field } from "../resolver/fields.js";
import { SCOPED, TRANSIENT, type Graph } from "../resolver/graph.js";
import { build } from "./build.js";
import { blame, through } from "./failure.js";
import { ASYNC_DISPOSE, DISPOSE, own } from "./ownership.js";
import type { RootStore, Store } from "./store.js";

type Compiled = ((store: Store) => unknown) & { height?: number };

/** `hotReads` is 0 in tests that want every read compiled, and `Infinity` where that is forbidden. */
export const jit = { hotReads: 200 };
const MAX_HEIGHT = 32;
const MAX_INLINED = 64;
const MAX_PROGRAMS = 512;
let functions = 0;

/** Code for all the configs of one analysis that override the same fields; it leaves those to `build`. */
export class Program {
  readonly withOverride = new Map<number, Program>();
  readonly #code: (Compiled | undefined)[] = [];
  readonly #reads: (number | undefined)[] = [];

  entry(root: RootStore, id: number): Compiled | undefined {
    return (
      this.#code[id] ??
      ((this.#reads[id] = (this.#reads[id] ?? 0) + 1) > jit.hotReads
        ? this.#compile(root, id, 0)
        : undefined)
    );
  }

  #compile(root: RootStore, id: number, depth: number): Compiled | undefined {
    const { graph, analysis } = root;
    const k: unknown[] = [];
    const constant = (value: unknown) => `k${k.push(value) - 1}`;
    /** For each place that can throw: the fields that lead there, and whether it runs their own code. */
    const sites: [Field[], boolean][] = [];
    let body = "";
    let names = 0;
    let height = 0;

    // `build` keeps the frames that catch a cycle closed by a lazy call, and tells undefined from unbuilt.
    const canCompile = (at: number) => {
      const { op, life, recipe, deps } = graph.node(at);
      return (
        deps.length <= MAX_INLINED &&
        at < graph.base.length &&
        !graph.overrides.has(at) &&
        !recipe?.isAsync &&
        !(flagsOf(analysis, graph, at) & REACHES_LAZY) &&
        (op === "new" ||
          op === "alias" ||
          op === "constant" ||
          (op !== "lazy" && life === TRANSIENT))
      );
    };
    const slotOf = (at: number) => {
      const { life, slot } = graph.base[at] ?? {};
      return life === SCOPED && !graph.overrides.has(at) ? `t[${slot}]` : `s[${at}]`;
    };
    const made = (at: number, path: Field[]): string => {
      const { op, target, deps, field } = graph.node(at);
      if (op === "constant") return constant(target);
      const args = deps.map((dep) => argument(dep, [field, ...path])).join();
      if (op === "alias") return args;
      const call =
        op === "new"
          ? `new ${constant(target)}(${args})`
          : `${constant(target)}(${op === "call" ? args : `[${args}]`})`;
      body += `at=${sites.push([[field, ...path], true]) - 1};const v${++names}=${call};`;
      return `v${names}`;
    };
    const argument = (at: number, path: Field[]): string => {
      const { op, life } = graph.node(at);
      const isPlain = canCompile(at);
      if (
        isPlain &&
        (op !== "new" || life === TRANSIENT) &&
        sites.length + path.length < MAX_INLINED
      )
        return made(at, path);
      const callee =
        isPlain && depth < MAX_HEIGHT
          ? (this.#code[at] ?? this.#compile(root, at, depth + 1))
          : undefined;
      const isShallow = callee && (callee.height ?? 0) < MAX_HEIGHT;
      if (isShallow) height = Math.max(height, (callee.height ?? 0) + 1);
      const name = `v${++names}`;
      const call = isShallow ? `${constant(callee)}(c)` : `${constant(build)}(c,${at}).value`;
      body += `let ${name}=${slotOf(at)};if(${name}===undefined){at=${sites.push([path, false]) - 1};${name}=${call}}`;
      return name;
    };

    if (!canCompile(id)) return (this.#code[id] = interpreted(id));
    const { op, life, deps, recipe } = graph.node(id);
    const isCached = op === "new" && life !== TRANSIENT;
    if (life === SCOPED) body += `if(c===c.root)return ${constant(build)}(c,${id}).value;`;
    if (isCached) body += `if(${slotOf(id)}!==undefined)return ${slotOf(id)};`;
    const result = made(id, []);
    if (isCached) {
      const isDisposable = recipe?.options.dispose
        ? "true"
        : `${constant(ASYNC_DISPOSE)} in ${result}||${constant(DISPOSE)} in ${result}`;
      body += `if(${isDisposable})${constant(own)}(${life === SCOPED ? "c" : "c.root"},${id},${result},[]);${slotOf(id)}=${result};`;
    }
    if (op === "alias") body += `s[${id}]=s[${deps[0]}];`;
    const unwind = constant(unwinder(sites));
    // The serial number keeps the engine from sharing type feedback between equal sources.
    const source = `"use strict";const[${k.map((_, index) => `k${index}`).join()}]=k;return function f${++functions}(c){const s=c.root.slots,t=c.scopedSlots;let at=-1;try{${body}return ${result}}catch(e){throw ${unwind}(c.root,at,e)}}`;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see the head of this file
      const link = new Function("k", source) as (constants: unknown[]) => Compiled; // as written above
      return (this.#code[id] = Object.assign(link(k), { height }));
    } catch {
      jit.hotReads = Infinity;
      return undefined;
    }
  }
}

// These two stand apart so that their closures hold no container.
const interpreted =
  (id: number): Compiled =>
  (store) =>
    build(store, id).value;
const unwinder =
  (sites: [Field[], boolean][]) => (root: RootStore, at: number, thrown: unknown) => {
    const [path, isOwnCode] = sites[at] ?? [[]];
    return path.reduce(
      (failure, field) => through(field, failure),
      isOwnCode ? blame(root, path[0], thrown) : thrown,
    );
  };

/** The programs of one analysis, as a tree with one step for each overridden field. */
const programs = new WeakMap<Analysis, { readonly root: Program; count: number }>();

export function programFor(analysis: Analysis, { overrides }: Graph): Program {
  let tree = programs.get(analysis);
  if (!tree || tree.count > MAX_PROGRAMS)
    programs.set(analysis, (tree = { root: new Program(), count: 0 }));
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
