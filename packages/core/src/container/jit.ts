// Generates a function that builds one node. Its source holds numbers and fixed text only: classes,
// functions and values reach it as the constants k0, k1…
// In that source, c is the store, s the container's slots, t the scope's, and v1, v2… are results.
import { flagsOf, REACHES_LAZY } from "../resolver/analysis.js";
import type { Field } from "../resolver/fields.js";
import { SCOPED, TRANSIENT } from "../resolver/graph.js";
import { build } from "./build.js";
import { blame, through } from "./failure.js";
import { ASYNC_DISPOSE, DISPOSE, own } from "./ownership.js";
import type { RootStore, Store } from "./store.js";

/** `height` is how many generated functions may stand below it on the call stack. */
export type Compiled = ((store: Store) => unknown) & { readonly height: number };

/** A place that can throw: the fields that lead there, innermost first, and whether it runs their own code. */
type Site = readonly [path: readonly Field[], isOwnCode: boolean];

const MAX_INLINED = 64;
const MAX_DEPTH = 32;

let functions = 0;
let isForbidden = false;

/** The rest is left to `build`, which catches a cycle closed by `lazy` and tells undefined from unbuilt. */
function canCompile({ graph, analysis }: RootStore, id: number): boolean {
  const node = graph.node(id);
  const { op, life } = node;
  return (
    node === graph.base[id] &&
    !node.isAsync &&
    node.deps.length <= MAX_INLINED &&
    !(flagsOf(analysis, graph, id) & REACHES_LAZY) &&
    (op === "new" || op === "alias" || op === "constant" || life === TRANSIENT)
  );
}

// Apart from `compile`, so that its closure holds no container.
const unwinder = (sites: readonly Site[]) => (root: RootStore, at: number, thrown: unknown) => {
  const [path, isOwnCode] = sites[at] ?? [[]];
  const first = isOwnCode ? blame(root, path[0], thrown) : thrown;
  return path.reduce((failure, field) => through(field, failure), first);
};

/** Compiles a node and those it needs into `code`. Gives nothing where it cannot, or may not. */
export function compile(
  root: RootStore,
  code: (Compiled | undefined)[],
  id: number,
  depth = 0,
): Compiled | undefined {
  if (isForbidden || depth > MAX_DEPTH || !canCompile(root, id)) return undefined;
  const { graph } = root;
  const constants: unknown[] = [];
  const sites: Site[] = [];
  let body = "";
  let results = 0;
  let height = 0;

  const constant = (value: unknown) => `k${constants.push(value) - 1}`;
  const site = (...place: Site) => `at=${sites.push(place) - 1};`;
  const interpreted = (at: number) => `${constant(build)}(c,${at}).value`;

  function slotOf(at: number): string {
    const node = graph.node(at);
    return node.life === SCOPED && node === graph.base[at] ? `t[${node.slot}]` : `s[${at}]`;
  }

  function inline(at: number, outer: readonly Field[]): string {
    const { op, target, deps, field } = graph.node(at);
    if (op === "constant") return constant(target);
    const path = [field, ...outer];
    const args = deps.map((dep) => argument(dep, path)).join();
    if (op === "alias") return args;
    const call = `${op === "new" ? "new " : ""}${constant(target)}(${op === "gather" ? `[${args}]` : args})`;
    body += `${site(path, true)}const v${++results}=${call};`;
    return `v${results}`;
  }

  function argument(at: number, path: readonly Field[]): string {
    const { op, life } = graph.node(at);
    const fits = sites.length < MAX_INLINED && depth + path.length <= MAX_DEPTH;
    if (fits && (op !== "new" || life === TRANSIENT) && canCompile(root, at))
      return inline(at, path);
    const callee = code[at] ?? compile(root, code, at, depth + path.length);
    const isShallow = callee && callee.height < MAX_DEPTH;
    if (isShallow) height = Math.max(height, callee.height + 1);
    const call = isShallow ? `${constant(callee)}(c)` : interpreted(at);
    const name = `v${++results}`;
    body += `let ${name}=${slotOf(at)};if(${name}===undefined){${site(path, false)}${name}=${call}}`;
    return name;
  }

  const { op, life, deps, recipe } = graph.node(id);
  const slot = op === "new" && life !== TRANSIENT && slotOf(id);
  if (life === SCOPED) body += `if(c===c.root)return ${interpreted(id)};`;
  if (slot) body += `if(${slot}!==undefined)return ${slot};`;
  const made = inline(id, []);
  if (slot) {
    const mayOwn =
      !!recipe?.options.dispose ||
      `${constant(ASYNC_DISPOSE)} in ${made}||${constant(DISPOSE)} in ${made}`;
    body += `if(${mayOwn})${constant(own)}(${life === SCOPED ? "c" : "c.root"},${id},${made},[]);${slot}=${made};`;
  }
  if (op === "alias") body += `s[${id}]=s[${deps[0]}];`;
  body = `try{${body}return ${made}}catch(e){throw ${constant(unwinder(sites))}(c.root,at,e)}`;

  // The serial number keeps the engine from sharing type feedback between equal sources.
  const source =
    `"use strict";const[${constants.map((_, index) => `k${index}`).join()}]=k;` +
    `return function f${++functions}(c){const s=c.root.slots,t=c.scopedSlots;let at=-1;${body}}`;
  // A dependency may just have met the refusal, and each one is reported to the page's owner.
  if (isForbidden) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see the head of this file
    const link = new Function("k", source) as (k: unknown[]) => (store: Store) => unknown; // as written above
    return (code[id] = Object.assign(link(constants), { height }));
  } catch {
    isForbidden = true;
    return undefined;
  }
}
